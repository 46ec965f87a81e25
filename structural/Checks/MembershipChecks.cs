namespace SchemaGen.Structural;

/// <summary>ItemOutsideModel, ActionWithoutItem and ActionInNoLoadCase.</summary>
internal static class MembershipChecks
{
    public static void Run(StructuralModel structure, CheckLog log)
    {
        CheckItems(structure, log);
        CheckActions(structure, log);
    }

    private static void CheckItems(StructuralModel structure, CheckLog log)
    {
        var (grouping, aggregation) = (structure.Relations.Grouping, structure.Relations.Aggregation);
        var isAnyModelInDoubt = structure.Models.Any(model => grouping.Doubts(model.Source!));
        foreach (var item in structure.Unassigned?.Items ?? [])
        {
            var isInDoubt = isAnyModelInDoubt || grouping.Doubts(item.Source) || (item is Member && aggregation.Doubts(item.Source));
            log.FaultUnless(isInDoubt, AnalysisRule.ItemOutsideModel, item.Source, $"The {(item is Member ? "member" : "connection")} is in no analysis model.");
        }
    }

    private static void CheckActions(StructuralModel structure, CheckLog log)
    {
        var (grouping, links, groups) = (structure.Relations.Grouping, structure.Relations.Activities, structure.LoadGraph.Groups);
        var isAnyItemInDoubt = links.InDoubt.Any(end => !end.Is("IfcStructuralActivity"));
        var inCases = LoadGraph.Below(groups.Where(group => group.IsCase));
        var isAnyCaseInDoubt = inCases.Exists(group => group.IsInDoubt);
        var reached = ActionsOf(inCases);
        var perhapsReached = ActionsOf(LoadGraph.Below(groups.Where(group => group.Source.IsUnreadable("PredefinedType") || grouping.Doubts(group.Source))));
        foreach (var action in structure.Source.All("IfcStructuralAction"))
        {
            if (links.FirstTo(action) is null)
                log.FaultUnless(isAnyItemInDoubt || links.Doubts(action), AnalysisRule.ActionWithoutItem, action, "The action is applied to nothing.");
            if (!reached.Contains(action))
                log.FaultUnless(isAnyCaseInDoubt || perhapsReached.Contains(action) || grouping.Doubts(action), AnalysisRule.ActionInNoLoadCase, action, "No load case reaches the action.");
        }
    }

    private static HashSet<Entity> ActionsOf(List<LoadGraph.Group> groups) => [.. groups.SelectMany(group => group.Actions).Select(held => held.Action)];
}
