using System.Collections;
using System.Runtime.CompilerServices;

namespace SchemaGen;

/// <summary>Instances in their order. A removal is only noted, and all are carried out together when the list is next read.</summary>
internal class InstanceList : IReadOnlyList<Entity>
{
    private readonly object _gate = new();
    private List<Entity> _items = [];
    private volatile HashSet<Entity>? _removed;

    public int Count
    {
        get
        {
            if (_removed is null)
                return _items.Count;
            lock (_gate)
                return _items.Count - (_removed?.Count ?? 0);
        }
    }

    public List<Entity> Items => _removed is null ? _items : Compact();

    public Entity this[int index] => Items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Entity instance) => (_removed?.Contains(instance) == true ? Compact() : _items).Add(instance);

    /// <summary>Makes room at once, since a large list that grows by doubling leaves as much again in garbage.</summary>
    public void Reserve(int count) => _items.EnsureCapacity(count);

    public void Remove(Entity instance) => (_removed ??= []).Add(instance);

    /// <summary>Walks the instances that there are now, so the model may be edited on the way.</summary>
    public IEnumerator<Entity> GetEnumerator() => Walk(Items, Items.Count);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static IEnumerator<Entity> Walk(List<Entity> items, int count)
    {
        for (var index = 0; index < count; index++)
            yield return items[index];
    }

    private List<Entity> Compact()
    {
        lock (_gate)
        {
            if (_removed is { } removed)
                _items = _items.FindAll(instance => !removed.Contains(instance));
            _removed = null;
            return _items;
        }
    }
}
