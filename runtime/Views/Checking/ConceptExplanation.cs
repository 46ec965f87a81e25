using SchemaGen.CompilerServices;
using SchemaGen.Validation;

namespace SchemaGen.Views;

/// <summary>Words the rules that are to blame for a verdict. Those that found the same thing share a sentence.</summary>
internal static class ConceptExplanation
{
    private const int MostRules = 40;
    private const int MostSentences = 3;
    private const int MostExpectations = 8;

    public static string Of(List<RuleVerdict> blamed, Entity instance, ViewRun run)
    {
        var rows = new Dictionary<(Template, string), List<Cell[]>?>();
        var groups = blamed.Take(MostRules)
            .Select(entry => (entry.IsAlternative, Mismatch: new RuleExplanation(entry, instance, run, rows).Explain()))
            .GroupBy(item => (item.IsAlternative, Mismatch: item.Mismatch with { Expected = null }), item => item.Mismatch.Expected)
            .ToList();
        var sentences = groups.Take(MostSentences).Select(group => Sentence(group.Key.Mismatch, [.. group.OfType<string>().Distinct()], group.Key.IsAlternative));
        var untold = groups.Skip(MostSentences).Sum(group => group.Count()) + Math.Max(blamed.Count - MostRules, 0);
        var messages = blamed.Select(entry => entry.Rule.Message).OfType<string>().Distinct().Take(MostSentences);
        var isChoice = groups.Count > 1 && blamed.TrueForAll(entry => !entry.IsExcused && (entry.IsAlternative || entry.Wanted is null));
        string[] rest = untold > 0 ? [$"Also at fault: {Wording.Count(untold, "more rule")}."] : [];
        return (isChoice ? "At least one of these must change: " : "") + string.Join(' ', [.. sentences, .. rest, .. messages]);
    }

    private static string Sentence(Mismatch mismatch, List<string> expected, bool areAlternatives)
    {
        var choice = expected.Count < 2 ? "" : areAlternatives ? "one of " : "each of ";
        var wanted = expected.Count == 0 ? "" : $", expected {choice}{Wording.Some(expected, MostExpectations)}";
        return $"{mismatch.Found}{wanted}{(mismatch.Place is null ? "" : $" ({mismatch.Place})")}.";
    }
}
