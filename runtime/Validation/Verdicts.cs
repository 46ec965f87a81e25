using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>Turns the end of a rule's evaluation into what is reported.</summary>
internal static class Verdicts
{
    /// <summary>Whether the verdict counts. Where it does not, that is reported.</summary>
    public static bool IsSettled(DomainRule rule, Evaluation run, Entity? instance, Action<Finding> report, Action<string, string> countUnchecked)
    {
        if (run.ExceededLimit is { } limit)
            report(Unfinished(rule, limit, instance));
        else if (run.Obstacle is { } obstacle)
            countUnchecked(rule.Name, obstacle);
        return run.IsReliable;
    }

    public static Finding Violation(FindingKind kind, DomainRule rule, string detail) =>
        new(Severity.Error, kind, rule.Name, detail) { Requirement = Requirement(rule) };

    public static Finding Unfinished(DomainRule rule, string limit, Entity? instance)
    {
        var finding = new Finding(Severity.Error, FindingKind.Evaluation, rule.Name, $"The rule could not be finished: {limit}.") { Requirement = Requirement(rule) };
        return instance?.OwningModel is null ? finding : finding.At(instance);
    }

    private static string Requirement(DomainRule rule) => rule.Description is null ? $"Rule: {rule.Text}" : $"{rule.Description} Rule: {rule.Text}";
}
