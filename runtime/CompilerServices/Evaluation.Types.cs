using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen.CompilerServices;

public sealed partial class Evaluation
{
    private Dictionary<DataType, Value>? _typeNames;

    /// <summary><c>'X.Y' IN TYPEOF(instance)</c>.</summary>
    public Truth Is(Entity? instance, int type)
    {
        if (instance is null)
            return false;
        if (instance.EntityType.IsUnknown && MightHoldUnknown(schema.TypeAt(type)))
            Block(Obstacles.UnknownInstance);
        return instance.EntityType.Is(type);
    }

    /// <summary><c>'X.Y' IN TYPEOF(value)</c>.</summary>
    public Truth Is(Value value, int type) => value.AsEntity() is { } instance ? Is(instance, type) : value.Type is NamedType named && named.Is(type);

    /// <summary>TYPEOF.</summary>
    public Value TypeOf(Value value)
    {
        if (value.Type is not { } type)
            return Value.Aggregate(AggregateKind.Set, []);
        if (type is EntityType { IsUnknown: true })
            Block(Obstacles.UnknownInstance);
        if (!(_typeNames ??= []).TryGetValue(type, out var names))
            _typeNames[type] = names = NameSet([.. (type as NamedType)?.Generalizations.SelectMany(QualifiedNames) ?? [], .. BuiltInNames(type.Base)]);
        return names;
    }

    /// <summary>Gives a plain value the defined type that its variable or attribute is declared with.</summary>
    public Value Typed(Value value, int type) => schema.Typed(value, type);

    /// <summary>An enumeration item, by its place.</summary>
    public Value Item(long? ordinal, int enumeration) => ordinal is { } known ? new Value(schema.TypeAt(enumeration), null, known) : default;

    /// <summary>The place that an item has in an enumeration, which may be an extension of its own.</summary>
    public int? Ordinal(Value item, int enumeration) =>
        item.Kind == ValueKind.Enumeration ? Storage.Ordinal((EnumerationType)schema.TypeAt(enumeration), item) : null;

    private static bool MightHoldUnknown(NamedType type) =>
        type is EntityType ? type.IsOpen : type is SelectType select && (select.Description.IsOpen || select.Alternatives.Any(MightHoldUnknown));

    private static Value NameSet(IEnumerable<string> names) =>
        Value.Aggregate(AggregateKind.Set, [.. names.Select(name => new Value(SimpleType.TypeName, name.ToUpperInvariant(), 0)).Distinct()]);

    private static string[] QualifiedNames(NamedType type) =>
        type.Description.OriginSchema is { } origin ? [$"{origin}.{type.Name}", $"{type.Schema.Name}.{type.Name}"] : [$"{type.Schema.Name}.{type.Name}"];

    private static string[] BuiltInNames(DataType type) => type switch
    {
        SimpleType { Name: "INTEGER" } => ["INTEGER", "REAL", "NUMBER"],
        SimpleType { Name: "REAL" or "NUMBER" } => ["REAL", "NUMBER"],
        SimpleType { Name: "BOOLEAN" } => ["BOOLEAN", "LOGICAL"],
        SimpleType simple => [simple.Name],
        AggregateType { Kind: AggregateKind.Set } => ["SET", "BAG"],
        AggregateType { Kind: not AggregateKind.Aggregate } aggregate => [aggregate.Kind.ToString()],
        _ => [],
    };
}
