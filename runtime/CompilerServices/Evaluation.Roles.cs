using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen.CompilerServices;

public sealed partial class Evaluation
{
    private Dictionary<string, (EntityType Entity, AttributeInfo Attribute)?>? _roles;

    /// <summary>USEDIN. An empty role stands for every role.</summary>
    public Value UsedIn(Value used, string? role)
    {
        if (!used.HasValue || role is null)
            return default;
        if (used.AsEntity() is not { OwningModel: { } owner } target)
            return Value.Aggregate(AggregateKind.Bag, []);
        if (role.Length == 0)
            return Value.Aggregate(AggregateKind.Bag, [.. AllReferences(owner, target).Select(reference => Value.Of(reference.Referrer))]);
        if (!(_roles ??= []).TryGetValue(role, out var found))
            _roles[role] = found = FindRole(role);
        if (found is var (entity, attribute))
            return Referrers(target, entity, attribute, AggregateType.Computed(AggregateKind.Set)).Retyped(AggregateType.Computed(AggregateKind.Bag));
        if (schema.IsPartial && owner.References.Kept.To(target).Any())
            Block(Obstacles.UnknownInstance);
        return Value.Aggregate(AggregateKind.Bag, []);
    }

    /// <summary>ROLESOF.</summary>
    public Value RolesOf(Value used) =>
        !used.HasValue ? default
        : used.AsEntity() is not { OwningModel: { } owner } target ? NameSet([])
        : NameSet(AllReferences(owner, target).SelectMany(reference =>
            QualifiedNames(reference.Attribute.DeclaredBy).Select(entity => $"{entity}.{reference.Attribute.Name}")));

    private IEnumerable<(Entity Referrer, AttributeInfo Attribute)> AllReferences(Model owner, Entity target)
    {
        if (owner.References.Kept.To(target).FirstOrDefault() is { } kept)
            Block(Obstacles.For(kept));
        return owner.References.To(target);
    }

    private (EntityType, AttributeInfo)? FindRole(string role) =>
        role.Split('.') is [var schemaName, var entityName, var attributeName]
        && schema.FindEntity(entityName) is { } entity
        && QualifiedNames(entity).Contains($"{schemaName}.{entityName}", StringComparer.OrdinalIgnoreCase)
        && entity.FindAttribute(attributeName) is { Original.Kind: AttributeKind.Explicit } attribute
            ? (entity, attribute.Original)
            : null;
}
