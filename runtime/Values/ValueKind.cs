namespace SchemaGen;

/// <summary>What a <see cref="Value"/> holds.</summary>
public enum ValueKind
{
    /// <summary>Nothing: <c>$</c> in a file, <c>?</c> in EXPRESS.</summary>
    Unset,

    /// <summary>Something that could not be read, or that was computed from such a thing.</summary>
    Unreadable,

    /// <summary>An INTEGER.</summary>
    Integer,

    /// <summary>A REAL or a stored NUMBER.</summary>
    Real,

    /// <summary>A BOOLEAN or a LOGICAL.</summary>
    Logical,

    /// <summary>A STRING.</summary>
    String,

    /// <summary>A BINARY.</summary>
    Binary,

    /// <summary>An item of an enumeration.</summary>
    Enumeration,

    /// <summary>An instance.</summary>
    Entity,

    /// <summary>An ARRAY, LIST, BAG or SET.</summary>
    Aggregate,
}
