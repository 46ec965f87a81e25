namespace SchemaGen;

/// <summary>A value of the EXPRESS type LOGICAL, in its order.</summary>
public enum Logical
{
    /// <summary>FALSE.</summary>
    False,

    /// <summary>UNKNOWN.</summary>
    Unknown,

    /// <summary>TRUE.</summary>
    True,
}
