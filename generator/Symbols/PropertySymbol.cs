namespace SchemaGen.Generator.Symbols;

/// <summary>A property of an entity's class: for an attribute of its own, or one inherited from a supertype that is not a base class.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="Name">The property's name.</param>
/// <param name="NullableName">For a mandatory attribute, the property that gives null where this one throws.</param>
/// <param name="IsRequired">Whether an object initializer must set it.</param>
internal sealed record PropertySymbol(AttributeSymbol Attribute, string Name, string? NullableName, bool IsRequired);
