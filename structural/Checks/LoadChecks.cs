namespace SchemaGen.Structural;

/// <summary>LoadGroupCycle and Equilibrium.</summary>
internal static class LoadChecks
{
    private const double AllowedShare = 0.01;
    private const double NegligibleForce = 1e-3;

    public static void FindCycles(StructuralModel structure, CheckLog log)
    {
        foreach (var group in structure.LoadGraph.Groups)
        {
            if (group.NextOnCycle is { } next)
                log.Fault(AnalysisRule.LoadGroupCycle, group.Source, next == group ? "The group holds itself." : $"The group holds #{next.Source.InstanceId}, which leads back to it.");
            else if (structure.Relations.Grouping.Doubts(group.Source))
                log.Unchecked(AnalysisRule.LoadGroupCycle, group.Source, CheckLog.Unreadable);
        }
    }

    public static void CheckEquilibrium(AnalysisModel model, CheckLog log)
    {
        // Results that hold displacements or member forces alone have nothing to balance.
        foreach (var results in model.Results.Where(results => !results.IsComplete || results.SupportReactions.Any()))
        {
            if (results.Load is { HasSelfWeight: true })
                log.Unchecked(AnalysisRule.Equilibrium, results.Source, "the loads include self-weight");
            else if (results is not { Load: { Sum: { IsFinite: true } sum } load, SupportResultant: { } reactions })
                log.Unchecked(AnalysisRule.Equilibrium, results.Source, "the loads or the reactions could not be summed");
            else if (!Balances(results, sum * load.Coefficient, reactions) && !(load is LoadCase && Balances(results, sum, reactions)))
                log.Fault(AnalysisRule.Equilibrium, results.Source, $"The loads of {load} sum to {sum * load.Coefficient} N, and the support reactions to {reactions} N.");
        }
    }

    // Where the loads cancel each other, their sum is no measure, and a share of the single reactions takes its place.
    private static bool Balances(ResultGroup results, Vector3D loads, Vector3D reactions)
    {
        var scale = Math.Max(loads.Length, AllowedShare * results.SupportReactions.Sum(reaction => reaction.Resultant!.Value.Length));
        return (loads + reactions).Length <= Math.Max(NegligibleForce, AllowedShare * scale);
    }
}
