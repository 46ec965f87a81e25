using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen;

public sealed partial class Model
{
    private long _lastGapId = 1L << 40;

    /// <summary>Adds an instance, and whatever it refers to that is in no model yet.</summary>
    /// <exception cref="ArgumentException">One of them belongs to another model or schema. Nothing is added.</exception>
    public T Add<T>(T instance)
        where T : Entity
    {
        Adopt([instance.Whole]);
        return instance;
    }

    /// <summary>Removes an instance. What it refers to stays.</summary>
    /// <returns>All instances that were removed, which belong to no model now.</returns>
    /// <exception cref="ArgumentException">The instance is not in this model.</exception>
    /// <exception cref="InvalidOperationException">It is referred to, and the mode refuses or the reference is in kept text. Nothing is changed.</exception>
    public IReadOnlyList<Entity> Remove(Entity instance, RemovalMode mode = RemovalMode.Refuse) => Remove([instance], mode);

    /// <summary>Removes instances together, so that they may refer to each other, and each aggregate is shortened only once.</summary>
    /// <returns>All instances that were removed, which belong to no model now.</returns>
    /// <exception cref="ArgumentException">One of them is not in this model.</exception>
    /// <exception cref="InvalidOperationException">One is referred to, and the mode refuses or the reference is in kept text. Nothing is changed.</exception>
    public IReadOnlyList<Entity> Remove(IEnumerable<Entity> instances, RemovalMode mode = RemovalMode.Refuse)
    {
        var removal = new Removal(this, instances, mode);
        foreach (var instance in removal.Instances)
            References.RemoveTarget(instance);
        foreach (var instance in removal.Instances)
            References.Remove(instance);
        foreach (var (referrer, attribute, value) in removal.Changes)
            referrer.Replace(attribute, value);
        foreach (var instance in removal.Instances)
            Detach(instance);
        return removal.Instances;
    }

    /// <summary>The instances that refer to this one, through any attribute or in kept text, in order.</summary>
    public IReadOnlyList<Entity> ReferrersOf(Entity instance) => instance.OwningModel != this
        ? []
        : [.. References.To(instance).Select(reference => reference.Referrer).Union(References.Kept.To(instance)).OrderBy(referrer => referrer.Ordinal)];

    internal void Change(Entity instance, AttributeInfo original, Field field)
    {
        var targets = new List<Entity>();
        Storage.CollectInstances(Storage.Load(original.Type, field), targets);
        Adopt(targets);
        References.Remove(instance, original);
        instance.Replace(original, field);
        References.Add(instance, original);
    }

    private void Adopt(List<Entity> pending)
    {
        var seen = new HashSet<Entity>();
        var newcomers = new List<Entity>();
        for (var next = 0; next < pending.Count; next++)
        {
            var instance = pending[next];
            if (instance.OwningModel == this || !seen.Add(instance))
                continue;
            if (instance.OwningModel is not null)
                throw new ArgumentException($"{instance} belongs to another model.");
            if (instance.EntityType.Schema != Schema)
                throw new ArgumentException($"{instance} is of the schema {instance.EntityType.Schema}, not of this model's {Schema}.");
            if (instance.Irregularities is { DependsOnFile: true })
                throw new ArgumentException($"{instance} holds text that was not understood, whose instance names mean something only in the model that it was removed from.");
            newcomers.Add(instance);
            instance.CollectReferences(pending);
        }

        foreach (var instance in newcomers)
        {
            Admit(instance, NextFreeId(), 0).Add(instance);
            _byId.TryAdd(instance);
        }

        foreach (var instance in newcomers)
            References.Add(instance);
    }

    private void Detach(Entity instance)
    {
        var extent = _extents[instance.EntityType];
        extent.Remove(instance);
        if (extent.Count == 0)
            RemoveExtent(instance.EntityType);
        _instances.Remove(instance);
        _byId.Remove(instance);
        instance.Place(instance.EntityType.Unplaced, 0, 0, 0);

        // The fields hold these values too, and will follow their targets to whatever names they get.
        instance.Irregularities?.Values.RemoveAll(kept => kept.IsReadable && kept.Text.Contains('#'));
    }

    private long NextFreeId()
    {
        if (_highestId < long.MaxValue)
            return _highestId + 1;

        // The file took the last number, so look for gaps, from far above the numbers that files have.
        while (Find(++_lastGapId) is not null)
        {
        }

        return _lastGapId;
    }
}
