using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

public static partial class Express
{
    /// <summary>EXISTS.</summary>
    public static Truth Exists(Value value) => value.HasValue;

    /// <summary>EXISTS of an integer, or of an item or a logical by its place.</summary>
    public static Truth Exists(long? number) => number is not null;

    /// <summary>EXISTS of a real.</summary>
    public static Truth Exists(double? number) => number is not null;

    /// <summary>EXISTS of a string or an instance.</summary>
    public static Truth Exists(object? value) => value is not null;

    /// <summary>NVL.</summary>
    public static Value Nvl(Value value, Value substitute) => value.HasValue ? value : substitute;

    /// <summary><c>[a, b, c]</c>.</summary>
    public static Value Members(params Value[] members) => Value.Aggregate(AggregateKind.Aggregate, members);

    /// <summary><c>[a, b, c]</c> of reals, in the form that an attribute stores. NaN is <c>?</c>.</summary>
    public static Value Reals(params double[] members) => Value.Aggregate(AggregateType.Reals, members, members.Length);

    /// <summary>SIZEOF.</summary>
    public static long? SizeOf(Value aggregate) => aggregate.Kind == ValueKind.Aggregate ? aggregate.Count : null;

    /// <summary>LOINDEX.</summary>
    public static long? LoIndex(Value aggregate) => aggregate.Kind == ValueKind.Aggregate ? aggregate.FirstIndex : null;

    /// <summary>HIINDEX.</summary>
    public static long? HiIndex(Value aggregate) => LoIndex(aggregate) + aggregate.Count - 1;

    /// <summary>LOBOUND.</summary>
    public static long? LoBound(Value aggregate) => IsArray(aggregate) != false ? LoIndex(aggregate) : aggregate.AggregateType.LowerBound;

    /// <summary>HIBOUND.</summary>
    public static long? HiBound(Value aggregate) => IsArray(aggregate) != false ? HiIndex(aggregate) : aggregate.AggregateType.UpperBound;

    /// <summary><c>source[index]</c>: a member, a character or a bit.</summary>
    public static Value At(Value source, long? index) =>
        source.Kind != ValueKind.Aggregate ? Slice(source, index, index)
        : index - source.FirstIndex is { } offset && (ulong)offset < (ulong)source.Count ? source[(int)offset]
        : default;

    /// <summary>An aggregate as it is assigned to a LIST, BAG or SET. A set drops repeats.</summary>
    public static Value AsKind(Value aggregate, AggregateKind kind) =>
        aggregate.Kind != ValueKind.Aggregate ? default
        : aggregate.AggregateType.Kind == kind ? aggregate
        : Value.Aggregate(kind, kind == AggregateKind.Set && aggregate.Count > 1 ? [.. aggregate.Members.Distinct()] : aggregate.ToArray());

    /// <summary>An aggregate as it is assigned to an ARRAY with this first index.</summary>
    public static Value AsArray(Value aggregate, long? firstIndex) =>
        aggregate.Kind == ValueKind.Aggregate && Abs(firstIndex) < int.MaxValue ? AsKind(aggregate, AggregateKind.Array).StartingAt((int)firstIndex!) : default;

    private static bool? IsArray(Value value) => value.Kind == ValueKind.Aggregate ? value.AggregateType.Kind == AggregateKind.Array : null;
}
