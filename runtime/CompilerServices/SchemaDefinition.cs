using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>What generated code tells the runtime about a schema.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SchemaDefinition
{
    /// <summary>The schema's name.</summary>
    public required string Name { get; init; }

    /// <summary>Entities, then selects, enumerations and defined types, apart by blanks. A name's place is its number.</summary>
    public required string TypeNames { get; init; }

    /// <summary>How many of the names are entities.</summary>
    public int EntityCount { get; init; }

    /// <summary>How many of the names are selects.</summary>
    public int SelectCount { get; init; }

    /// <summary>How many of the names are enumerations.</summary>
    public int EnumerationCount { get; init; }

    /// <summary>Whether the schema is a part of a larger one.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Describes the type with the given number.</summary>
    public required Action<int, TypeBuilder> DescribeType { get; init; }

    /// <summary>Describes the global rules.</summary>
    public required Action<RuleSetBuilder> DescribeRules { get; init; }

    /// <summary>Creates an object that fits every select, for an instance of an entity that the schema lacks.</summary>
    public required Func<Entity> CreateUnknownInstance { get; init; }
}
