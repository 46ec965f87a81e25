using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>For one explicit attribute: the instances that refer to each target through it.</summary>
internal sealed class Referrers
{
    private static readonly object[] None = [];

    private readonly AttributeInfo _attribute;

    // Values handed out share these arrays, so the first Count places of one never change.
    private readonly Dictionary<int, (Entity Target, object[] Items, int Count)> _byTarget = [];
    private readonly List<Entity> _targets = [];

    public Referrers(Model model, AttributeInfo attribute)
    {
        _attribute = attribute;
        foreach (var referrer in model.Gather(type => type.Is(attribute.DeclaredBy)))
            Add(referrer);
    }

    /// <summary>The targets that are referred to more than <paramref name="count"/> times.</summary>
    public IEnumerable<Entity> TargetsWithMoreThan(long count)
    {
        foreach (var entry in _byTarget.Values)
        {
            if (entry.Count > count)
                yield return entry.Target;
        }
    }

    /// <summary>The referrers of one type, as an aggregate of <paramref name="result"/>. Only a bag repeats one that refers twice.</summary>
    public Value Of(Entity target, EntityType type, AggregateType result)
    {
        if (!_byTarget.TryGetValue(target.Ordinal, out var entry))
            return Value.Aggregate(result, None, 0);
        List<object>? sifted = null;
        for (var index = 0; index < entry.Count; index++)
        {
            var referrer = Unsafe.As<Entity>(entry.Items[index]);
            var isRepeat = result.Kind != AggregateKind.Bag && index > 0 && ReferenceEquals(referrer, entry.Items[index - 1]);
            if (isRepeat || !referrer.EntityType.Is(type))
                sifted ??= [.. entry.Items.AsSpan(0, index)];
            else
                sifted?.Add(referrer);
        }

        return sifted is null ? Value.Aggregate(result, entry.Items, entry.Count) : Value.Aggregate(result, sifted.ToArray(), sifted.Count);
    }

    public void Add(Entity referrer)
    {
        foreach (var target in TargetsOf(referrer))
        {
            ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(_byTarget, target.Ordinal, out var exists);
            if (!exists)
                entry = (target, new object[1], 0);
            else if (entry.Count == entry.Items.Length)
                Array.Resize(ref entry.Items, entry.Count * 2);
            entry.Items[entry.Count++] = referrer;
        }
    }

    public void Remove(Entity referrer)
    {
        foreach (var target in TargetsOf(referrer))
        {
            if (!_byTarget.Remove(target.Ordinal, out var entry))
                continue;
            var remaining = entry.Items.Take(entry.Count).Where(item => !ReferenceEquals(item, referrer)).ToArray();
            if (remaining.Length > 0)
                _byTarget[target.Ordinal] = (target, remaining, remaining.Length);
        }
    }

    private List<Entity> TargetsOf(Entity referrer)
    {
        _targets.Clear();
        Storage.CollectInstances(referrer.Stored(_attribute), _targets);
        return _targets;
    }
}
