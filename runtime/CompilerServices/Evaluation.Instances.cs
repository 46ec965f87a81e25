using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen.CompilerServices;

// The instances that rules construct belong to no model. Assigning to an attribute changes a copy,
// so that no function can change the model, or its caller's values.
public sealed partial class Evaluation
{
    /// <summary>Entity constructors that together make one entity, with their arguments.</summary>
    public T New<T>(int entity, ReadOnlySpan<(int Entity, int Index, Value Value)> values)
        where T : Entity => Construct(schema.EntityAt(entity), values).As<T>()!;

    /// <summary>Entity constructors that make a combination, with their arguments.</summary>
    public T New<T>(int[] entities, ReadOnlySpan<(int Entity, int Index, Value Value)> values)
        where T : Entity => Construct(schema.Combine(entities.Select(schema.EntityAt)), values).As<T>()!;

    /// <summary>The <c>||</c> operator.</summary>
    public Value Combine(Value left, Value right) =>
        left.AsEntity() is { } first && right.AsEntity() is { } second ? Value.Of(Copy(first, second)) : default;

    /// <summary>A copy of an instance in which one attribute differs.</summary>
    public Value With(Value owner, int entity, int index, Value value) => With(owner, Declaration(entity, index), value);

    /// <summary>A copy of an instance in which the attribute of that name differs.</summary>
    public Value With(Value owner, string name, Value value) => With(owner, owner.AsEntity()?.EntityType.FindAttribute(name), value);

    private static void StoreLeniently(Entity instance, AttributeInfo attribute, Value value)
    {
        _ = Storage.TryStore(attribute.Original.Type, value, out var field, lenient: true);
        instance.Store(attribute.Original, field);
    }

    private Entity Construct(EntityType type, ReadOnlySpan<(int Entity, int Index, Value Value)> values)
    {
        var instance = Entity.Create(type);
        foreach (var (entity, index, value) in values)
            StoreLeniently(instance, Declaration(entity, index), value);
        return instance;
    }

    private Value With(Value owner, AttributeInfo? attribute, Value value)
    {
        if (owner.AsEntity() is not { } instance || Copy(instance) is not { } copy)
            return default;
        if (attribute?.Original.Kind == AttributeKind.Explicit && copy.EntityType.Is(attribute.DeclaredBy))
            StoreLeniently(copy, attribute, value);
        return Value.Of(copy);
    }

    private Entity? Copy(Entity first, Entity? second = null)
    {
        if (first.EntityType.IsUnknown || second is { EntityType.IsUnknown: true })
            return Block(Obstacles.UnknownInstance).AsEntity();
        var type = second is null || first.EntityType.Is(second.EntityType) ? first.EntityType
            : second.EntityType.Is(first.EntityType) ? second.EntityType
            : schema.Combine([first.EntityType, second.EntityType]);
        var copy = Entity.Create(type);
        CopyFields(first, copy);
        if (second is not null)
            CopyFields(second, copy);
        return copy;
    }

    private void CopyFields(Entity source, Entity copy)
    {
        foreach (var attribute in source.EntityType.Layout.Positional)
        {
            if (source.Irregularities?.IsUnreadable(attribute.Original) == true)
                Block(Obstacles.UnreadableValue);
            else if (source.StoredField(attribute.Original) is { IsSet: true } field)
                copy.Store(attribute.Original, field);
        }
    }
}
