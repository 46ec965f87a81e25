namespace SchemaGen.Metadata;

/// <summary>Where an attribute's value comes from.</summary>
public enum AttributeKind
{
    /// <summary>It is stored.</summary>
    Explicit,

    /// <summary>An expression computes it.</summary>
    Derived,

    /// <summary>It is the instances that refer to this one.</summary>
    Inverse,
}
