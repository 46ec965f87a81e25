using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>Applies the requirement levels to one concept's verdicts.</summary>
internal sealed class ConceptReporter(ViewConcept concept, Levels levels, ValidationContext context, ViewRun run)
{
    private readonly RequirementLevel? _level = levels.Of(concept.Requirements);
    private readonly bool _isIgnored = context.Options.Ignores(concept.RuleName);

    private bool IsInformation => concept.Requirements.Count == 0;

    private bool Matters => IsInformation || _level is not (null or RequirementLevel.NotRelevant);

    public void Unchecked(string? reason, int instances = 1)
    {
        if (reason is not null && Matters)
            context.AddUnchecked(concept.RuleName, reason, instances);
    }

    /// <summary>Reports the verdict that the run has just given.</summary>
    public void Report(Entity instance, Truth verdict)
    {
        if (_isIgnored)
            return;
        if (verdict.IsUnchecked && run.ExceededLimit is { } limit)
            context.Add(new Finding(Severity.Error, FindingKind.Evaluation, concept.RuleName, $"The concept could not be finished: {limit}.").At(instance));
        else if (verdict.IsUnchecked)
            Unchecked(run.Obstacle);
        else if (concept.Rules!.Value.HasOwnLevels || (Matters && verdict.IsTrue == _level < 0))
            Blame(instance, verdict.IsTrue);
    }

    private void Blame(Entity instance, bool isMet)
    {
        List<RuleVerdict>? blamed = null;
        var worst = Severity.Info;
        foreach (var entry in run.Trace)
        {
            if (SeverityOf(entry, isMet) is not { } severity)
                continue;
            (blamed ??= []).Add(entry);
            worst = severity < worst ? severity : worst;
        }

        // An excluded concept can be met by the absence of every rule's row, or without any rule at all.
        if (blamed is null && (concept.Rules!.Value.HasOwnLevels || !Matters))
            return;
        worst = blamed is null && _level is { } level ? Levels.SeverityOf(level) : worst;
        var detail = blamed is null ? $"The concept is {(isMet ? "met" : "not met")}." : ConceptExplanation.Of(blamed, instance, run);
        var requirement = isMet && _level < 0 ? $"{concept.Name} is {(_level == RequirementLevel.Excluded ? "excluded" : "not recommended")}." : concept.Definition;
        context.Add(new Finding(worst, FindingKind.Concept, concept.RuleName, detail) { Requirement = requirement }.At(instance));
    }

    private Severity? SeverityOf(RuleVerdict entry, bool isMet)
    {
        var own = levels.Of(entry.Rule.Levels);
        var level = own ?? _level;
        if (entry.Verdict.IsUnchecked || level == RequirementLevel.NotRelevant || (level is null && !IsInformation))
            return null;
        var agrees = entry.Verdict.IsTrue == (entry.Wanted ?? entry.Verdict.IsTrue == isMet);
        var offends = level < 0 ? agrees && (isMet || own is not null) : !agrees && !isMet && !entry.IsExcused;
        return !offends ? null : level is { } known ? Levels.SeverityOf(known) : Severity.Info;
    }
}
