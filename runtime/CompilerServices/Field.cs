using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>The content of an entity's field on its way in or out, without boxing. The default is unset.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Field
{
    private static readonly object Present = new();

    /// <summary>A string, an instance, a select's value, or an aggregate's array.</summary>
    public Field(object? reference) => Reference = reference;

    /// <summary>An integer, or the place of an enumeration item or a <see cref="SchemaGen.Logical"/>.</summary>
    public Field(long? number)
    {
        Reference = number is null ? null : Present;
        Bits = number.GetValueOrDefault();
    }

    /// <summary>A real.</summary>
    public Field(double? number)
    {
        Reference = number is null ? null : Present;
        Bits = BitConverter.DoubleToInt64Bits(number.GetValueOrDefault());
    }

    /// <summary>A boolean.</summary>
    public Field(bool? truth)
        : this(truth is null ? null : (long?)(truth.Value ? Logical.True : Logical.False))
    {
    }

    /// <summary>The object held; null when unset.</summary>
    public object? Reference { get; }

    /// <summary>The integer or place held.</summary>
    public long? Integer => Reference is null ? null : Bits;

    /// <summary>The real held.</summary>
    public double? Real => Reference is null ? null : BitConverter.Int64BitsToDouble(Bits);

    /// <summary>The boolean held.</summary>
    public bool? Boolean => Reference is null ? null : Bits == (long)Logical.True;

    internal long Bits { get; }

    internal bool IsSet => Reference is not null;
}
