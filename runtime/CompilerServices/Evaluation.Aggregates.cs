using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

// Whatever can make a value grow is here and not in Express, so that it counts against the limits.
public sealed partial class Evaluation
{
    private const int LargestPairwiseScan = 64;

    /// <summary>QUERY. An array keeps its index range, with <c>?</c> for the members left out.</summary>
    public Value Query(Value source, Func<Value, Evaluation, Truth> condition)
    {
        if (source.Kind != ValueKind.Aggregate)
            return default;
        var kind = source.AggregateType.Kind;
        var selected = Value.Aggregate(kind, []);
        for (var index = 0; index < source.Count && Step(); index++)
        {
            var member = source[index];
            if (member.HasValue && condition(member, this).IsTrue)
                selected = MemberBuffer.Append(selected, member, kind);
            else if (kind == AggregateKind.Array)
                selected = MemberBuffer.Append(selected, default, kind);
        }

        return selected.StartingAt(source.FirstIndex);
    }

    /// <summary><c>SIZEOF(QUERY(...))</c>, without building the result.</summary>
    public long? Count(Value source, Func<Value, Evaluation, Truth> condition)
    {
        if (source.Kind != ValueKind.Aggregate)
            return null;
        var count = 0;
        for (var index = 0; index < source.Count && Step(); index++)
        {
            if (source[index] is { HasValue: true } member && condition(member, this).IsTrue)
                count++;
        }

        return count;
    }

    /// <summary><c>[member : count]</c>.</summary>
    public Value Repeat(Value member, long? count) =>
        count is >= 0 && MayBuild(count.Value) ? Value.Aggregate(AggregateKind.Aggregate, [.. Enumerable.Repeat(member, (int)count)]) : default;

    /// <summary>The <c>+</c> operator on strings.</summary>
    public string? Concat(string? left, string? right) =>
        left is not null && right is not null && MayBuild((long)left.Length + right.Length) ? left + right : null;

    /// <summary>The <c>+</c> operator on anything.</summary>
    public Value Add(Value left, Value right) => (left.Kind, right.Kind) switch
    {
        (ValueKind.Aggregate, ValueKind.Aggregate) => Union(left, right),
        (ValueKind.Aggregate, _) => Append(left, right),
        (_, ValueKind.Aggregate) => Prepend(left, right),
        (ValueKind.String, ValueKind.String) => Value.Of(Concat(left.AsString(), right.AsString())),
        (ValueKind.Binary, ValueKind.Binary) => Express.Bits(Concat((string?)left.Reference, (string?)right.Reference)),
        (ValueKind.Integer, ValueKind.Integer) => Value.Of(Express.Add(left.AsInteger(), right.AsInteger())),
        _ => Value.Of(Express.Add(left.AsReal(), right.AsReal())),
    };

    /// <summary>The <c>-</c> operator on anything. A bag loses one occurrence for each that is taken away.</summary>
    public Value Subtract(Value left, Value right) => (left.Kind, right.Kind) switch
    {
        (ValueKind.Aggregate, ValueKind.Aggregate) => Sift(left, right, keepShared: false, left.AggregateType.Kind),
        (ValueKind.Aggregate, _) => Without(left, right),
        (ValueKind.Integer, ValueKind.Integer) => Value.Of(Express.Subtract(left.AsInteger(), right.AsInteger())),
        _ => Value.Of(Express.Subtract(left.AsReal(), right.AsReal())),
    };

    /// <summary>The <c>*</c> operator on anything. An intersection is a set if either operand is.</summary>
    public Value Multiply(Value left, Value right) => (left.Kind, right.Kind) switch
    {
        (ValueKind.Aggregate, ValueKind.Aggregate) => Sift(left, right, keepShared: true, IsSet(left) || IsSet(right) ? AggregateKind.Set : AggregateKind.Bag),
        (ValueKind.Integer, ValueKind.Integer) => Value.Of(Express.Multiply(left.AsInteger(), right.AsInteger())),
        _ => Value.Of(Express.Multiply(left.AsReal(), right.AsReal())),
    };

    /// <summary><c>aggregate + member</c>, also where the member is an aggregate itself.</summary>
    public Value Append(Value aggregate, Value member)
    {
        if (aggregate.Kind != ValueKind.Aggregate || !member.HasValue || !MayBuild(aggregate.Count < MostMembers ? 0 : aggregate.Count + 1))
            return default;
        if (!MemberBuffer.CanAppendInPlace(aggregate) && !MayBuild(aggregate.Count))
            return default;
        return IsSet(aggregate) && MemberBuffer.Contains(aggregate, member) ? aggregate : MemberBuffer.Append(aggregate, member, aggregate.AggregateType.Kind);
    }

    /// <summary><c>member + aggregate</c>, also where the member is an aggregate itself.</summary>
    public Value Prepend(Value member, Value aggregate) => aggregate.IsUnordered ? Append(aggregate, member) : Insert(aggregate, member, 0);

    /// <summary><c>aggregate - member</c>, also where the member is an aggregate itself.</summary>
    public Value Without(Value aggregate, Value member) => member.HasValue ? Subtract(aggregate, Express.Members(member)) : default;

    /// <summary>INSERT: a copy of a list with a member after the given place.</summary>
    public Value Insert(Value list, Value member, long? after) => member.HasValue ? Splice(list, after, 0, [member]) : default;

    /// <summary>REMOVE: a copy of a list without the member at the given place.</summary>
    public Value Remove(Value list, long? place) => Splice(list, place - 1, 1, []);

    /// <summary><c>aggregate[index] := member</c>, on a copy. A list grows by a member just past its end.</summary>
    public Value Replace(Value aggregate, long? index, Value member)
    {
        var offset = index - aggregate.FirstIndex;

        // Vector arithmetic does this for every coordinate, so stored reals stay in their compact form.
        if (member.Kind == ValueKind.Real && aggregate.Reference is double[] reals && offset >= 0 && offset < reals.Length && MayBuild(reals.Length))
        {
            var changed = reals.AsSpan().ToArray();
            changed[offset.Value] = member.AsReal().GetValueOrDefault();
            return aggregate.WithMembers(changed);
        }

        var grows = offset == aggregate.Count && aggregate.Kind == ValueKind.Aggregate && aggregate.AggregateType.Kind != AggregateKind.Array;
        return Splice(aggregate, offset, grows ? 0 : 1, [member]);
    }

    /// <summary><c>text[first:last] := replacement</c>, on a copy.</summary>
    public Value Replace(Value text, long? first, long? last, Value replacement)
    {
        if (!Express.Slice(text, first, last).HasValue)
            return default;
        var length = Express.Length(text.Reference as string);
        var head = first == 1 ? replacement : Add(Express.Slice(text, 1, first - 1), replacement);
        return last == length ? head : Add(head, Express.Slice(text, last + 1, length));
    }

    private static bool IsSet(Value aggregate) => aggregate.AggregateType.Kind == AggregateKind.Set;

    private Value Splice(Value aggregate, long? offset, int removed, ReadOnlySpan<Value> inserted)
    {
        if (aggregate.Kind != ValueKind.Aggregate || !(offset >= 0 && offset <= aggregate.Count - removed) || !MayBuild(aggregate.Count + 1))
            return default;
        var members = aggregate.ToArray();
        if (removed == inserted.Length)
            inserted.CopyTo(members.AsSpan((int)offset));
        else
            members = [.. members.AsSpan(0, (int)offset), .. inserted, .. members.AsSpan((int)offset + removed)];
        return Value.Aggregate(aggregate.AggregateType.Kind, members, aggregate.FirstIndex);
    }

    private Value Union(Value left, Value right)
    {
        if (!MayBuild(right.Count * 16L > MostMembers ? (long)left.Count + right.Count : right.Count * 16L))
            return default;
        var union = left.AggregateType.Kind == AggregateKind.Aggregate ? Express.AsKind(left, right.AggregateType.Kind) : left;
        if (!MemberBuffer.CanAppendInPlace(union) && !MayBuild(union.Count))
            return default;
        foreach (var member in right)
        {
            if (!IsSet(union) || !MemberBuffer.Contains(union, member))
                union = MemberBuffer.Append(union, member, union.AggregateType.Kind);
        }

        return MayBuild(union.Count > MostMembers ? union.Count : 0) ? union : default;
    }

    private Value Sift(Value left, Value right, bool keepShared, AggregateKind kind)
    {
        if (!Spend((long)left.Count + right.Count))
            return default;
        if (!SharesMember(left, right))
            return keepShared ? Value.Aggregate(kind, []) : left;
        var available = new Tally(right);
        var kept = new List<Value>();
        foreach (var member in left)
        {
            if (available.Take(member) == keepShared)
                kept.Add(member);
        }

        return Value.Aggregate(kind, [.. kept]);
    }

    // Most operands are small and disjoint, which is quicker to see than to count. Large ones are not looked at.
    private static bool SharesMember(Value left, Value right)
    {
        if ((long)left.Count * right.Count > LargestPairwiseScan)
            return true;
        foreach (var member in left)
        {
            if (MemberBuffer.Contains(right, member))
                return true;
        }

        return false;
    }
}
