using System.Runtime.CompilerServices;
using SchemaGen.Metadata;
using SchemaGen.Threading;

namespace SchemaGen;

/// <summary>The instances of one file. Any number of threads may read a model while none changes it.</summary>
public sealed partial class Model
{
    private readonly InstanceList _instances = new();
    private readonly NameIndex _byId = new();
    private readonly Dictionary<EntityType, Extent> _extents = [];
    private readonly Extent?[] _extentsById;
    private long _lowestId = long.MaxValue;
    private long _highestId;
    private int _nextOrdinal;

    /// <summary>Creates an empty model.</summary>
    public Model(Schema schema)
    {
        Schema = schema;
        Header = new Header { Schemas = [schema.Name.ToUpperInvariant()] };
        _extentsById = new Extent?[schema.TypeNames.Count];
        References = new ReferenceIndex(this);
    }

    /// <summary>The schema that the instances follow.</summary>
    public Schema Schema { get; }

    /// <summary>What the file says about itself.</summary>
    public Header Header { get; internal set; }

    /// <summary>All instances, in the order in which they were read or added. A loop over them may edit the model.</summary>
    public IReadOnlyList<Entity> Instances => _instances;

    /// <summary>The entities that have an instance of exactly their type, unknown ones included.</summary>
    public IEnumerable<EntityType> EntityTypes => _extents.Keys;

    internal List<Entity> InstanceList => _instances.Items;

    /// <summary>What was found while the file was read, such as damaged records. Validation reports these and all the rest.</summary>
    public IReadOnlyList<Finding> LoadFindings => ReadingFindings;

    internal ReferenceIndex References { get; }

    /// <summary>What a reader found: all but misfit attribute values, which their instances keep.</summary>
    internal List<Finding> ReadingFindings { get; } = [];

    /// <summary>Those of <see cref="ReadingFindings"/> whose instance has not been removed.</summary>
    internal IEnumerable<Finding> StandingFindings => ReadingFindings.Where(finding => finding.Instance is not { } id || Find(id) is not null);

    /// <summary>The instance with that number.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public Entity this[long id] => Find(id) ?? throw new KeyNotFoundException($"The model has no instance #{id}.");

    /// <summary>The instance with that number, or null.</summary>
    public Entity? Find(long id) => _byId.Find(id);

    /// <summary>The instances of a class or select, subtypes included, in order. Later edits do not change the list.</summary>
    public IReadOnlyList<T> All<T>()
        where T : class =>
        Array.ConvertAll(Gather(type => type.IsUnknown ? typeof(T) == typeof(Entity) : _extents[type][0].As<T>() is not null), instance => instance.As<T>()!);

    /// <summary>The instances of an entity or select, as <see cref="All{T}"/> gives them.</summary>
    public IReadOnlyList<Entity> All(NamedType type) => Gather(candidate => candidate.Is(type));

    /// <summary>The instances of the entity or select of that name; none where the schema has no such name.</summary>
    public IReadOnlyList<Entity> All(string typeName) => Schema.FindType(typeName) is { } type ? All(type) : [];

    /// <summary>The instances of exactly this type.</summary>
    internal List<Entity> Extent(EntityType type) => _extents[type].Items;

    internal Entity[] Gather(Func<EntityType, bool> isWanted)
    {
        var wanted = new List<List<Entity>>();
        var count = 0;
        foreach (var (type, extent) in _extents)
        {
            if (!isWanted(type))
                continue;
            wanted.Add(extent.Items);
            count += extent.Count;
        }

        var gathered = new Entity[count];
        count = 0;
        foreach (var extent in wanted)
        {
            extent.CopyTo(gathered, count);
            count += extent.Count;
        }

        if (wanted.Count > 1)
            Array.Sort(Array.ConvertAll(gathered, instance => instance.Ordinal), gathered);
        return gathered;
    }

    internal void Reserve(int count) => _instances.Reserve(count);

    /// <summary>Takes an instance in without looking at its values, as a reader does. It calls <see cref="Index"/> after the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Append(Entity instance, long id, int line)
    {
        Admit(instance, id, line).Expected++;
        _lowestId = Math.Min(_lowestId, id);
    }

    /// <summary>Makes the instances of a file findable. One that repeats a number is kept, and references go to the first.</summary>
    internal void Index(int maxThreads, Action<Entity, Entity> onRepeat)
    {
        foreach (var extent in _extents.Values)
            extent.Reserve(extent.Expected);
        Jobs.Run(2, _instances.Count < 100_000 ? 1 : maxThreads, () => job =>
        {
            if (job == 0)
                _byId.Fill(_instances.Items, _lowestId, _highestId, onRepeat);
            else
                FillExtents();
        });
    }

    /// <summary>Keeps new instances clear of a number that kept text uses, such as that of a dangling reference.</summary>
    internal void ReserveId(long id) => _highestId = Math.Max(_highestId, id);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillExtents()
    {
        foreach (var instance in _instances.Items)
            ExtentOf(instance.EntityType).Items.Add(instance);
    }

    /// <returns>The extent that the instance belongs in.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Extent Admit(Entity instance, long id, int line)
    {
        var extent = ExtentOf(instance.EntityType);
        instance.Place(extent.Standing, id, line, _nextOrdinal++);
        _instances.Add(instance);
        ReserveId(id);
        return extent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Extent ExtentOf(EntityType type) => (type.Id >= 0 ? _extentsById[type.Id] : _extents.GetValueOrDefault(type)) ?? AddExtent(type);

    private Extent AddExtent(EntityType type)
    {
        References.NoteNewType();
        var extent = _extents[type] = new Extent(type, this);
        return type.Id >= 0 ? _extentsById[type.Id] = extent : extent;
    }

    private void RemoveExtent(EntityType type)
    {
        _extents.Remove(type);
        if (type.Id >= 0)
            _extentsById[type.Id] = null;
    }
}
