namespace SchemaGen.Metadata;

/// <summary>An ARRAY, LIST, BAG or SET.</summary>
public sealed class AggregateType : DataType
{
    private static readonly AggregateType[] ComputedTypes =
    [
        new(AggregateKind.Aggregate, SimpleType.Generic), new(AggregateKind.Array, SimpleType.Generic),
        new(AggregateKind.List, SimpleType.Generic), new(AggregateKind.Bag, SimpleType.Generic), new(AggregateKind.Set, SimpleType.Generic),
    ];

    internal static readonly AggregateType Reals = new(AggregateKind.Aggregate, SimpleType.Real);

    internal AggregateType(AggregateKind kind, DataType element)
        : base(ValueKind.Aggregate)
    {
        Kind = kind;
        Element = element;
    }

    /// <summary>Which aggregate this is.</summary>
    public AggregateKind Kind { get; }

    /// <summary>The type of the members.</summary>
    public DataType Element { get; }

    /// <summary>The fewest members, or an array's first index. Null where an expression gives it.</summary>
    public long? LowerBound => Lower.Constant;

    /// <summary>The most members, or an array's last index. Null for <c>?</c> and where an expression gives it.</summary>
    public long? UpperBound => Upper.Constant;

    /// <summary>Whether a list or array is declared UNIQUE.</summary>
    public bool IsUnique { get; internal init; }

    /// <summary>Whether an array's members may be unset.</summary>
    public bool HasOptionalMembers { get; internal init; }

    internal Bound Lower { get; init; } = new(0);

    internal Bound Upper { get; init; }

    internal int FirstIndex => Kind == AggregateKind.Array ? (int)(Lower.Constant ?? 1) : 1;

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Kind.ToString().ToUpperInvariant()} [{Lower}:{Upper}] OF {(HasOptionalMembers ? "OPTIONAL " : "")}{(IsUnique ? "UNIQUE " : "")}{Element}";

    /// <summary>The type of an aggregate that a rule builds.</summary>
    internal static AggregateType Computed(AggregateKind kind) => ComputedTypes[(int)kind];
}
