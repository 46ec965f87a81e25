using System.Collections.Immutable;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Views.Planning;

/// <summary>
/// Ties each variable of a condition to the nodes that bind it. Where sibling branches share variables, a row takes
/// them all from one branch that gives any a value, so that one branch's name never meets another's value.
/// </summary>
internal sealed class BranchChooser(Condition condition, Budget budget)
{
    private readonly List<TermUse> _uses = [.. condition.Leaves().OfType<TermUse>()];

    public Condition Choose(ImmutableSortedDictionary<string, List<PathNode>> sites)
    {
        budget.Spend(_uses.Count + sites.Sum(entry => entry.Value.Count));
        var forks = sites.Where(entry => entry.Value.Count > 1).Select(entry => (Variable: entry.Key, Node: PathNode.CommonAncestor(entry.Value)));
        foreach (var (variable, fork) in forks.OrderBy(candidate => candidate.Node.Depth))
        {
            var branches = sites[variable].Select(site => BranchOf(site, fork)).Distinct().ToList();
            var shared = sites.Where(entry => entry.Value.Select(site => BranchOf(site, fork)).Intersect(branches).Count() > 1).Select(entry => entry.Key).ToList();
            if (shared.Count > 1 || !StandsAlone(variable))
                return Condition.Any([.. branches.Select(branch => Through(branch, fork, branches, shared, sites)), ThroughNone(fork, branches, shared, sites)]);
        }

        return condition.Map(leaf => leaf is TermUse use ? Compare(use, sites) : leaf);
    }

    private static PathNode BranchOf(PathNode site, PathNode fork) => site.At(fork.Depth + 1);

    private static Condition Compare(TermUse use, ImmutableSortedDictionary<string, List<PathNode>> sites)
    {
        return use.Right is { } right
            ? new Comparison(use.Term, Only(use.Left), Only(right))
            : Condition.Any(sites[use.Left.Variable].Select(site => new Comparison(use.Term, new Reading(site, use.Left.IsWhole), null)));

        Reading Only(Operand operand) => new(sites[operand.Variable].FirstOrDefault(), operand.IsWhole);
    }

    private static bool ExcludeEachOther(PathNode first, PathNode second) =>
        first != second && first.Parent == second.Parent && first is EntityNode one && second is EntityNode other
        && ((one.Family is not null && one.Family == other.Family)
            || (one.Test is EntitySymbol { Subtypes.Count: 0 } leaf && other.Test is EntitySymbol entity && !leaf.IsSubtypeOf(entity))
            || (other.Test is EntitySymbol { Subtypes.Count: 0 } otherLeaf && one.Test is EntitySymbol wider && !otherLeaf.IsSubtypeOf(wider)));

    private static ImmutableSortedDictionary<string, List<PathNode>> Without(ImmutableSortedDictionary<string, List<PathNode>> sites, Func<string, PathNode, bool> isDropped) =>
        sites.ToImmutableSortedDictionary(entry => entry.Key, entry => entry.Value.FindAll(site => !isDropped(entry.Key, site)), StringComparer.Ordinal);

    // One test for a value is simply tried on each node.
    private bool StandsAlone(string variable) =>
        _uses.FindAll(use => use.Left.Variable == variable || use.Right?.Variable == variable) is [{ Right: null } only]
        && !(only.IsNegated && only.Left.IsWhole);

    private bool FailsWithout(List<string> variables) =>
        condition.Map(leaf => leaf is TermUse { Right: null } use && variables.Contains(use.Left.Variable) ? Condition.False : leaf).IsFalse;

    private Condition Through(PathNode branch, PathNode fork, List<PathNode> branches, List<string> shared, ImmutableSortedDictionary<string, List<PathNode>> sites)
    {
        var own = shared.FindAll(variable => sites[variable].Exists(site => BranchOf(site, fork) == branch));
        var remaining = Without(sites, (variable, site) => BranchOf(site, fork) is var other && other != branch
            && ((own.Contains(variable) && branches.Contains(other)) || ExcludeEachOther(branch, other)));
        var confined = own.FindAll(variable => remaining[variable].TrueForAll(site => BranchOf(site, fork) == branch));
        var isBound = FailsWithout(confined)
            ? Condition.True
            : Condition.Any(own.SelectMany(variable => sites[variable]).Where(site => BranchOf(site, fork) == branch).Select(site => new Presence(site)));
        return Condition.All(isBound, Choose(remaining));
    }

    private Condition ThroughNone(PathNode fork, List<PathNode> branches, List<string> shared, ImmutableSortedDictionary<string, List<PathNode>> sites)
    {
        var remaining = Without(sites, (variable, site) => shared.Contains(variable) && branches.Contains(BranchOf(site, fork)));
        var unbound = shared.SelectMany(variable => sites[variable].Except(remaining[variable])).Select(site => new Presence(site).Not());
        return FailsWithout(shared.FindAll(variable => remaining[variable].Count == 0)) ? Condition.False : Condition.All([.. unbound, Choose(remaining)]);
    }
}
