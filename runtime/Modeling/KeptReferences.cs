using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>The references inside kept text, which might belong to an inverse although no field holds them.</summary>
internal sealed class KeptReferences
{
    private readonly Dictionary<int, List<(Entity Referrer, AttributeInfo? Attribute, int Position)>> _byTarget = [];
    private readonly Model _model;

    public KeptReferences(Model model)
    {
        _model = model;
        foreach (var instance in model.InstanceList)
        {
            if (instance.Irregularities is not { } kept)
                continue;
            foreach (var (target, position) in kept.Record?.References ?? [])
                Add(target, (instance, null, position));
            foreach (var value in kept.Values)
            {
                foreach (var target in value.References)
                    Add(target, (instance, value.Attribute, -1));
            }
        }
    }

    /// <summary>The instances whose kept text names <paramref name="target"/>.</summary>
    public IEnumerable<Entity> To(Entity target) =>
        _byTarget.TryGetValue(target.Ordinal, out var references)
            ? references.Where(reference => Stands(reference.Referrer, reference.Attribute, target)).Select(reference => reference.Referrer).Distinct()
            : [];

    /// <summary>One instance that might be a <paramref name="type"/> referring to the target through the attribute.</summary>
    public Entity? FindPossible(Entity target, EntityType type, AttributeInfo original)
    {
        if (_byTarget.Count == 0 || !_byTarget.TryGetValue(target.Ordinal, out var references))
            return null;
        foreach (var (referrer, attribute, position) in references)
        {
            var isPossible = referrer.EntityType.IsUnknown
                ? type.IsOpen && (position < 0 || (position < type.Attributes.Count && type.Attributes[position].Original == original))
                : referrer.EntityType.Is(type) && (attribute is null || attribute == original);
            if (isPossible && Stands(referrer, attribute, target))
                return referrer;
        }

        return null;
    }

    // Edits only ever take kept text away, so a look at the referrer saves building the index again.
    private bool Stands(Entity referrer, AttributeInfo? attribute, Entity target) =>
        referrer.OwningModel == _model && referrer.Irregularities is { } kept && (attribute is not null
            ? kept.Find(attribute) is not null
            : !kept.IsEdited || kept.Record!.References.Any(reference => reference.Target == target));

    private void Add(Entity target, (Entity, AttributeInfo?, int) reference)
    {
        if (!_byTarget.TryGetValue(target.Ordinal, out var references))
            _byTarget[target.Ordinal] = references = [];
        references.Add(reference);
    }
}
