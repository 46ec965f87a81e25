namespace SchemaGen.Metadata;

/// <summary>One of the types that EXPRESS has built in.</summary>
public sealed class SimpleType : DataType
{
    internal static readonly SimpleType Integer = new("INTEGER", ValueKind.Integer);
    internal static readonly SimpleType Real = new("REAL", ValueKind.Real);
    internal static readonly SimpleType Number = new("NUMBER", ValueKind.Real);
    internal static readonly SimpleType Boolean = new("BOOLEAN", ValueKind.Logical);
    internal static readonly SimpleType Logical = new("LOGICAL", ValueKind.Logical);
    internal static readonly SimpleType String = new("STRING", ValueKind.String);
    internal static readonly SimpleType Binary = new("BINARY", ValueKind.Binary);
    internal static readonly SimpleType Generic = new("GENERIC", ValueKind.Unset);
    internal static readonly SimpleType AnyEntity = new("GENERIC_ENTITY", ValueKind.Entity);
    internal static readonly SimpleType Unreadable = new("GENERIC", ValueKind.Unreadable);

    /// <summary>A string from TYPEOF or ROLESOF, which compares without regard to case.</summary>
    internal static readonly SimpleType TypeName = new("STRING", ValueKind.String);

    internal SimpleType(string name, ValueKind valueKind, Bound width = default, bool isFixed = false)
        : base(valueKind)
    {
        Name = name;
        WidthBound = width;
        IsFixed = isFixed;
    }

    /// <summary>INTEGER, REAL, NUMBER, BOOLEAN, LOGICAL, STRING, BINARY, GENERIC or GENERIC_ENTITY.</summary>
    public string Name { get; }

    /// <summary>The most characters or bits that a value may have, where the schema gives a number.</summary>
    public long? Width => WidthBound.Constant;

    /// <summary>Whether a value has exactly <see cref="Width"/> characters or bits.</summary>
    public bool IsFixed { get; }

    internal Bound WidthBound { get; }

    /// <inheritdoc/>
    public override string ToString() => WidthBound.IsGiven ? $"{Name}({WidthBound}){(IsFixed ? " FIXED" : "")}" : Name;
}
