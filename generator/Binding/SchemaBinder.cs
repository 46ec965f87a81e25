using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>Runs the steps of binding in their order, for a schema or for a rule file.</summary>
internal static class SchemaBinder
{
    /// <param name="context">Collects the problems.</param>
    /// <param name="syntax">The schema.</param>
    /// <param name="interfaced">The schemas that it interfaces, at any remove.</param>
    /// <param name="roots">What to cut the schema down to; null for all of it.</param>
    public static SchemaSymbol BindSchema(BindingContext context, SchemaSyntax syntax, IReadOnlyList<SchemaSyntax> interfaced, IReadOnlyList<Root>? roots)
    {
        context.IsPartial = roots is not null || interfaced.Append(syntax).Any(schema => schema.OpenTypes is not null);
        var declarations = BindAll(context, syntax, interfaced);
        var scope = context.Scopes[0];
        foreach (var (schema, owner) in interfaced.Prepend(syntax).Zip(context.Scopes, (schema, owner) => (schema, owner)))
        {
            foreach (var open in (schema.OpenTypes ?? []).Select(name => context.Resolve<NamedTypeSymbol>(name, owner)).OfType<NamedTypeSymbol>())
                open.IsOpen = true;
        }

        var needs = new Needs(followsInverses: roots is null);
        foreach (var symbol in roots is null ? scope.Visible.Values : ResolveRoots(context, syntax, roots))
            needs.Add(symbol);
        foreach (var rule in declarations.Algorithms.Select(algorithm => algorithm.Symbol).Where(algorithm => algorithm.Kind == AlgorithmKind.Rule))
        {
            if (rule.Populations.Count > 0 && rule.Populations.All(needs.Contains))
                needs.Add(rule);
        }

        return LongForm.Assemble(context, syntax.Name, needs, declarations.Algorithms.Select(algorithm => algorithm.Symbol));
    }

    /// <returns>The rules, and every function that they need.</returns>
    public static IReadOnlyList<AlgorithmSymbol> BindRuleFile(BindingContext context, SchemaSyntax syntax, IReadOnlyList<SchemaSyntax> libraries)
    {
        context.IsPartial = context.Target!.IsPartial;
        var own = BindAll(context, syntax, libraries).Algorithms;
        var needs = new Needs(followsInverses: false, followsTypes: false);
        foreach (var rule in own.Where(algorithm => algorithm.Symbol.Kind == AlgorithmKind.Rule && algorithm.Scope == context.Scopes[0]))
            needs.Add(rule.Symbol);
        return [.. own.Select(algorithm => algorithm.Symbol).Concat(context.Target.Algorithms).Where(needs.Contains)];
    }

    private static Declarations BindAll(BindingContext context, SchemaSyntax syntax, IReadOnlyList<SchemaSyntax> others)
    {
        var declarations = new Declarations(context, syntax, others);
        var types = new TypeBinder(context, declarations.Types);
        types.BindShapes();
        new HierarchyBinder(context, declarations).Bind();
        var entities = declarations.Entities.OrderBy(entity => entity.Symbol.Lineage.Count)
            .Select(entity => new EntityBinder(context, entity.Symbol, entity.Syntax, entity.Scope)).ToList();
        entities.ForEach(entity => entity.DeclareAttributes());
        entities.ForEach(entity => entity.BindReferencesToAttributes());
        foreach (var (symbol, algorithm, scope) in declarations.Algorithms)
            context.UnboundBodies[symbol] = new AlgorithmBinder(symbol, algorithm, new ExpressionBinder(context, scope)).BindBody;

        // Functions go before the rules that call them, which look inside to see what a finding should show.
        foreach (var algorithm in declarations.Algorithms.OrderBy(algorithm => algorithm.Symbol.Kind == AlgorithmKind.Rule))
            context.EnsureBound(algorithm.Symbol);
        types.BindExpressions();
        entities.ForEach(entity => entity.BindExpressions());
        return declarations;
    }

    private static IEnumerable<object> ResolveRoots(BindingContext context, SchemaSyntax syntax, IReadOnlyList<Root> roots)
    {
        var scope = context.Scopes[0];
        foreach (var root in roots)
        {
            if (scope.Find(root.Name) is { } symbol)
                yield return symbol;
            else if (!root.IsFromView)
                context.Report(syntax.Name.Position, Descriptors.InvalidMetadata, $"Roots names '{root.Name}', which is neither in {scope.Name} nor a view file of the project.{Suggestions.DidYouMean(root.Name, scope.NamesOf<NamedTypeSymbol>())}");
        }
    }
}

/// <summary>A name to keep when a schema is cut down. A view may mention names that its schema lacks, and says so itself.</summary>
internal sealed record Root(string Name, bool IsFromView);
