using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen.CompilerServices;

public sealed partial class Evaluation
{
    private Dictionary<string, (EntityType Entity, AttributeInfo Attribute)?>? _roles;
    private (string? Text, (EntityType Entity, AttributeInfo Attribute)? Found) _lastRole;
    private Dictionary<int, object[]>? _users;

    /// <summary>USEDIN. An empty role stands for every role.</summary>
    public Value UsedIn(Value used, string? role)
    {
        if (!used.HasValue || role is null)
            return default;
        if (used.AsEntity() is not { OwningModel: { } owner } target)
            return Value.Aggregate(AggregateKind.Bag, []);
        if (role.Length == 0)
            return UsersOf(owner, target);
        if (!ReferenceEquals(role, _lastRole.Text))
            _lastRole = (role, (_roles ??= []).TryGetValue(role, out var known) ? known : _roles[role] = FindRole(role));
        var found = _lastRole.Found;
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

    // The STEP protocols ask this of the same instances millions of times, and each answer takes a look at every attribute.
    private Value UsersOf(Model owner, Entity target)
    {
        NoteKeptReferences(owner, target);
        if (!(_users ??= []).TryGetValue(target.Ordinal, out var users))
            _users[target.Ordinal] = users = [.. owner.References.To(target).Select(reference => reference.Referrer)];
        return Value.Aggregate(AggregateType.Computed(AggregateKind.Bag), users, users.Length);
    }

    private IEnumerable<(Entity Referrer, AttributeInfo Attribute)> AllReferences(Model owner, Entity target)
    {
        NoteKeptReferences(owner, target);
        return owner.References.To(target);
    }

    private void NoteKeptReferences(Model owner, Entity target)
    {
        if (owner.References.Kept.To(target).FirstOrDefault() is { } kept)
            Block(Obstacles.For(kept));
    }

    private (EntityType, AttributeInfo)? FindRole(string role) =>
        role.Split('.') is [var schemaName, var entityName, var attributeName]
        && schema.FindEntity(entityName) is { } entity
        && QualifiedNames(entity).Contains($"{schemaName}.{entityName}", StringComparer.OrdinalIgnoreCase)
        && entity.FindAttribute(attributeName) is { Original.Kind: AttributeKind.Explicit } attribute
            ? (entity, attribute.Original)
            : null;
}
