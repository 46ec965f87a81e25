using System.Collections.Immutable;
using SchemaGen.Generator.Views.Planning;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Binds the formulas that are about one row, and plans the search for such a row.</summary>
/// <param name="context">The file and the schema.</param>
/// <param name="template">The template whose rows are searched.</param>
/// <param name="current">What a bare metric is about: a constraint's node, or the template's root.</param>
/// <param name="prefix">What goes before the variables of a constraint.</param>
internal sealed class FormulaBinder(BindingContext context, BoundTemplate template, PathNode current, string prefix = "")
{
    private readonly TermBinder _terms = new(context, template, current, prefix);
    private readonly Budget _budget = new(context.Cancellation);

    /// <summary>Why there is no search, continuing "unchecked because ...".</summary>
    public string? Obstacle => _terms.Obstacle;

    public IEnumerable<string> Variables => _terms.Variables;

    public List<PathNode> SitesOf(string variable) => _terms.SitesOf(variable);

    public Condition Bind(FormulaSyntax formula) => Bind(formula.Expression, formula);

    public Search SomeRow(Condition condition, PathNode start, string text) => Plan(condition, start, text, (planner, chosen) => planner.SomeRow(chosen));

    public Search EveryRow(Condition condition, PathNode start, string text) => Plan(condition.Not(), start, text, (planner, chosen) => planner.SomeRow(chosen).Not());

    public Search CountRows(Condition condition, Cardinality bounds, string text) =>
        Plan(condition, template.Root, text, (planner, chosen) => planner.CountRows(chosen, bounds));

    /// <summary>The clauses of a condition that asks for one term of each, with every term once and in order; else null.</summary>
    public List<IReadOnlyList<Condition>>? Clauses(Condition condition)
    {
        List<IReadOnlyList<Condition>> clauses = [.. (condition is AllOf ? condition.Parts : [condition]).Select(clause => clause is AnyOf ? clause.Parts : [clause])];
        return clauses.SelectMany(clause => clause).Select(part => (part as TermUse)?.Term ?? -1).SequenceEqual(Enumerable.Range(0, _terms.Terms.Count)) ? clauses : null;
    }

    private Condition Bind(ExpressionSyntax expression, FormulaSyntax formula) => expression switch
    {
        ComparisonSyntax comparison => _terms.Bind(comparison, formula),
        JunctionSyntax junction => Condition.Join(junction.Connective, junction.Operands.Select(operand => Bind(operand, formula)).ToList()),
        _ => _terms.Fail("a rule cannot be understood"),
    };

    private Search Plan(Condition condition, PathNode start, string text, Func<LoopPlanner, Condition, Condition> loop)
    {
        var variables = condition.Leaves().OfType<TermUse>().SelectMany(use => new[] { use.Left, use.Right }).OfType<Operand>().Select(operand => operand.Variable).Distinct().ToList();
        var sites = variables.ToImmutableSortedDictionary(variable => variable, variable => SitesOf(variable).FindAll(site => site.IsWithin(start)), StringComparer.Ordinal);
        var planner = new LoopPlanner(start, _budget);
        var search = new Search(start, loop(planner, new BranchChooser(condition, _budget).Choose(sites)), Annotated(condition), text);

        // A gap is never a row, but reaching one casts doubt. Where a row that is found settles the rule, that can wait.
        var gaps = planner.SomeRow(Condition.Any(template.Gaps.Where(gap => gap.IsWithin(start) && variables.Exists(gap.Hides.Invoke)).Select(gap => new Presence(gap))));
        var plan = search.Plan.IsTrue ? gaps.Not() : search.IsMonotone ? Condition.Any(search.Plan, gaps) : Condition.Any(gaps, search.Plan);
        return plan.AndInner().Skip(ViewLimits.SearchSize).Any() ? throw Budget.Exceeded() : search with { Plan = plan };
    }

    private List<Term> Annotated(Condition condition) => Clauses(condition) is { } clauses
        ? [.. clauses.SelectMany(clause => clause.Cast<TermUse>().Select((use, index) => _terms.Terms[use.Term] with { IsNegated = use.IsNegated, IsAlternative = index > 0 }))]
        : _terms.Terms;
}
