using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>Resolves a type as it is written. Its bounds are expressions, which can be bound only once all attributes are known.</summary>
internal sealed class TypeResolver(Func<NameSyntax, TypeSymbol?> resolveName)
{
    private readonly List<(BoundSymbol Symbol, BoundSyntax Syntax)> _bounds = [];

    public TypeSymbol Resolve(TypeSyntax type) => type switch
    {
        NamedTypeSyntax named => resolveName(named.Name) ?? SimpleTypeSymbol.Generic,
        AggregateTypeSyntax aggregate => new AggregateTypeSymbol(
            Parse<AggregateKind>(aggregate.Keyword), Resolve(aggregate.Element), Bound(aggregate.Lower), Bound(aggregate.Upper), aggregate.IsUnique, aggregate.HasOptionalMembers),

        // The precision of a REAL is a least demand on implementations, not a constraint on values.
        SimpleTypeSyntax { Keyword: "REAL" } => SimpleTypeSymbol.Real,
        SimpleTypeSyntax simple => new SimpleTypeSymbol(Parse<SimpleKind>(simple.Keyword), Bound(simple.Width), simple.IsFixed, simple.Label),
        _ => SimpleTypeSymbol.Generic,
    };

    /// <summary>Binds the bounds of all types resolved so far.</summary>
    public void BindBounds(ExpressionBinder binder)
    {
        foreach (var (symbol, syntax) in _bounds)
            symbol.Expression = binder.BindOrLeaveUnchecked(syntax.Expression, SimpleTypeSymbol.Integer, "This bound is left unchecked.");
        _bounds.Clear();
    }

    private static TKind Parse<TKind>(string keyword) => (TKind)Enum.Parse(typeof(TKind), keyword.Replace("_", ""), ignoreCase: true);

    private BoundSymbol? Bound(BoundSyntax? syntax)
    {
        if (syntax is null)
            return null;
        var symbol = new BoundSymbol(syntax.Text);
        _bounds.Add((symbol, syntax));
        return symbol;
    }
}
