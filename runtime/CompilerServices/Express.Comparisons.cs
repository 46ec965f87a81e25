using System.ComponentModel;
using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

/// <summary>The operators and built-in functions of EXPRESS that need no model. Null is <c>?</c>, and nothing throws.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Express
{
    /// <summary>The <c>=</c> operator on integers, and on items and logicals by their places.</summary>
    public static Truth Equal(long? left, long? right) => left is null || right is null ? Truth.Unknown : left == right;

    /// <summary>The <c>=</c> operator on reals.</summary>
    public static Truth Equal(double? left, double? right) => left is null || right is null ? Truth.Unknown : left == right;

    /// <summary>The <c>=</c> operator on strings.</summary>
    public static Truth Equal(string? left, string? right) => left is null || right is null ? Truth.Unknown : left == right;

    /// <summary>The <c>&lt;&gt;</c> operator on integers.</summary>
    public static Truth NotEqual(long? left, long? right) => !Equal(left, right);

    /// <summary>The <c>&lt;&gt;</c> operator on reals.</summary>
    public static Truth NotEqual(double? left, double? right) => !Equal(left, right);

    /// <summary>The <c>&lt;&gt;</c> operator on strings.</summary>
    public static Truth NotEqual(string? left, string? right) => !Equal(left, right);

    /// <summary>The <c>&lt;</c> operator on integers.</summary>
    public static Truth Less(long? left, long? right) => left is null || right is null ? Truth.Unknown : left < right;

    /// <summary>The <c>&lt;</c> operator on reals.</summary>
    public static Truth Less(double? left, double? right) => left is null || right is null ? Truth.Unknown : left < right;

    /// <summary>The <c>&lt;</c> operator on anything.</summary>
    public static Truth Less(Value left, Value right) => Less(Order(left, right), 0);

    /// <summary>The <c>&gt;</c> operator on integers.</summary>
    public static Truth Greater(long? left, long? right) => Less(right, left);

    /// <summary>The <c>&gt;</c> operator on reals.</summary>
    public static Truth Greater(double? left, double? right) => Less(right, left);

    /// <summary>The <c>&gt;</c> operator on anything.</summary>
    public static Truth Greater(Value left, Value right) => Less(right, left);

    /// <summary>The <c>&lt;=</c> operator on integers.</summary>
    public static Truth LessOrEqual(long? left, long? right) => !Less(right, left);

    /// <summary>The <c>&lt;=</c> operator on reals.</summary>
    public static Truth LessOrEqual(double? left, double? right) => !Less(right, left);

    /// <summary>The <c>&lt;=</c> operator on anything; on aggregates it asks for a subset.</summary>
    public static Truth LessOrEqual(Value left, Value right) =>
        left.Kind == ValueKind.Aggregate && right.Kind == ValueKind.Aggregate ? new Tally(right).TakeAll(left) : !Less(right, left);

    /// <summary>The <c>&gt;=</c> operator on integers.</summary>
    public static Truth GreaterOrEqual(long? left, long? right) => !Less(left, right);

    /// <summary>The <c>&gt;=</c> operator on reals.</summary>
    public static Truth GreaterOrEqual(double? left, double? right) => !Less(left, right);

    /// <summary>The <c>&gt;=</c> operator on anything; on aggregates it asks for a superset.</summary>
    public static Truth GreaterOrEqual(Value left, Value right) => LessOrEqual(right, left);

    /// <summary>An interval, <c>{low &lt;= item &lt; high}</c>. One <c>?</c> makes it UNKNOWN, whatever the other side says.</summary>
    public static Truth Between(Value low, bool includesLow, Value item, bool includesHigh, Value high) =>
        Order(low, item) is { } below && Order(item, high) is { } above
            ? below < (includesLow ? 1 : 0) && above < (includesHigh ? 1 : 0)
            : Truth.Unknown;

    /// <summary>The <c>:=:</c> operator.</summary>
    public static Truth Same(Value left, Value right) =>
        !left.HasValue || !right.HasValue ? Truth.Unknown
        : left != right ? (HasGaps(left) || HasGaps(right) ? Truth.Unknown : false)
        : HasGaps(left) ? Truth.Unknown : true;

    /// <summary>The <c>IN</c> operator.</summary>
    public static Truth In(Value member, Value aggregate) =>
        !member.HasValue || aggregate.Kind != ValueKind.Aggregate ? Truth.Unknown
        : MemberBuffer.Contains(aggregate, member) ? true
        : HasGaps(aggregate) ? Truth.Unknown : false;

    /// <summary>The <c>LIKE</c> operator.</summary>
    public static Truth Like(string? text, string? pattern) => text is null || pattern is null ? Truth.Unknown : LikePattern.Matches(text, pattern);

    /// <summary>The place of a logical in the order FALSE, UNKNOWN, TRUE.</summary>
    public static long? Rank(Truth truth) => (long?)truth.Logical;

    private static bool HasGaps(Value value) =>
        value.Kind == ValueKind.Aggregate && value.AggregateType.Kind is AggregateKind.Array or AggregateKind.Aggregate
        && value.Members.Any(member => !member.HasValue);

    private static long? Order(Value left, Value right) => (left.Kind, right.Kind) switch
    {
        (ValueKind.Integer, ValueKind.Integer) or (ValueKind.Logical, ValueKind.Logical) => left.Bits.CompareTo(right.Bits),
        (ValueKind.Integer or ValueKind.Real, ValueKind.Integer or ValueKind.Real) => left.AsReal()!.Value.CompareTo(right.AsReal()!.Value),
        (ValueKind.String, ValueKind.String) or (ValueKind.Binary, ValueKind.Binary) =>
            string.Compare((string?)left.Reference, (string?)right.Reference, left.TextComparison(right)),
        (ValueKind.Enumeration, ValueKind.Enumeration) => left.Bits - Storage.Ordinal((EnumerationType)left.Type!.Base, right),
        _ => null,
    };
}
