using System.Collections.Immutable;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Planning;

/// <summary>
/// Turns "some row satisfies this" into loops. Each loop goes around only the conditions that need its values, so
/// branches that a rule does not tie together are searched one after the other, never as their cross product.
/// An attribute without values still gives one dead-end row, which is what lets conditions leave a loop.
/// </summary>
internal sealed class LoopPlanner(PathNode start, Budget budget)
{
    private const int MostDistributions = 64;

    private int _distributions;

    public Condition SomeRow(Condition condition) => Plan(condition, ImmutableHashSet<AttributeNode>.Empty);

    public Condition CountRows(Condition condition, Cardinality bounds, AttributeNode? subject = null)
    {
        var attributes = condition.Leaves().SelectMany(Paths).SelectMany(path => path).Distinct();
        return new CountOf(new(attributes), condition, bounds, subject);
    }

    /// <summary>For each node that a leaf reads: the attributes to loop over on the way there, the outermost first.</summary>
    private IEnumerable<IEnumerable<AttributeNode>> Paths(Leaf leaf)
    {
        IEnumerable<PathNode?> nodes = leaf switch
        {
            Comparison comparison => new[] { comparison.Left, comparison.Right }.Select(reading => reading is { IsWhole: true, Node: AttributeNode whole } ? whole.Parent : reading?.Node),
            Presence presence => [presence.Node],
            Breach breach => [breach.Node],
            _ => [],
        };
        return nodes.OfType<PathNode>().Select(node => node.AndAncestors().TakeWhile(step => step != start).OfType<AttributeNode>().Where(step => step.IsMany).Reverse());
    }

    private List<AttributeNode> NextLoops(Condition condition, ImmutableHashSet<AttributeNode> entered)
    {
        var paths = condition.Leaves().SelectMany(Paths).ToList();
        budget.Spend(1 + (paths.Count / 8));
        return [.. paths.Select(path => path.FirstOrDefault(attribute => !entered.Contains(attribute))).OfType<AttributeNode>().Distinct()];
    }

    private Condition Plan(Condition condition, ImmutableHashSet<AttributeNode> entered)
    {
        if (condition is AnyOf { Parts.Count: > 1 })
            condition = Factor(condition.Parts);
        var loops = NextLoops(condition, entered);
        if (loops.Count == 0)
            return condition;
        if (condition is AllOf && Independent(condition.Parts, entered) is { Count: > 1 } groups)
            return Condition.All(groups.Select(group => Plan(Condition.All(group), entered)));
        if (condition is AnyOf && ByLoop(condition.Parts, entered) is { Count: > 1 } alternatives)
            return Condition.Any(alternatives.Select(alternative => Plan(alternative, entered)));
        if (loops.Count > 1 && condition is AllOf && _distributions < MostDistributions
            && condition.Parts.FirstOrDefault(part => part is AnyOf && NextLoops(part, entered).Count > 1) is { } choice)
        {
            _distributions++;
            return Condition.Any(ByLoop(choice.Parts, entered).Select(alternative =>
                Plan(Condition.All(condition.Parts.Select(part => ReferenceEquals(part, choice) ? alternative : part)), entered)));
        }

        if (entered.Count >= ViewLimits.TemplateDepth)
            throw new ViewLimitException($"its search would nest more than {ViewLimits.TemplateDepth} loops");
        return new SomeValue(loops[0], Plan(condition, entered.Add(loops[0])));
    }

    // (a AND b) OR (a AND c) is a AND (b OR c), where a can be tested before the loops of b and c.
    private static Condition Factor(IReadOnlyList<Condition> alternatives)
    {
        var common = Conjuncts(alternatives[0]).Where(part => alternatives.All(alternative => Conjuncts(alternative).Contains(part))).ToList();
        return Condition.All([.. common, Condition.Any(alternatives.Select(alternative => Condition.All(Conjuncts(alternative).Where(part => !common.Contains(part)))))]);

        static IReadOnlyList<Condition> Conjuncts(Condition condition) => condition is AllOf ? condition.Parts : [condition];
    }

    /// <summary>Groups the parts of a conjunction so that no two groups need the same loop. Those that need none come first.</summary>
    private List<List<Condition>> Independent(IReadOnlyList<Condition> parts, ImmutableHashSet<AttributeNode> entered)
    {
        var groups = new List<(HashSet<AttributeNode> Loops, List<Condition> Parts)>();
        foreach (var part in parts)
        {
            var loops = NextLoops(part, entered);
            var joined = groups.FindAll(group => group.Loops.Overlaps(loops));
            groups.RemoveAll(group => group.Loops.Overlaps(loops));
            groups.Add(([.. joined.SelectMany(group => group.Loops), .. loops], [.. joined.SelectMany(group => group.Parts), part]));
        }

        return [.. groups.OrderBy(group => group.Loops.Count > 0).Select(group => group.Parts)];
    }

    /// <summary>Joins the alternatives that need one and the same loop.</summary>
    private List<Condition> ByLoop(IReadOnlyList<Condition> parts, ImmutableHashSet<AttributeNode> entered) =>
        [.. parts.GroupBy(part => NextLoops(part, entered) is [var only] ? only : new object()).Select(group => Condition.Any(group))];
}
