using Group = SchemaGen.Structural.LoadGraph.Group;

namespace SchemaGen.Structural;

/// <summary>Orders load groups from the innermost outward, and marks those that contain themselves.</summary>
internal static class LoadCycles
{
    /// <summary>Kosaraju's two passes, with stacks of their own so that no nest is too deep.</summary>
    public static void Rank(IReadOnlyList<Group> groups)
    {
        var ranked = RankDepthFirst(groups);
        var cycleOf = new Dictionary<Group, Group>();
        var pending = new Stack<Group>();
        foreach (var first in Enumerable.Reverse(ranked))
        {
            if (cycleOf.TryAdd(first, first))
                pending.Push(first);
            while (pending.TryPop(out var group))
            {
                foreach (var outer in group.Outer.Where(outer => cycleOf.TryAdd(outer, first)))
                    pending.Push(outer);
            }
        }

        foreach (var group in groups)
            group.NextOnCycle = group.Inner.Find(inner => cycleOf[inner.Load] == cycleOf[group]).Load;
    }

    private static List<Group> RankDepthFirst(IReadOnlyList<Group> groups)
    {
        var (ranked, seen) = (new List<Group>(groups.Count), new HashSet<Group>());
        var path = new Stack<(Group Group, int Next)>();

        // Starting from the outermost keeps the factors that lie before a cycle closes.
        foreach (var first in groups.OrderBy(group => group.Outer.Count > 0).Where(seen.Add))
        {
            path.Push((first, 0));
            while (path.TryPop(out var step))
            {
                if (step.Next == step.Group.Inner.Count)
                {
                    step.Group.Rank = ranked.Count;
                    ranked.Add(step.Group);
                    continue;
                }

                path.Push(step with { Next = step.Next + 1 });
                if (step.Group.Inner[step.Next].Load is var inner && seen.Add(inner))
                    path.Push((inner, 0));
            }
        }

        return ranked;
    }
}
