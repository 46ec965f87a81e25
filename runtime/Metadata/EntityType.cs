namespace SchemaGen.Metadata;

/// <summary>An <c>ENTITY</c>, a combination of entities, or a name that a file uses and the schema lacks.</summary>
public sealed class EntityType : NamedType
{
    /// <summary>The name of the unknown entity that stands for a record whose own is damaged.</summary>
    internal const string Illegible = "(ILLEGIBLE)";

    private EntityType[]? _supertypes;
    private EntityLayout? _layout;
    private Standing? _unplaced;

    internal EntityType(Schema schema, int id, string name)
        : base(schema, id, name, ValueKind.Entity) => IsUnknown = id < 0;

    internal EntityType(Schema schema, string name, EntityType[] leaves)
        : base(schema, -1, name, ValueKind.Entity)
    {
        _supertypes = leaves;
        IsComplex = true;
    }

    /// <summary>Whether the schema lacks this entity. Its instances are kept as they were read.</summary>
    public bool IsUnknown { get; }

    /// <summary>Whether this is a combination, whose <see cref="Supertypes"/> are the entities combined.</summary>
    public bool IsComplex { get; }

    /// <summary>Whether an instance must also be of a subtype.</summary>
    public bool IsAbstract => Description.IsAbstract;

    /// <summary>The direct supertypes.</summary>
    public IReadOnlyList<EntityType> Supertypes => _supertypes ??= Array.ConvertAll(Description.SupertypeIds, Schema.EntityAt);

    /// <summary>Each supertype once, in Part 21 order, and last the entity itself unless it is a combination.</summary>
    public IReadOnlyList<EntityType> Lineage => Layout.Lineage;

    /// <summary>The attributes and redeclarations of every kind that this entity itself declares.</summary>
    public IReadOnlyList<AttributeInfo> DeclaredAttributes => Description.Attributes;

    /// <summary>One attribute for each value of a Part 21 record, as last redeclared. A derived one is written <c>*</c>.</summary>
    public IReadOnlyList<AttributeInfo> Attributes => Layout.Positional;

    /// <summary>The inverse attributes, inherited ones included.</summary>
    public IReadOnlyList<AttributeInfo> Inverses => Layout.Inverses;

    /// <summary>The UNIQUE rules declared here.</summary>
    public IReadOnlyList<UniqueRule> UniqueRules => Description.UniqueRules;

    internal EntityLayout Layout => _layout ?? Lay();

    /// <summary>Whether one class holds all of it, and it redeclares nothing. False until the layout is known.</summary>
    internal bool IsPlain { get; private set; }

    /// <summary>The standing of a regular instance that is in no model.</summary>
    internal Standing Unplaced => _unplaced ??= new Standing(this, null);

    internal IReadOnlyList<EntityType> Leaves => IsComplex ? Supertypes : [this];

    private protected override IEnumerable<NamedType> Parents => Supertypes;

    /// <summary>The explicit, derived or inverse attribute of that name, in any letter case, as last redeclared.</summary>
    public AttributeInfo? FindAttribute(string name) => Layout.Find(name);

    /// <summary>Creates an instance with nothing set, which belongs to no model.</summary>
    public Entity CreateInstance() => Entity.Create(this);

    /// <summary>The type for instances of an entity that <paramref name="schema"/> lacks.</summary>
    internal static EntityType Unknown(Schema schema, string name) => new(schema, -1, name);

    private EntityLayout Lay()
    {
        var layout = new EntityLayout(this);
        IsPlain = layout is { Factory: not null, HasRedeclarations: false };
        return _layout = layout;
    }
}
