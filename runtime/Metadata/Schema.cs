using System.Collections.Concurrent;
using System.ComponentModel;
using SchemaGen.CompilerServices;

namespace SchemaGen.Metadata;

/// <summary>A compiled EXPRESS schema. Each declaration is described when it is first asked for.</summary>
public sealed class Schema
{
    private readonly SchemaDefinition _definition;
    private readonly NamedType?[] _types;
    private readonly Dictionary<string, int> _idsByName;
    private readonly ConcurrentDictionary<string, EntityType> _combinations = new();
    private readonly Lazy<RuleSet> _rules;

    /// <summary>Called by generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Schema(SchemaDefinition definition)
    {
        _definition = definition;
        TypeNames = definition.TypeNames.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        _types = new NamedType?[TypeNames.Count];
        AttributesByEntity = new AttributeInfo[]?[definition.EntityCount];
        _idsByName = new Dictionary<string, int>(_types.Length, StringComparer.OrdinalIgnoreCase);
        for (var id = 0; id < _types.Length; id++)
            _idsByName[TypeNames[id]] = id;
        _rules = new Lazy<RuleSet>(() => new RuleSet(this, Name, definition.DescribeRules));
    }

    /// <summary>The name after <c>SCHEMA</c>.</summary>
    public string Name => _definition.Name;

    /// <summary>Whether this is only a part of a larger schema, so that an unknown entity is unchecked and not an error.</summary>
    public bool IsPartial => _definition.IsPartial;

    /// <summary>The names of all entities and types.</summary>
    public IReadOnlyList<string> TypeNames { get; }

    /// <summary>All entities.</summary>
    public IEnumerable<EntityType> Entities => Enumerable.Range(0, _definition.EntityCount).Select(EntityAt);

    /// <summary>All entities, defined types, enumerations and selects.</summary>
    public IEnumerable<NamedType> Types => Enumerable.Range(0, _types.Length).Select(TypeAt);

    /// <summary>The schema's own global rules.</summary>
    public RuleSet Rules => _rules.Value;

    /// <summary>The declared attributes of the entities that rules have read so far, for the shortest way to them.</summary>
    internal AttributeInfo[]?[] AttributesByEntity { get; }

    internal LiteralCache<NamedType> TypesByLiteral => field ??= new(FindType);

    /// <summary>Guards every lazy description, which may ask for others.</summary>
    internal object Gate { get; } = new();

    /// <summary>The entity or type of that name, in any letter case.</summary>
    public NamedType? FindType(string name) => _idsByName.TryGetValue(name, out var id) ? TypeAt(id) : null;

    /// <summary>The entity of that name, in any letter case.</summary>
    public EntityType? FindEntity(string name) => FindType(name) as EntityType;

    /// <summary>The type of a complex instance that is all of <paramref name="entities"/> at once.</summary>
    public EntityType Combine(IEnumerable<EntityType> entities)
    {
        var all = entities.SelectMany(entity => entity.Leaves).Distinct().ToList();
        if (all.Count == 0 || all.Exists(entity => entity.Schema != this || entity.IsUnknown))
            throw new ArgumentException($"A combination takes one or more entities of {Name}.", nameof(entities));
        var leaves = all.Where(entity => !all.Exists(other => other != entity && other.Is(entity)))
            .OrderBy(entity => entity.Name, StringComparer.OrdinalIgnoreCase).ToArray();
        return leaves.Length == 1
            ? leaves[0]
            : _combinations.GetOrAdd(string.Join('+', leaves.Select(leaf => leaf.Name)), name => new EntityType(this, name, leaves));
    }

    /// <summary>The type that generated code knows by this number.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public NamedType TypeAt(int id) => _types[id] ?? CreateType(id);

    /// <summary>The entity that generated code knows by this number.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EntityType EntityAt(int id) => (EntityType)TypeAt(id);

    /// <summary>Gives a plain value the defined type or enumeration with this number, where it fits.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Value Typed(Value value, int id) =>
        TypeAt(id) is var type && ((value.Kind == type.ValueKind && value.Kind is not (ValueKind.Aggregate or ValueKind.Enumeration)) || value.Type == type)
            ? value.Retyped(type)
            : Storage.TryStore(type, value, out var field) ? Storage.Load(type, field) : value;

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal Entity CreateUnknownInstance() => _definition.CreateUnknownInstance();

    internal TypeBuilder Describe(NamedType type)
    {
        var builder = new TypeBuilder(type);
        if (type.Id >= 0)
            _definition.DescribeType(type.Id, builder);
        return builder;
    }

    private NamedType CreateType(int id)
    {
        lock (Gate)
        {
            if (_types[id] is { } created)
                return created;
            var firstEnumeration = _definition.EntityCount + _definition.SelectCount;
            NamedType type =
                id < _definition.EntityCount ? new EntityType(this, id, TypeNames[id])
                : id < firstEnumeration ? new SelectType(this, id, TypeNames[id])
                : id < firstEnumeration + _definition.EnumerationCount ? new EnumerationType(this, id, TypeNames[id])
                : new DefinedType(this, id, TypeNames[id]);
            Volatile.Write(ref _types[id], type);
            return type;
        }
    }
}
