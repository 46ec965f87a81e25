using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>Words the one warning that says what went unchecked, and why.</summary>
internal sealed class UncheckedSummary(Model model, IReadOnlyList<UncheckedRule> rules)
{
    private const int MostEntities = 30;
    private const int MostRules = 3;

    private readonly List<EntityType> _outside = model.Schema.IsPartial ? [.. model.EntityTypes.Where(type => type.IsUnknown)] : [];

    public int Instances => _outside.Sum(type => model.Extent(type).Count);

    public Finding? ToFinding(ValidationOptions options)
    {
        var sentences = new List<string>();
        if (_outside.Count > 0)
        {
            var names = _outside.Select(type => type.Name).Distinct().Order(StringComparer.Ordinal).ToList();
            sentences.Add($"{Wording.Count(Instances, "instance")} outside the partial schema {model.Schema} went unchecked: {Wording.Some(names, MostEntities)}.");
            sentences.Add(options.PartialSchemaAdvice);
        }

        foreach (var reason in rules.GroupBy(rule => rule.Reason).Take(MostRules))
        {
            var names = reason.Select(rule => rule.Rule).ToList();
            sentences.Add($"{Wording.Count(names.Count, "rule")} ({Wording.Some(names, MostRules)}) went unchecked in places because {reason.Key}.");
        }

        if (rules.Select(rule => rule.Reason).Distinct().Count() is > MostRules and var reasons)
            sentences.Add($"The list of unchecked rules gives {Wording.Count(reasons - MostRules, "other reason")}.");
        if (rules.Any(rule => rule.Reason == Obstacles.UnreadableValue))
            sentences.Add("Mend the unreadable values and check again.");
        return sentences.Count == 0 ? null : new Finding(Severity.Warning, FindingKind.Unchecked, "Unchecked", string.Join(' ', sentences));
    }
}
