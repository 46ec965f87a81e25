using System.Collections;
using System.Runtime.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>
/// Any EXPRESS value with its type, for access by name and for selects and aggregates in rules. The default is unset.
/// Each <c>As</c> method gives null for a value of another kind.
/// </summary>
public readonly partial struct Value
{
    private readonly DataType? _type;
    private readonly object? _reference;

    // A number or an item's place. For an aggregate, the first index above and the count below.
    private readonly long _bits;

    internal Value(DataType type, object? reference, long bits)
    {
        _type = type;
        _reference = reference;
        _bits = bits;
    }

    /// <summary>What this value holds.</summary>
    public ValueKind Kind => _type is null ? ValueKind.Unset : _type.ValueKind;

    /// <summary>Whether there is a value and it could be read.</summary>
    public bool HasValue => Kind > ValueKind.Unreadable;

    /// <summary>The value's own type: the entity of an instance, or the defined type of a measure.</summary>
    public DataType? Type => Kind == ValueKind.Entity ? AsEntity()!.EntityType : HasValue ? _type : null;

    internal static Value Unreadable => new(SimpleType.Unreadable, null, 0);

    internal object? Reference => _reference;

    internal long Bits => _bits;

    /// <summary>An INTEGER.</summary>
    public static Value Of(long? number) => number is { } known ? new(SimpleType.Integer, null, known) : default;

    /// <summary>A REAL.</summary>
    public static Value Of(double? number) => number is { } known ? new(SimpleType.Real, null, BitConverter.DoubleToInt64Bits(known)) : default;

    /// <summary>A STRING.</summary>
    public static Value Of(string? text) => text is null ? default : new(SimpleType.String, text, 0);

    /// <summary>A BOOLEAN.</summary>
    public static Value Of(bool? truth) => truth is { } known ? new(SimpleType.Boolean, null, (long)(known ? Logical.True : Logical.False)) : default;

    /// <summary>A LOGICAL.</summary>
    public static Value Of(Logical? truth) => truth is { } known ? new(SimpleType.Logical, null, (long)known) : default;

    /// <summary>A BINARY.</summary>
    public static Value Of(BitString? bits) => bits is { } known ? new(SimpleType.Binary, known.ToString(), 0) : default;

    /// <summary>An instance.</summary>
    public static Value Of(Entity? instance) => instance is null ? default : new(SimpleType.AnyEntity, instance, 0);

    /// <summary>Converts a number, string, boolean, enum, instance, defined type or sequence of those.</summary>
    /// <exception cref="ArgumentException">EXPRESS has no such value.</exception>
    public static Value From(object? value) => value switch
    {
        null => default,
        Value same => same,
        IExpressValue typed => typed.ToValue(),
        string text => Of(text),
        double number => Of(number),
        float number => Of((double)number),
        long number => Of(number),
        int number => Of((long)number),
        bool truth => Of(truth),
        Logical truth when truth is >= Logical.False and <= Logical.True => Of(truth),
        BitString bits => Of(bits),
        Enum item => Of(item.ToString()),
        IEnumerable members => Aggregate(AggregateKind.Aggregate, [.. members.Cast<object?>().Select(From)]),
        _ => throw new ArgumentException($"EXPRESS has no value for a {value.GetType().Name}.", nameof(value)),
    };

    /// <summary>An INTEGER, or a REAL that is a whole number.</summary>
    public long? AsInteger() =>
        Kind == ValueKind.Integer ? _bits
        : AsReal() is { } real && real == Math.Floor(real) && Math.Abs(real) < long.MaxValue ? (long)real
        : null;

    /// <summary>A REAL or an INTEGER.</summary>
    public double? AsReal() => Kind switch
    {
        ValueKind.Real => BitConverter.Int64BitsToDouble(_bits),
        ValueKind.Integer => _bits,
        _ => null,
    };

    /// <summary>A STRING.</summary>
    public string? AsString() => Kind == ValueKind.String ? Unsafe.As<string>(_reference) : null;

    /// <summary>A BOOLEAN or a LOGICAL.</summary>
    public Logical? AsLogical() => Kind == ValueKind.Logical ? (Logical)_bits : null;

    /// <summary>TRUE or FALSE; null for UNKNOWN.</summary>
    public bool? AsBoolean() => AsLogical() is { } truth and not Logical.Unknown ? truth == Logical.True : null;

    /// <summary>A BINARY.</summary>
    public BitString? AsBinary() => Kind == ValueKind.Binary ? new BitString((string)_reference!) : null;

    /// <summary>The name of an enumeration item, in upper case.</summary>
    public string? AsItem() => Kind == ValueKind.Enumeration ? ((EnumerationType)_type!.Base).Description.ItemNames[_bits] : null;

    /// <summary>The place of an enumeration item, which is also its number in the generated enum.</summary>
    public int? AsOrdinal() => Kind == ValueKind.Enumeration ? (int)_bits : null;

    /// <summary>An instance.</summary>
    public Entity? AsEntity() => Kind == ValueKind.Entity ? Unsafe.As<Entity>(_reference) : null;

    /// <summary>The value as a generated class or select.</summary>
    public T? As<T>()
        where T : class => AsEntity() is { } instance ? instance.As<T>() : (_type as NamedType)?.Description.Boxer?.Invoke(this) as T;

    /// <summary>The same value as one of <paramref name="type"/>, such as a number as a length for a select.</summary>
    /// <exception cref="ArgumentException">The value does not fit the type.</exception>
    public Value WithType(DataType type) =>
        Storage.TryStore(type, this, out var field)
            ? Storage.Load(type, field)
            : throw new ArgumentException($"{this} is not a value of {type}.", nameof(type));

    /// <summary>The value as a person would write it in a message.</summary>
    public override string ToString() => ValueText.Of(this);

    /// <summary>Labels the value with a type that stores it in the same way.</summary>
    internal Value Retyped(DataType type) => new(type, _reference, _bits);
}
