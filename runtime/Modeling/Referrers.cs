using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>For one explicit attribute: the instances that refer to each target through it.</summary>
internal sealed class Referrers
{
    private const int LongestEagerCopy = 32;

    private static readonly object[] None = [];

    private readonly AttributeInfo _attribute;

    // Values handed out share these arrays, so the first Count places of one never change.
    private readonly Dictionary<int, (Entity Target, object[] Items, int Count)> _byTarget = [];
    private readonly List<Entity> _targets = [];

    // How often each referrer has left a target that has many. They are taken out together when it is next asked about.
    private readonly Dictionary<int, Dictionary<Entity, int>?> _departed = [];
    private volatile bool _hasDeparted;

    public Referrers(Model model, AttributeInfo attribute)
    {
        _attribute = attribute;
        var referrers = model.Gather(type => type.Is(attribute.DeclaredBy));
        _byTarget.EnsureCapacity(referrers.Length);
        foreach (var referrer in referrers)
            Add(referrer);
    }

    /// <summary>The targets that are referred to more than <paramref name="count"/> times.</summary>
    public IEnumerable<Entity> TargetsWithMoreThan(long count)
    {
        lock (_departed)
        {
            foreach (var ordinal in _departed.Keys.ToList())
                Settle(ordinal);
        }

        foreach (var entry in _byTarget.Values)
        {
            if (entry.Count > count)
                yield return entry.Target;
        }
    }

    /// <summary>The referrers of one type, as an aggregate of <paramref name="result"/>. Only a bag repeats one that refers twice.</summary>
    public Value Of(Entity target, EntityType type, AggregateType result)
    {
        if (!TryFind(target.Ordinal, out var entry))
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
            if (!_byTarget.TryGetValue(target.Ordinal, out var entry))
                continue;
            var departed = CollectionsMarshal.GetValueRefOrAddDefault(_departed, target.Ordinal, out _) ??= [];
            departed[referrer] = departed.GetValueOrDefault(referrer) + 1;
            _hasDeparted = true;
            if (entry.Count <= LongestEagerCopy || departed.Count * 2 > entry.Count)
                Settle(target.Ordinal);
        }
    }

    public void RemoveTarget(Entity target)
    {
        _byTarget.Remove(target.Ordinal);
        _departed.Remove(target.Ordinal);
        _hasDeparted = _departed.Count > 0;
    }

    private bool TryFind(int ordinal, out (Entity Target, object[] Items, int Count) entry)
    {
        if (!_hasDeparted)
            return _byTarget.TryGetValue(ordinal, out entry);
        lock (_departed)
        {
            Settle(ordinal);
            return _byTarget.TryGetValue(ordinal, out entry);
        }
    }

    private void Settle(int ordinal)
    {
        if (!_departed.Remove(ordinal, out var departed) || departed is null)
            return;
        var (target, items, count) = _byTarget[ordinal];
        var remaining = new List<object>(count);
        foreach (var referrer in items.AsSpan(0, count))
        {
            if (departed.GetValueOrDefault((Entity)referrer) is > 0 and var times)
                departed[(Entity)referrer] = times - 1;
            else
                remaining.Add(referrer);
        }

        if (remaining.Count > 0)
            _byTarget[ordinal] = (target, [.. remaining], remaining.Count);
        else
            _byTarget.Remove(ordinal);
        _hasDeparted = _departed.Count > 0;
    }

    private List<Entity> TargetsOf(Entity referrer)
    {
        _targets.Clear();
        Storage.CollectInstances(referrer.Stored(_attribute), _targets);
        return _targets;
    }
}
