using SchemaGen.Metadata;

namespace SchemaGen.Tests.StructuralView;

/// <summary>Well-typed instances of every entity, with values from so few choices that rules fail as often as they hold.</summary>
internal sealed class RandomModel(Schema schema, int seed)
{
    private const int MostDepth = 5;

    private static readonly double[] Reals = [-1, 0, 0, 0.5, 1, 1, 2, 3, 4, 20];
    private static readonly int[] Integers = [-1_000_000, -60, -1, 0, 0, 1, 1, 2, 3, 59, 101];
    private static readonly string[] Texts = ["A", "B", "Vertex", "Edge", "Path", "Face", "Shell", "Undefined"];

    private readonly Random _random = new(seed);
    private readonly Sketch _sketch = new(schema);
    private readonly Dictionary<EntityType, List<Token>> _made = schema.Entities.ToDictionary(entity => entity, _ => new List<Token>());
    private readonly ILookup<EntityType, EntityType> _concreteSubtypes = schema.Entities.Where(entity => !entity.IsAbstract)
        .SelectMany(entity => entity.Lineage, (entity, supertype) => (entity, supertype)).ToLookup(pair => pair.supertype, pair => pair.entity);

    public Sketch Build(int instancesPerEntity)
    {
        for (var round = 0; round < instancesPerEntity; round++)
        {
            foreach (var entity in schema.Entities.Where(entity => !entity.IsAbstract))
                Create(entity, 0);
        }

        return _sketch;
    }

    private Token Create(EntityType entity, int depth)
    {
        var values = entity.Attributes
            .Where(attribute => attribute.Kind == AttributeKind.Explicit && _random.Next(100) >= (attribute.IsOptional ? 45 : 3))
            .Where(attribute => attribute.Name != "OwnerHistory")
            .ToDictionary(attribute => attribute.Name, attribute => ValueOf(attribute.Type, depth));
        var instance = _sketch.Add(entity, values);
        foreach (var supertype in entity.Lineage)
            _made[supertype].Add(instance);
        return instance;
    }

    private object ValueOf(DataType type, int depth) => type switch
    {
        EntityType entity => InstanceOf(entity, depth),
        SelectType select => Chosen(Pick(select.Alternatives), depth),
        EnumerationType enumeration => Token.Item(enumeration.Items.Contains("USERDEFINED") && _random.Next(4) == 0 ? "USERDEFINED" : Pick(enumeration.Items)),
        DefinedType defined => ValueOf(defined.Underlying, depth),
        AggregateType aggregate => Members(aggregate, depth),
        SimpleType { IsFixed: true } text => $"{_random.Next(1_000_000)}".PadLeft((int)text.Width, '0'),
        SimpleType { Name: "STRING" } => Pick(Texts),
        SimpleType { Name: "INTEGER" } => Pick(Integers),
        SimpleType { Name: "BOOLEAN" or "LOGICAL" } => _random.Next(2) == 0,
        SimpleType { Name: "BINARY" } => new Token("\"0F\""),
        _ => Pick(Reals),
    };

    private Token Chosen(NamedType alternative, int depth) => alternative is EntityType entity
        ? InstanceOf(entity, depth)
        : new Token($"{alternative.Name.ToUpperInvariant()}({Sketch.Write(ValueOf(alternative, depth))})");

    private List<object> Members(AggregateType aggregate, int depth)
    {
        var fewest = aggregate.Kind == AggregateKind.Array ? aggregate.UpperBound : aggregate.LowerBound;
        var count = _random.NextInt64(fewest.Value, (aggregate.UpperBound ?? fewest.Value + 2) + 1);
        return [.. Enumerable.Range(0, (int)count).Select(_ => ValueOf(aggregate.Element, depth))];
    }

    // References only go backward, so there is no cycle. Recent instances are reused, so that inverses fill up.
    private Token InstanceOf(EntityType entity, int depth)
    {
        var made = _made[entity];
        return made.Count == 0 || (depth < MostDepth && _random.Next(depth + 2) == 0)
            ? Create(Pick(_concreteSubtypes[entity].ToList()), depth + 1)
            : made[^(1 + _random.Next(Math.Min(made.Count, 4)))];
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];
}
