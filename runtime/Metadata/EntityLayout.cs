namespace SchemaGen.Metadata;

/// <summary>What an entity has once inheritance and redeclaration are worked out.</summary>
internal sealed class EntityLayout
{
    private readonly Dictionary<AttributeInfo, AttributeInfo>? _redeclared;
    private LiteralCache<AttributeInfo>? _byName;

    public EntityLayout(EntityType entity)
    {
        var lineage = new List<EntityType>();
        foreach (var supertype in entity.Supertypes)
        {
            foreach (var ancestor in supertype.Layout.Lineage)
            {
                if (!lineage.Contains(ancestor))
                    lineage.Add(ancestor);
            }
        }

        if (entity.Id >= 0)
            lineage.Add(entity);
        Lineage = [.. lineage];
        ClassChain = entity.Id < 0 ? [] : entity.Supertypes.Count == 0 ? [entity] : [.. entity.Supertypes[0].Layout.ClassChain, entity];
        Classes = ClassChain.Length == Lineage.Length ? [entity] : FindClasses(entity, lineage);
        Factory = entity.Id >= 0 && Classes.Length == 1 ? entity.Description.Factory : null;

        var all = new List<AttributeInfo>();
        foreach (var ancestor in lineage)
            all.AddRange(ancestor.DeclaredAttributes);
        All = [.. all];
        foreach (var attribute in all.FindAll(attribute => attribute.Redeclares is not null))
        {
            // Where two branches redeclare one attribute, the one that derives it decides how it is written.
            var earlier = (_redeclared ??= []).GetValueOrDefault(attribute.Original);
            if (earlier?.Kind != AttributeKind.Derived || attribute.Kind == AttributeKind.Derived)
                _redeclared[attribute.Original] = attribute;
        }

        Positional = Introduced(AttributeKind.Explicit);
        Inverses = Introduced(AttributeKind.Inverse);
    }

    public EntityType[] Lineage { get; }

    /// <summary>The entities that the C# class derives from, root first: each one's first supertype.</summary>
    public EntityType[] ClassChain { get; }

    /// <summary>The classes that together make one instance: several where a class hierarchy cannot say it all.</summary>
    public EntityType[] Classes { get; }

    /// <summary>Creates the one object of an instance that needs no more.</summary>
    public Func<Entity>? Factory { get; }

    /// <summary>Every declaration and redeclaration in the lineage.</summary>
    public AttributeInfo[] All { get; }

    public AttributeInfo[] Positional { get; }

    public AttributeInfo[] Inverses { get; }

    public bool HasRedeclarations => _redeclared is not null;

    public bool ClassDerivesFrom(EntityType entity) => Array.IndexOf(ClassChain, entity) >= 0;

    /// <summary>The declaration of <paramref name="attribute"/> that holds for this entity.</summary>
    public AttributeInfo Effective(AttributeInfo attribute) =>
        _redeclared is not null && _redeclared.TryGetValue(attribute.Original, out var redeclared) ? redeclared : attribute;

    public AttributeInfo? Find(string name) => (_byName ??= IndexNames())[name];

    private static EntityType[] FindClasses(EntityType entity, List<EntityType> lineage) =>
    [
        .. lineage
            .Where(candidate => !lineage.Exists(other => other.Supertypes.Count > 0 && other.Supertypes[0] == candidate))
            .OrderBy(candidate => candidate != entity.Leaves[0]),
    ];

    private LiteralCache<AttributeInfo> IndexNames()
    {
        var byName = new Dictionary<string, AttributeInfo>(StringComparer.OrdinalIgnoreCase);
        foreach (var attribute in All)
            byName.TryAdd(attribute.Name, Effective(attribute));
        return new LiteralCache<AttributeInfo>(byName.GetValueOrDefault);
    }

    private AttributeInfo[] Introduced(AttributeKind kind) =>
        Array.ConvertAll(Array.FindAll(All, attribute => attribute.Kind == kind && attribute.Redeclares is null), Effective);
}
