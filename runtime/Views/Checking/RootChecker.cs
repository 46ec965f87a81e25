using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>Judges the instances of one root by all of its concepts.</summary>
internal sealed class RootChecker(ViewConcept[] concepts, Selections selections, Levels levels, ValidationContext context)
{
    private const int InstancesPerJob = 8192;

    // All concepts take one batch before the next, while what its instances refer to is still in the processor's cache.
    private const int InstancesPerBatch = 64;

    private Outcome[][]? _outcomes;

    private ConceptRoot Root => concepts[0].Root;

    private Outcome[][] Outcomes =>
        LazyInitializer.EnsureInitialized(ref _outcomes, () => Array.ConvertAll(concepts, _ => new Outcome[selections[Root].Instances.Count]));

    public IEnumerable<Action> Jobs()
    {
        var candidates = context.Model.EntityTypes.Where(Root.Covers).Sum(type => context.Model.Extent(type).Count);
        for (var start = 0; start < candidates; start += InstancesPerJob)
        {
            var first = start;
            yield return () => CheckFrom(first);
        }
    }

    /// <summary>Call it after all jobs.</summary>
    public ConceptResult ResultOf(ViewConcept concept, ModelView view)
    {
        // What has no entity has no instances to be unchecked on, and would pass unnoticed.
        if (Root.Type is null && (!view.Schema.IsPartial || concept.Entity.Length == 0))
            new ConceptReporter(concept, levels, context, selections.NewRun()).Unchecked(concept.Obstacle, instances: 0);
        var (selection, outcomes) = (selections[Root], Outcomes[Array.IndexOf(concepts, concept)]);
        return new ConceptResult
        {
            View = view.Name,
            Uuid = concept.Uuid,
            Code = concept.Code,
            Name = concept.Name,
            Entity = concept.Entity,
            Requirement = levels.Of(concept.Requirements) is { } level ? Levels.Spell(level) : null,
            IsChecked = concept.IsChecked,
            Met = selection.IdsWith(outcomes, Outcome.Met),
            Unmet = selection.IdsWith(outcomes, Outcome.Unmet),
            Unchecked = selection.IdsWith(outcomes, Outcome.Unchecked),
        };
    }

    private void CheckFrom(int start)
    {
        var (selection, outcomes, run) = (selections[Root], Outcomes, selections.NewRun());
        var reporters = Array.ConvertAll(concepts, concept => new ConceptReporter(concept, levels, context, run));
        var end = Math.Min(start + InstancesPerJob, selection.Instances.Count);
        for (var batch = start; batch < end; batch += InstancesPerBatch)
        {
            for (var concept = 0; concept < concepts.Length; concept++)
            {
                for (var index = batch; index < Math.Min(batch + InstancesPerBatch, end); index++)
                    outcomes[concept][index] = Judge(concepts[concept], selection.Instances[index], selection, run, reporters[concept]);
            }
        }
    }

    private Outcome Judge(ViewConcept concept, Entity instance, Selection selection, ViewRun run, ConceptReporter reporter)
    {
        context.Options.CancellationToken.ThrowIfCancellationRequested();
        var doubt = selection.DoubtAbout(instance);
        if (IsOverridden(concept, instance, ref doubt))
            return Outcome.Overridden;
        if (concept.Rules is null || doubt is not null)
        {
            reporter.Unchecked(concept.Rules is null ? concept.Obstacle : doubt);
            return Outcome.Unchecked;
        }

        var verdict = run.Judge(concept.Rules.Value, instance, selection.Instances);
        reporter.Report(instance, verdict);
        return verdict.IsTrue ? Outcome.Met : verdict.IsFalse ? Outcome.Unmet : Outcome.Unchecked;
    }

    private bool IsOverridden(ViewConcept concept, Entity instance, ref string? doubt)
    {
        foreach (var root in concept.ReplacedUnder)
        {
            if (!root.Covers(instance.EntityType) || selections[root] is var others && !others.Contains(instance))
                continue;
            if (others.DoubtAbout(instance) is not { } reason)
                return true;
            doubt ??= reason;
        }

        return false;
    }
}
