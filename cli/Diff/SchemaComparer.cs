using SchemaGen.Cli.Declarations;
using SchemaGen.Cli.Hosting;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Diff;

/// <summary>Matches the declarations of two schemas and lists those that differ.</summary>
internal sealed class SchemaComparer(ComparedSchema older, ComparedSchema newer)
{
    private readonly Spelling _spelling = new(older.Symbol.Name, newer.Symbol.Name);

    public ChangeLog CompareAll()
    {
        var comparer = new TypeComparer(_spelling, includesAllInherited: false);
        var types = Pairs.ByName(older.Symbol.Types, newer.Symbol.Types, type => type.Name)
            .OrderBy(pair => (pair.New ?? pair.Old) is not EntitySymbol).ThenBy(pair => pair.Name, StringComparer.OrdinalIgnoreCase);
        var algorithms = Pairs.ByName(older.Symbol.Algorithms, newer.Symbol.Algorithms, algorithm => algorithm.Name).OrderBy(pair => pair.Name, StringComparer.OrdinalIgnoreCase);
        return Log([.. types.Select(pair => Compare(pair.Old, pair.New, comparer)), .. algorithms.Select(pair => Compare(pair.Old, pair.New))]);
    }

    public ChangeLog CompareOne(string name)
    {
        var (old, type) = (older.Symbol.FindType(name), newer.Symbol.FindType(name));
        if ((type ?? old) is null)
            throw new ToolException($"Neither schema has an entity or type '{name}'.{Suggestions.DidYouMean(name, newer.Symbol.Types.Concat(older.Symbol.Types).Select(known => known.Name))}");
        return Log([Compare(old, type, new TypeComparer(_spelling, includesAllInherited: true))]);
    }

    private static DeclarationChange Compare(NamedTypeSymbol? old, NamedTypeSymbol? type, TypeComparer comparer) =>
        new(Declaration.KindOf((type ?? old)!), (type ?? old)!.Name, KindOf(old, type), old is null || type is null ? [] : comparer.Compare(old, type));

    private static ChangeKind KindOf(object? old, object? current) => old is null ? ChangeKind.Added : current is null ? ChangeKind.Removed : ChangeKind.Changed;

    private DeclarationChange Compare(AlgorithmSymbol? old, AlgorithmSymbol? algorithm) => new(
        Wording.Lower((algorithm ?? old)!.Kind),
        (algorithm ?? old)!.Name,
        KindOf(old, algorithm),
        old is null || algorithm is null || _spelling.Same(older.Tokens(old), newer.Tokens(algorithm)) ? []
        : _spelling.Same(old.Text, algorithm.Text) ? [new(ChangeKind.Changed, "body", "", null, null) { Summary = "changed" }]
        : [new(ChangeKind.Changed, "declaration", "", old.Text, algorithm.Text) { Summary = $"changed to: {algorithm.Text}" }]);

    private ChangeLog Log(List<DeclarationChange> declarations) =>
        new(older.Symbol.Name, newer.Symbol.Name, declarations.FindAll(declaration => declaration.Kind != ChangeKind.Changed || declaration.Changes.Count > 0));
}
