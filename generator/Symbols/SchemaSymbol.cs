using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Symbols;

/// <summary>A schema in long form: with all that it interfaces, every name resolved and every expression typed.</summary>
internal sealed class SchemaSymbol(string name, Position position)
{
    private readonly Dictionary<string, NamedTypeSymbol> _byName = new(StringComparer.OrdinalIgnoreCase);

    public string Name { get; } = name;

    public Position Position => position;

    /// <summary>The namespace of the generated code.</summary>
    public string Namespace { get; set; } = "";

    /// <summary>The static class with <c>Schema</c>, <c>Create</c> and <c>Load</c>.</summary>
    public string CodeName { get; set; } = name;

    /// <summary>The namespace of its rules and metadata.</summary>
    public string InternalNamespace { get; set; } = "";

    public bool IsPartial { get; set; }

    /// <summary>Entities, then selects, enumerations and defined types. A type's place is its <see cref="NamedTypeSymbol.Id"/>.</summary>
    public IReadOnlyList<NamedTypeSymbol> Types
    {
        get;
        set
        {
            field = value;
            _byName.Clear();
            foreach (var type in value)
                _byName[type.Name] = type;
        }
    } = [];

    public IEnumerable<EntitySymbol> Entities => Types.OfType<EntitySymbol>();

    /// <summary>The functions, procedures, constants and global rules.</summary>
    public IReadOnlyList<AlgorithmSymbol> Algorithms { get; set; } = [];

    /// <summary>The entity or type of that name, in any letter case.</summary>
    public NamedTypeSymbol? FindType(string typeName) => _byName.TryGetValue(typeName, out var type) ? type : null;
}

/// <summary>A rule file, bound to one schema.</summary>
/// <param name="Name">The name after SCHEMA.</param>
/// <param name="Position">Where it begins.</param>
/// <param name="Namespace">The namespace of the generated code.</param>
/// <param name="CodeName">The static class with <c>Instance</c>.</param>
/// <param name="Schema">The schema that it is bound to.</param>
/// <param name="Algorithms">Its rules, and every function that they need, those of the schema included.</param>
internal sealed record RuleFileSymbol(
    string Name, Position Position, string Namespace, string CodeName, SchemaSymbol Schema, IReadOnlyList<AlgorithmSymbol> Algorithms)
{
    public string InternalNamespace => $"{Namespace}.{CodeName}Internals";
}
