using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Symbols;

internal enum AttributeKind
{
    Explicit,
    Derived,
    Inverse,
}

/// <summary>The declaration or redeclaration of an attribute.</summary>
internal sealed class AttributeSymbol(EntitySymbol owner, string name, AttributeKind kind, TypeSymbol type, Position position, string text)
{
    public EntitySymbol Owner => owner;

    public string Name => name;

    public AttributeKind Kind => kind;

    public TypeSymbol Type => type;

    public Position Position => position;

    /// <summary>The declaration in EXPRESS, on one line.</summary>
    public string Text => text;

    public bool IsOptional { get; set; }

    /// <summary>Its place among its owner's attributes. With the owner's number, the runtime knows it by this.</summary>
    public int Index { get; set; }

    /// <summary>The number of its field along the class chain; -1 where it has none.</summary>
    public int Slot { get; set; } = -1;

    /// <summary>The name of its C# property; null for a redeclaration that keeps the inherited one.</summary>
    public string? CodeName { get; set; }

    /// <summary>The name of the property that gives null and does not throw; the same as <see cref="CodeName"/> where that never throws.</summary>
    public string? NullableCodeName { get; set; }

    public AttributeSymbol? Redeclares { get; set; }

    public AttributeSymbol Original => Redeclares?.Original ?? this;

    /// <summary>On an original: its redeclarations in all subtypes.</summary>
    public IReadOnlyList<AttributeSymbol> Redeclarations { get; set; } = [];

    /// <summary>For an inverse: the explicit attribute after FOR.</summary>
    public AttributeSymbol? Inverts { get; set; }

    /// <summary>For a derived attribute: its expression, converted to its type.</summary>
    public Expression? Derivation { get; set; }

    public override string ToString() => $"{owner.Name}.{name}";
}
