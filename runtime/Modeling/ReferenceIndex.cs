using System.Collections.Concurrent;
using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>Who refers to whom. Each attribute is indexed when it is first asked about, and kept current from then on.</summary>
internal sealed class ReferenceIndex(Model model)
{
    private readonly ConcurrentDictionary<AttributeInfo, Lazy<Referrers>> _byAttribute = new();
    private AttributeInfo[]? _attributesInUse;
    private ConcurrentDictionary<EntityType, AttributeInfo[]>? _attributesByTarget;
    private KeptReferences? _kept;

    /// <summary>The references in text that was kept and not understood.</summary>
    public KeptReferences Kept => _kept ?? LazyInitializer.EnsureInitialized(ref _kept, () => new KeptReferences(model));

    /// <summary>Every explicit attribute, as first declared, through which an instance of the model might refer to another.</summary>
    public AttributeInfo[] AttributesInUse => _attributesInUse ??=
    [
        .. model.EntityTypes.SelectMany(type => type.Attributes).Select(attribute => attribute.Original).Distinct()
            .Where(attribute => MayRefer(attribute.Type))
            .OrderBy(attribute => attribute.DeclaredBy.Id).ThenBy(attribute => attribute.Slot),
    ];

    public Referrers Through(AttributeInfo original) =>
        _byAttribute.GetOrAdd(original, static (attribute, model) => new Lazy<Referrers>(() => new Referrers(model, attribute)), model).Value;

    /// <summary>Each reference to <paramref name="target"/> that a field holds, once for each attribute.</summary>
    public IEnumerable<(Entity Referrer, AttributeInfo Attribute)> To(Entity target)
    {
        foreach (var attribute in AttributesThatMayHold(target.EntityType))
        {
            foreach (var referrer in Through(attribute).Of(target, attribute.DeclaredBy, AggregateType.Computed(AggregateKind.Set)).Members)
                yield return (referrer.AsEntity()!, attribute);
        }
    }

    /// <summary>Indexes what an instance refers to through one attribute, or through all.</summary>
    public void Add(Entity instance, AttributeInfo? only = null)
    {
        foreach (var referrers in Affected(instance, only))
            referrers.Add(instance);
    }

    /// <summary>Forgets what an instance refers to. Call it before the values change.</summary>
    public void Remove(Entity instance, AttributeInfo? only = null)
    {
        foreach (var referrers in Affected(instance, only))
            referrers.Remove(instance);
    }

    /// <summary>Forgets all references to an instance.</summary>
    public void RemoveTarget(Entity target)
    {
        foreach (var attribute in AttributesThatMayHold(target.EntityType))
            Through(attribute).RemoveTarget(target);
    }

    public void NoteNewType() => (_attributesInUse, _attributesByTarget) = (null, null);

    private static bool MayHold(DataType type, EntityType target) => type.Base switch
    {
        AggregateType aggregate => MayHold(aggregate.Element, target),
        SelectType select => target.Is(select) || select.Alternatives.Any(member => member is not EntityType && MayRefer(member)),
        EntityType entity => target.Is(entity),
        _ => true,
    };

    private AttributeInfo[] AttributesThatMayHold(EntityType target) => target.IsUnknown
        ? AttributesInUse
        : (_attributesByTarget ??= new()).GetOrAdd(target, static (target, all) => Array.FindAll(all, attribute => MayHold(attribute.Type, target)), AttributesInUse);

    private static bool MayRefer(DataType type) =>
        type.Base is AggregateType aggregate ? MayRefer(aggregate.Element) : type.ValueKind is ValueKind.Entity or ValueKind.Unset;

    private IEnumerable<Referrers> Affected(Entity instance, AttributeInfo? only)
    {
        foreach (var attribute in instance.EntityType.Layout.Positional)
        {
            if ((only is null || only == attribute.Original) && _byAttribute.TryGetValue(attribute.Original, out var referrers))
                yield return referrers.Value;
        }
    }
}
