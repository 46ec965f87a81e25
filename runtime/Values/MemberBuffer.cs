using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>
/// The members of computed aggregates. Each value sees only its first so many places, so <c>s := s + x</c> can append
/// in place while older values stay as they were. A buffer belongs to one evaluation, and so to one thread.
/// </summary>
internal sealed class MemberBuffer(Value[] members)
{
    private const int LongestScan = 64;

    private Value[] _members = members;
    private int _used = members.Length;
    private HashSet<Value>? _index;

    public Value this[int index] => _members[index];

    public static Value Append(Value aggregate, Value member, AggregateKind kind)
    {
        var buffer = EndingWith(aggregate) ?? new MemberBuffer(aggregate.ToArray());
        if (buffer._used == buffer._members.Length)
            Array.Resize(ref buffer._members, Math.Max(4, buffer._used * 2));
        buffer._members[buffer._used++] = member;
        buffer._index?.Add(member);
        return Value.Aggregate(AggregateType.Computed(kind), buffer, buffer._used);
    }

    public static bool CanAppendInPlace(Value aggregate) => EndingWith(aggregate) is not null;

    public static bool Contains(Value aggregate, Value wanted)
    {
        if (aggregate.Count > LongestScan && EndingWith(aggregate) is { } buffer)
            return (buffer._index ??= [.. aggregate.Members]).Contains(wanted);
        for (var index = 0; index < aggregate.Count; index++)
        {
            if (aggregate[index].Equals(wanted))
                return true;
        }

        return false;
    }

    private static MemberBuffer? EndingWith(Value aggregate) =>
        aggregate.Reference is MemberBuffer buffer && buffer._used == aggregate.Count ? buffer : null;
}
