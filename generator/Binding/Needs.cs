using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Binding;

/// <summary>The symbols that some chosen ones cannot be compiled without.</summary>
/// <param name="followsInverses">Whether an inverse brings its entity in even where no rule reads it.</param>
/// <param name="followsTypes">False for a rule file, whose types are all compiled already.</param>
internal sealed class Needs(bool followsInverses, bool followsTypes = true)
{
    private readonly HashSet<object> _needed = [];

    public bool Contains(object symbol) => _needed.Contains(symbol);

    public void Add(object symbol)
    {
        var pending = new Stack<object?>([symbol]);
        while (pending.Count > 0)
        {
            if (pending.Pop() is { } next && (followsTypes || next is AlgorithmSymbol) && _needed.Add(next))
            {
                foreach (var needed in NeedsOf(next))
                    pending.Push(needed);
            }
        }
    }

    private IEnumerable<object?> NeedsOf(object symbol) => symbol switch
    {
        EntitySymbol entity =>
        [
            .. entity.Supertypes,
            .. entity.Attributes.Where(attribute => followsInverses || attribute.Kind != AttributeKind.Inverse),
            .. entity.UniqueRules.SelectMany(rule => rule.Attributes),
            .. NeedsOf(entity.WhereRules),
        ],
        AttributeSymbol attribute => [attribute.Owner, attribute.Type, attribute.Redeclares, attribute.Inverts, .. NeedsOf(attribute.Derivation)],
        DefinedTypeSymbol defined => [defined.Underlying, .. NeedsOf(defined.WhereRules)],
        SelectSymbol select => [.. select.Members, .. NeedsOf(select.WhereRules)],
        EnumerationSymbol enumeration => NeedsOf(enumeration.WhereRules),
        AggregateTypeSymbol aggregate => [aggregate.Element, .. NeedsOf(aggregate.Lower?.Expression), .. NeedsOf(aggregate.Upper?.Expression)],
        SimpleTypeSymbol simple => NeedsOf(simple.Width?.Expression),
        AlgorithmSymbol algorithm =>
        [
            algorithm.ResultType,
            .. algorithm.Nested,
            .. algorithm.Populations,
            .. algorithm.Parameters.Concat(algorithm.Locals).Select(variable => variable.Type),
            .. NeedsOf(algorithm.WhereRules),
            .. algorithm.Body.SelectMany(statement => statement.SelfAndDescendants()).SelectMany(NeedsOf),
        ],
        _ => [],
    };

    private static IEnumerable<object?> NeedsOf(Statement statement) => statement.Expressions.SelectMany(NeedsOf).Append((statement as ProcedureCall)?.Procedure);

    private static IEnumerable<object?> NeedsOf(IReadOnlyList<WhereRuleSymbol> rules) => rules.SelectMany(rule => NeedsOf(rule.Condition));

    private static IEnumerable<object?> NeedsOf(Expression? root)
    {
        foreach (var expression in root?.SelfAndDescendants() ?? [])
        {
            yield return expression.Type;
            IEnumerable<object?> named = expression switch
            {
                AttributeRead read => [read.Attribute],
                NamedAttributeRead read => read.Candidates.Where(candidate => candidate.Kind == AttributeKind.Inverse),
                AttributeUpdate update => [update.Attribute],
                TypeTest test => [test.Tested],
                FunctionCall call => [call.Function],
                ConstantRead constant => [constant.Constant],
                Construction construction => construction.Leaves,
                _ => [],
            };
            foreach (var symbol in named)
                yield return symbol;
        }
    }
}
