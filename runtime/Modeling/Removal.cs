using SchemaGen.CompilerServices;
using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen;

/// <summary>Works out all that a removal changes before anything is changed, so that a refusal leaves the model as it was.</summary>
internal sealed class Removal
{
    private readonly Model _model;
    private readonly HashSet<Entity> _leaving = [];
    private readonly Dictionary<(Entity Referrer, AttributeInfo Attribute), Field> _cleared = [];

    public Removal(Model model, IEnumerable<Entity> instances, RemovalMode mode)
    {
        _model = model;
        foreach (var instance in instances)
            Include(instance.OwningModel == model ? instance.Whole : throw new ArgumentException($"{instance} is not in this model.", nameof(instances)));
        for (var done = 0; done < Instances.Count;)
        {
            var affected = new HashSet<(Entity, AttributeInfo)>();
            for (; done < Instances.Count; done++)
                FindReferrers(Instances[done], mode, affected);
            foreach (var (referrer, attribute) in affected)
                Clear(referrer, attribute, mode);
        }

        foreach (var instance in Instances)
        {
            if (model.References.Kept.To(instance).FirstOrDefault(referrer => !_leaving.Contains(referrer)) is { } keeper)
                throw new InvalidOperationException($"{instance} cannot be removed: {keeper} refers to it in text that was kept and not understood. Remove or mend that instance first.");
        }
    }

    /// <summary>The instances that go.</summary>
    public List<Entity> Instances { get; } = [];

    /// <summary>The new values of the referrers that stay.</summary>
    public IEnumerable<(Entity Referrer, AttributeInfo Attribute, Field Value)> Changes =>
        _cleared.Where(entry => !_leaving.Contains(entry.Key.Referrer)).Select(entry => (entry.Key.Referrer, entry.Key.Attribute, entry.Value));

    private static bool IsTooShort(in Value value) =>
        value.Kind == ValueKind.Aggregate && value.AggregateType is { Kind: not AggregateKind.Array } type && value.Count < type.LowerBound;

    // Members are often removed one by one, so this case looks at none of them and copies in bulk.
    private static int SolePlaceOf(Entity instance, object?[] members)
    {
        var place = -1;
        for (var index = 0; index < members.Length; index++)
        {
            if (ReferenceEquals(members[index], instance))
                place = place == -1 ? index : int.MinValue;
        }

        return place;
    }

    private void Include(Entity instance)
    {
        if (_leaving.Add(instance))
            Instances.Add(instance);
    }

    private void FindReferrers(Entity target, RemovalMode mode, HashSet<(Entity, AttributeInfo)> affected)
    {
        foreach (var (referrer, attribute) in _model.References.To(target))
        {
            if (!_leaving.Contains(referrer))
                affected.Add((referrer, attribute));
        }

        if (mode != RemovalMode.Refuse || affected.Count == 0)
            return;
        var places = Wording.Some([.. affected.Select(place => $"{place.Item2.Name} of {place.Item1}")], 5);
        throw new InvalidOperationException($"{target} is still referred to by {places}. Remove those first, or pass another {nameof(RemovalMode)}.");
    }

    private void Clear(Entity referrer, AttributeInfo attribute, RemovalMode mode)
    {
        var field = new Field(Without(attribute.Type, referrer.StoredField(attribute).Reference));
        var value = Storage.Load(attribute.Type, field);
        var isOptional = referrer.EntityType.Layout.Effective(attribute).IsOptional;
        if (mode == RemovalMode.Cascade && !isOptional && (!field.IsSet || IsTooShort(value)))
            Include(referrer);
        _cleared[(referrer, attribute)] = isOptional && IsTooShort(value) && value.Count == 0 ? default : field;
    }

    /// <summary>What a field or member holds once the instances are gone; null where nothing is left.</summary>
    private object? Without(DataType type, object? stored) => stored switch
    {
        Entity instance => _leaving.Contains(instance) ? null : stored,
        object?[] members => Without((AggregateType)type.Base, members),
        IExpressValue boxed when boxed.ToValue() is { Type: NamedType named, Reference: object?[] members } =>
            named.Description.Boxer!(Storage.Load(named, new Field(Without((AggregateType)named.Base, members)))),
        _ => stored,
    };

    private object?[] Without(AggregateType type, object?[] members)
    {
        if (Instances is [{ Irregularities: null } only] && type is { Element: EntityType, HasOptionalMembers: false } && SolePlaceOf(only, members) is >= 0 and var place)
        {
            var shorter = new object?[members.Length - 1];
            Array.Copy(members, shorter, place);
            Array.Copy(members, place + 1, shorter, place, shorter.Length - place);
            return shorter;
        }

        var remaining = new object?[members.Length];
        var count = 0;
        foreach (var member in members)
        {
            if (Without(type.Element, member) is var kept && (kept is not null || type.HasOptionalMembers))
                remaining[count++] = kept;
        }

        Array.Resize(ref remaining, count);
        return remaining;
    }
}
