using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen.CompilerServices;

// The instances that rules construct belong to no model. Assigning to an attribute changes a copy,
// so that no function can change the model, or its caller's values.
public sealed partial class Evaluation
{
    /// <summary>A new instance of one entity.</summary>
    public Entity New(int entity) => Entity.Create(schema.EntityAt(entity));

    /// <summary>A new instance of several entities at once.</summary>
    public Entity New(params int[] entities) => Entity.Create(schema.Combine(entities.Select(schema.EntityAt)));

    /// <summary>Gives a new instance one of its constructor's arguments.</summary>
    public Entity Init(Entity instance, int entity, int index, Value value)
    {
        StoreLeniently(instance, Declaration(entity, index), value);
        return instance;
    }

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
