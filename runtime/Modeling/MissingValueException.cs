using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>A mandatory attribute was read and has no value. The property that ends in <c>OrNull</c> does not throw.</summary>
public sealed class MissingValueException : InvalidOperationException
{
    internal MissingValueException(Entity instance, AttributeInfo attribute, bool isUnreadable)
        : base($"{attribute.Name} of {instance} is mandatory but {(isUnreadable ? "could not be read" : "is not set")}.")
    {
        Instance = instance;
        Attribute = attribute;
    }

    /// <summary>The instance that lacks the value.</summary>
    public Entity Instance { get; }

    /// <summary>The attribute that was read.</summary>
    public AttributeInfo Attribute { get; }
}
