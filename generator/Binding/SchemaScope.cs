using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>The names that one schema's text can use: its own, and those that it interfaces.</summary>
internal sealed class SchemaScope(string name)
{
    private Dictionary<string, object>? _visible;
    private ILookup<string, EnumerationSymbol>? _enumerationsByItem;

    public string Name => name;

    /// <summary>Each is a <see cref="NamedTypeSymbol"/>, an <see cref="AlgorithmSymbol"/> or a <see cref="BrokenSyntax"/>.</summary>
    public Dictionary<string, object> Own { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<(InterfaceSyntax Clause, SchemaScope From)> Interfaces { get; } = [];

    public IReadOnlyDictionary<string, object> Visible => _visible ??= Gather([]);

    /// <summary>The scope of a schema that is bound already, for a rule file to use.</summary>
    public static SchemaScope Of(SchemaSymbol schema)
    {
        var scope = new SchemaScope(schema.Name);
        foreach (var algorithm in schema.Algorithms)
            scope.Own[algorithm.Name] = algorithm;
        foreach (var type in schema.Types)
            scope.Own[type.Name] = type;
        return scope;
    }

    public object? Find(string symbolName) => Visible.TryGetValue(symbolName, out var symbol) ? symbol : null;

    public IEnumerable<string> NamesOf<TSymbol>() => Visible.Where(entry => entry.Value is TSymbol).Select(entry => entry.Key);

    public EnumerationSymbol? FindEnumerationWith(string item) =>
        (_enumerationsByItem ??= Visible.Values.OfType<EnumerationSymbol>()
            .SelectMany(enumeration => enumeration.Items.Select(each => (each, enumeration)))
            .ToLookup(pair => pair.each, pair => pair.enumeration, StringComparer.OrdinalIgnoreCase))[item].FirstOrDefault();

    // Schemas may interface each other in a circle, so each whole one is visited once, and single items are followed by name.
    private Dictionary<string, object> Gather(HashSet<SchemaScope> visited)
    {
        var visible = new Dictionary<string, object>(Own, StringComparer.OrdinalIgnoreCase);
        visited.Add(this);
        foreach (var (clause, from) in Interfaces)
        {
            var entries = clause.Items.Count > 0 ? clause.Items.Select(item => new KeyValuePair<string, object?>(item.Alias.Text, from.Follow(item.Name.Text, [])))
                : visited.Contains(from) ? []
                : from.Gather(visited).Select(entry => new KeyValuePair<string, object?>(entry.Key, entry.Value));
            foreach (var entry in entries.Where(entry => entry.Value is not null && !visible.ContainsKey(entry.Key)))
                visible[entry.Key] = entry.Value!;
        }

        return visible;
    }

    private object? Follow(string symbolName, HashSet<(SchemaScope, string)> visited) =>
        Own.TryGetValue(symbolName, out var own) ? own
        : !visited.Add((this, symbolName)) ? null
        : Interfaces.Select(link => link.Clause.Items.Count == 0 ? link.From.Follow(symbolName, visited)
            : link.Clause.Items.FirstOrDefault(item => item.Alias.Is(symbolName)).Name is { } original ? link.From.Follow(original.Text, visited)
            : null).FirstOrDefault(symbol => symbol is not null);
}
