using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen.CompilerServices;

public sealed partial class Evaluation
{
    // Pairs under comparison count as equal, which ends a cycle.
    private HashSet<(Entity, Entity)>? _comparing;

    /// <summary>The <c>=</c> operator: instances are compared attribute by attribute.</summary>
    public Truth Equal(Value left, Value right)
    {
        if (!left.HasValue || !right.HasValue)
            return Truth.Unknown;
        if (left.AsEntity() is { } first && right.AsEntity() is { } second)
            return EqualInstances(first, second);
        return left.Kind == ValueKind.Aggregate && right.Kind == ValueKind.Aggregate ? EqualAggregates(left, right) : left == right;
    }

    /// <summary>The <c>&lt;&gt;</c> operator.</summary>
    public Truth NotEqual(Value left, Value right) => !Equal(left, right);

    /// <summary>VALUE_IN.</summary>
    public Truth ValueIn(Value aggregate, Value wanted)
    {
        var found = aggregate.Kind == ValueKind.Aggregate && wanted.HasValue ? Truth.False : Truth.Unknown;
        for (var index = 0; index < aggregate.Count && !found.IsTrue && Step(); index++)
            found |= Equal(aggregate[index], wanted);
        return found;
    }

    /// <summary>VALUE_UNIQUE.</summary>
    public Truth ValueUnique(Value aggregate)
    {
        var unique = aggregate.Kind == ValueKind.Aggregate ? Truth.True : Truth.Unknown;
        for (var later = 1; later < aggregate.Count && !unique.IsFalse; later++)
        {
            for (var earlier = 0; earlier < later && Step(); earlier++)
                unique &= NotEqual(aggregate[earlier], aggregate[later]);
        }

        return unique;
    }

    private Truth EqualInstances(Entity left, Entity right)
    {
        if (left == right)
            return true;
        if (left.EntityType.IsUnknown || right.EntityType.IsUnknown)
            return Truth.Of(Block(Obstacles.UnknownInstance));
        if (left.EntityType != right.EntityType)
            return false;
        using var call = Enter();
        if (call.IsRefused || !(_comparing ??= []).Add((left, right)))
            return true;
        var equal = Truth.True;
        foreach (var attribute in left.EntityType.Layout.Positional)
        {
            if (attribute.Kind == AttributeKind.Explicit && !equal.IsFalse)
                equal &= EqualAttributes(Read(left, attribute), Read(right, attribute));
        }

        _comparing.Remove((left, right));
        return equal;
    }

    // Two instances that both leave an optional attribute out do not differ in it.
    private Truth EqualAttributes(Value left, Value right) => !left.HasValue && !right.HasValue ? true : Equal(left, right);

    private Truth EqualAggregates(Value left, Value right)
    {
        var bothArrays = left.AggregateType.Kind == AggregateKind.Array && right.AggregateType.Kind == AggregateKind.Array;
        if (left.Count != right.Count || (bothArrays && left.FirstIndex != right.FirstIndex))
            return false;
        if (left.IsUnordered || right.IsUnordered)
            return EqualInAnyOrder(left, right);
        var equal = Truth.True;
        for (var index = 0; index < left.Count && !equal.IsFalse && Step(); index++)
            equal &= Equal(left[index], right[index]);
        return equal;
    }

    private Truth EqualInAnyOrder(Value left, Value right)
    {
        if (left.Members.All(member => member.HasValue) && left == right)
            return true;
        var unmatched = right.Members.ToList();
        var equal = Truth.True;
        foreach (var member in left)
        {
            var match = unmatched.FindIndex(other => Step() && Equal(member, other).IsTrue);
            if (match >= 0)
                unmatched.RemoveAt(match);
            else if (unmatched.Exists(other => Step() && !Equal(member, other).IsFalse))
                equal = Truth.Unknown;
            else
                return false;
        }

        return equal;
    }
}
