using System.Diagnostics.CodeAnalysis;
using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen.CompilerServices;

public sealed partial class Evaluation
{
    private readonly AttributeInfo[]?[] _declarations = schema.AttributesByEntity;
    private Dictionary<int, Entity[]>? _extents;

    /// <summary>Reads an attribute, given by its entity's number and its place there, of an instance that has it.</summary>
    public Value Read(Entity? instance, int entity, int index) => Read(instance, Declaration(entity, index));

    /// <summary>Reads an attribute that several entities declare; <c>?</c> where the value has none of that name.</summary>
    public Value Read(Value owner, string name) =>
        owner.AsEntity() is not { } instance ? default
        : instance.EntityType.IsUnknown ? Block(Obstacles.UnknownInstance)
        : instance.EntityType.FindAttribute(name) is { } attribute ? Read(instance, attribute)
        : default;

    /// <summary>Reads an explicit, derived or inverse attribute of an instance that has it.</summary>
    public Value Read(Entity? instance, AttributeInfo attribute) =>
        attribute.IsPlainField && instance is { IsPlain: true } ? Storage.Load(attribute.Type, instance.OwnField(attribute)) : ReadAny(instance, attribute);

    private Value ReadAny(Entity? instance, AttributeInfo attribute)
    {
        if (!Knows(instance))
            return default;
        attribute = instance.EntityType.Layout.Effective(attribute);
        if (attribute.Kind == AttributeKind.Derived)
            return attribute.Derive!(instance.PartFor(attribute.DeclaredBy)!, this);
        if (attribute.Kind == AttributeKind.Inverse)
        {
            var referrers = Referrers(instance, attribute);
            return attribute.Type is AggregateType ? referrers : referrers.Count == 1 ? referrers[0] : default;
        }

        var value = instance.Stored(attribute.Original);
        return value.Kind == ValueKind.Unreadable ? Block(Obstacles.UnreadableValue)
            : value.Kind == ValueKind.Aggregate && attribute.Type.Base is AggregateType { Kind: AggregateKind.Array, Lower.Compute: { } first }
                ? Express.AsArray(value, first(instance, this))
            : attribute.Redeclares is not null && value.HasValue ? Narrow(value, attribute.Type)
            : value;
    }

    /// <summary>Whether there is an instance and the schema knows its entity. An unknown one is an obstacle.</summary>
    public bool Knows([NotNullWhen(true)] Entity? instance)
    {
        if (instance is not { EntityType.IsUnknown: true })
            return instance is not null;
        Block(Obstacles.UnknownInstance);
        return false;
    }

    /// <summary>The instance as one of its entities; <c>?</c> where it is not one.</summary>
    public T? As<T>(Entity? instance)
        where T : Entity
    {
        if (instance is null or T)
            return (T?)instance;
        if (instance.EntityType.IsUnknown)
            Block(Obstacles.UnknownInstance);
        return instance.As<T>();
    }

    /// <summary>The value as an entity; <c>?</c> where it is not one.</summary>
    public T? As<T>(Value value)
        where T : Entity => As<T>(value.AsEntity());

    /// <summary>Every instance of an entity, as a global rule names it.</summary>
    public Value Extent(int entity)
    {
        var type = schema.EntityAt(entity);
        if (!(_extents ??= []).TryGetValue(entity, out var instances))
            _extents[entity] = instances = model?.Gather(candidate => candidate.Is(entity)) ?? [];
        if (schema.IsPartial && type.IsOpen && model is not null && model.EntityTypes.Any(candidate => candidate.IsUnknown))
            Block(Obstacles.UnknownInstance);
        return Value.Aggregate(AggregateType.Computed(AggregateKind.Set), instances, instances.Length);
    }

    /// <summary>The instances that fill an inverse, also where it holds only one.</summary>
    internal Value Referrers(Entity target, AttributeInfo inverse) =>
        Referrers(target, inverse.Referrer, inverse.Inverts!, inverse.Type as AggregateType ?? AggregateType.Computed(AggregateKind.Set));

    private Value Referrers(Entity target, EntityType type, AttributeInfo original, AggregateType result)
    {
        if (target.OwningModel is not { } owner)
            return Value.Aggregate(result.Kind, []);
        if (owner.References.Kept.FindPossible(target, type, original) is { } possible)
            Block(Obstacles.For(possible));
        return owner.References.Through(original).Of(target, type, result);
    }

    private static Value Narrow(Value value, DataType type) =>
        type is DefinedType && value.Type is not DefinedType && Storage.TryStore(type, value, out var field) ? Storage.Load(type, field) : value;

    private AttributeInfo Declaration(int entity, int index) => (_declarations[entity] ??= [.. schema.TypeAt(entity).Description.Attributes])[index];
}
