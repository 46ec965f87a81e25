using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Binding;

/// <summary>What the binders of one schema or rule file share.</summary>
internal sealed class BindingContext(CancellationToken cancellation)
{
    private ILookup<string, AttributeSymbol>? _attributesByName;

    public CancellationToken Cancellation => cancellation;

    public List<Problem> Problems { get; } = [];

    /// <summary>The schema being compiled, then those that it interfaces.</summary>
    public List<SchemaScope> Scopes { get; } = [];

    /// <summary>Every entity and type in reach, whether or not it ends up in the schema.</summary>
    public List<NamedTypeSymbol> Types { get; } = [];

    /// <summary>The algorithms whose bodies are not bound yet. A constant is bound when first used, so that its value can be folded.</summary>
    public Dictionary<AlgorithmSymbol, Action> UnboundBodies { get; } = [];

    /// <summary>For a rule file: the schema names in its text that stand for the schema that it is bound to.</summary>
    public HashSet<string> ReboundSchemaNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>For a rule file: the schema that it is bound to.</summary>
    public SchemaSymbol? Target { get; init; }

    public bool IsPartial { get; set; }

    /// <summary>Whether a syntax error may have cost a declaration or an attribute, so that a missing name is no news.</summary>
    public bool HasSyntaxErrors { get; init; }

    /// <summary>How deep the binder is in the current expression, constants that it leads to included.</summary>
    public int ExpressionDepth { get; set; }

    /// <summary>How many parts of the current expression are bound.</summary>
    public int ExpressionSize { get; set; }

    public void EnsureBound(AlgorithmSymbol algorithm)
    {
        if (UnboundBodies.TryGetValue(algorithm, out var bind) && UnboundBodies.Remove(algorithm))
            bind();
    }

    public void Report(Position position, DiagnosticDescriptor descriptor, string message) => Problems.Add(Problem.At(position, descriptor, message));

    /// <summary>Reports a mistake in a rule or a function, and gives the reason that results will show.</summary>
    public string ReportUnchecked(Mistake mistake, string consequence)
    {
        if (!HasSyntaxErrors)
            Report(mistake.Position, Descriptors.UncheckedRule, $"{mistake.Message} {consequence}");
        return $"it could not be compiled ({mistake.Position.FileName}, line {mistake.Position.Line}: {mistake.Message.TrimEnd('.')})";
    }

    public IEnumerable<AttributeSymbol> AttributesNamed(string name) =>
        (_attributesByName ??= Types.OfType<EntitySymbol>().SelectMany(entity => entity.Attributes).ToLookup(attribute => attribute.Name, StringComparer.OrdinalIgnoreCase))[name];

    /// <summary>Resolves the name of an entity or type in a declaration, or reports that there is none.</summary>
    public TSymbol? Resolve<TSymbol>(NameSyntax name, SchemaScope scope)
        where TSymbol : NamedTypeSymbol
    {
        var found = scope.Find(name.Text);
        var wanted = typeof(TSymbol) == typeof(EntitySymbol) ? "entity" : typeof(TSymbol) == typeof(SelectSymbol) ? "select" : typeof(TSymbol) == typeof(EnumerationSymbol) ? "enumeration" : "type or entity";
        if (found is not (TSymbol or BrokenSyntax))
            Report(name.Position, Descriptors.UnknownName, $"There is no {wanted} '{name.Text}'.{Suggestions.DidYouMean(name.Text, scope.NamesOf<TSymbol>())}");
        return found as TSymbol;
    }
}
