using System.Runtime.InteropServices;

namespace SchemaGen;

/// <summary>How often each member occurs in an aggregate, for bag operations in linear time.</summary>
internal sealed class Tally
{
    private readonly Dictionary<Value, int> _counts = [];

    public Tally(Value aggregate)
    {
        foreach (var member in aggregate)
            CollectionsMarshal.GetValueRefOrAddDefault(_counts, member, out _)++;
    }

    /// <summary>Uses up one occurrence, if one is left.</summary>
    public bool Take(Value member) => _counts.ContainsKey(member) && _counts[member]-- > 0;

    public bool TakeAll(Value aggregate) => aggregate.Members.All(Take);
}
