using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen;

public sealed partial class Model
{
    /// <summary>Adds an instance, and whatever it refers to that is in no model yet.</summary>
    /// <exception cref="ArgumentException">One of them belongs to another model or schema. Nothing is added.</exception>
    public T Add<T>(T instance)
        where T : Entity
    {
        Adopt([instance.Whole]);
        return instance;
    }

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
            newcomers.Add(instance);
            instance.CollectReferences(pending);
        }

        foreach (var instance in newcomers)
        {
            Append(instance, NextFreeId(), 0);
            _byId.TryAdd(instance);
        }

        foreach (var instance in newcomers)
            References.Add(instance);
    }

    private long NextFreeId()
    {
        var id = _highestId < long.MaxValue ? _highestId + 1 : _instances.Count + 1;
        while (Find(id) is not null)
            id++;
        return id;
    }
}
