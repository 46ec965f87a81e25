using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>Binds defined types, enumerations and selects.</summary>
internal sealed class TypeBinder(BindingContext context, List<Declared<NamedTypeSymbol, TypeDeclarationSyntax>> types)
{
    public const int DeepestDefinition = 100;

    private readonly Dictionary<SchemaScope, TypeResolver> _resolvers = context.Scopes.ToDictionary(
        scope => scope, scope => new TypeResolver(name => context.Resolve<NamedTypeSymbol>(name, scope)));

    public void BindShapes()
    {
        var bases = new Dictionary<NamedTypeSymbol, NamedTypeSymbol>();
        foreach (var (symbol, syntax, scope) in types)
        {
            var listed = syntax.Underlying as ListedTypeSyntax;
            if (symbol is DefinedTypeSymbol defined)
                defined.Underlying = _resolvers[scope].Resolve(syntax.Underlying);
            else if (symbol is EnumerationSymbol enumeration)
                BindItems(enumeration, listed!);
            else
                ((SelectSymbol)symbol).Members = ResolveMembers(listed?.Items ?? [((NamedTypeSyntax)syntax.Underlying).Name], scope);
            if (listed?.BasedOn is { } name
                && (symbol is SelectSymbol ? context.Resolve<SelectSymbol>(name, scope) : (NamedTypeSymbol?)context.Resolve<EnumerationSymbol>(name, scope)) is { } extended)
            {
                bases[symbol] = extended;
            }
        }

        foreach (var defined in types.Select(type => type.Symbol).OfType<DefinedTypeSymbol>())
            CutCycle(defined);
        ShareExtensions(bases);
        LinkSelects();
    }

    public void BindExpressions()
    {
        foreach (var resolver in _resolvers)
            resolver.Value.BindBounds(new ExpressionBinder(context, resolver.Key));
        foreach (var (symbol, syntax, scope) in types)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            symbol.WhereRules = WhereRuleBinder.Bind(syntax.WhereRules, symbol.Name, new ExpressionBinder(context, scope, symbol));
        }
    }

    private NamedTypeSymbol[] ResolveMembers(IEnumerable<NameSyntax> names, SchemaScope scope) =>
        [.. names.Select(name => context.Resolve<NamedTypeSymbol>(name, scope)).OfType<NamedTypeSymbol>().Distinct()];

    private void BindItems(EnumerationSymbol enumeration, ListedTypeSyntax syntax)
    {
        var items = new List<string>();
        foreach (var item in syntax.Items)
        {
            if (items.Exists(item.Is))
                context.Report(item.Position, Descriptors.DuplicateName, $"{enumeration} already has the item '{item.Text}'.");
            else
                items.Add(item.Text.ToUpperInvariant());
        }

        enumeration.Items = items;
    }

    private void CutCycle(DefinedTypeSymbol type)
    {
        TypeSymbol? layer = type;
        for (var depth = 0; layer is not null; depth++)
        {
            layer = (layer as DefinedTypeSymbol)?.Underlying ?? (layer as AggregateTypeSymbol)?.Element;
            if (layer != type && depth < DeepestDefinition)
                continue;
            context.Report(
                type.Position,
                layer == type ? Descriptors.InvalidDeclaration : Descriptors.LimitExceeded,
                layer == type ? $"{type} is defined in terms of itself." : $"{type} is defined through more than {DeepestDefinition} other types.");
            type.Underlying = SimpleTypeSymbol.Generic;
            return;
        }
    }

    // An extension has the items of its bases, and a base those of all its extensions; extensions do not share with each other.
    private static void ShareExtensions(Dictionary<NamedTypeSymbol, NamedTypeSymbol> bases)
    {
        var involved = bases.Keys.Concat(bases.Values).Distinct().ToList();
        var ownItems = involved.OfType<EnumerationSymbol>().ToDictionary(type => (NamedTypeSymbol)type, type => type.Items);
        var ownMembers = involved.OfType<SelectSymbol>().ToDictionary(type => (NamedTypeSymbol)type, type => type.Members);
        var chains = involved.ToDictionary(type => type, type => ChainOf(type, bases));
        foreach (var type in involved)
        {
            var family = Enumerable.Reverse(chains[type]).Concat(involved.Where(other => chains[other].Contains(type)));
            if (type is EnumerationSymbol enumeration)
                (enumeration.Items, enumeration.SharesItems) = ([.. family.SelectMany(member => ownItems[member]).Distinct()], true);
            else
                ((SelectSymbol)type).Members = [.. family.SelectMany(member => ownMembers[member]).Distinct()];
        }
    }

    private static List<NamedTypeSymbol> ChainOf(NamedTypeSymbol type, Dictionary<NamedTypeSymbol, NamedTypeSymbol> bases)
    {
        var chain = new List<NamedTypeSymbol> { type };
        while (bases.TryGetValue(chain[chain.Count - 1], out var next) && !chain.Contains(next))
            chain.Add(next);
        return chain;
    }

    private void LinkSelects()
    {
        var selects = types.Select(type => type.Symbol).OfType<SelectSymbol>().ToList();
        if (selects.Count == 0)
            return;
        Link(selects);

        // Interfaces cannot inherit in a circle. Flattening such selects admits the same values.
        var circular = selects.Where(select => select.Selects.Any(outer => outer.Is(select))).Select(select => (select, select.Alternatives.ToList())).ToList();
        foreach (var (select, alternatives) in circular)
            select.Members = alternatives;
        var tooDeep = selects;
        for (var depth = 0; depth < DeepestDefinition && tooDeep.Count > 0; depth++)
            tooDeep = [.. tooDeep.SelectMany(select => select.Members).OfType<SelectSymbol>().Distinct()];
        if (tooDeep.Count > 0)
            context.Report(tooDeep[0].Position, Descriptors.LimitExceeded, $"{tooDeep[0]} is nested in more than {DeepestDefinition} selects.");
        tooDeep.ForEach(select => select.Members = []);
        Link(selects);
    }

    private void Link(List<SelectSymbol> selects)
    {
        context.Types.ForEach(type => type.Selects = []);
        foreach (var group in selects.SelectMany(select => select.Members.Select(member => (member, select))).GroupBy(pair => pair.member, pair => pair.select))
            group.Key.Selects = [.. group];
    }
}
