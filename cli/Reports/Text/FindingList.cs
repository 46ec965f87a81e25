using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Reports.Text;

/// <summary>Findings grouped by rule, errors first, each group with its count and its first few instances.</summary>
internal static class FindingList
{
    private const int InstancesShown = 3;
    private const int LongestText = 400;

    public static void Write(TextOutput text, Report report, bool listsAll)
    {
        foreach (var severity in (ReadOnlySpan<Severity>)[Severity.Error, Severity.Warning, Severity.Info])
        {
            foreach (var group in report.Findings.Where(finding => finding.Severity == severity).GroupBy(finding => finding.Rule))
                WriteGroup(text, Title(group.First(), report), [.. group], listsAll);
        }
    }

    // A concept's findings go by its code, which says little alone.
    private static string Title(Finding finding, Report report) =>
        finding.Kind == FindingKind.Concept && report.Concepts.FirstOrDefault(concept => concept.Code == finding.Rule) is { } coded && coded.Name != finding.Rule
            ? $"{finding.Rule} {coded.Name}"
            : finding.Rule;

    private static void WriteGroup(TextOutput text, string title, List<Finding> group, bool listsAll)
    {
        var first = group[0];
        text.Write(Wording.Lower(first.Severity), first.Severity switch { Severity.Error => Style.Red, Severity.Warning => Style.Yellow, _ => Style.Cyan })
            .Write($" {title}", Style.Bold)
            .Line($" ({Wording.Number(group.Count)})");

        // Concepts on different entities may share a name and ask different things.
        string? requirement = null;
        var shown = listsAll || group.Count <= InstancesShown + 1 ? group.Count : InstancesShown;
        foreach (var finding in group.Take(shown))
        {
            var isWhole = listsAll || finding.Kind == FindingKind.Unchecked;
            if (finding.Requirement is not null && finding.Requirement != requirement)
                text.Line($"  {Shorten(requirement = finding.Requirement, isWhole)}", Style.Dim);
            text.Line($"  {string.Join(": ", new[] { Place(finding), Shorten(finding.Detail, isWhole) }.Where(part => part.Length > 0))}");
        }

        if (shown < group.Count)
            text.Line($"  and {Wording.Number(group.Count - shown)} more (--all lists them)", Style.Dim);
        text.Line();
    }

    private static string Place(Finding finding)
    {
        var instance = finding.Instance is null ? null : $"#{finding.Instance} {finding.Entity}".TrimEnd();
        return finding.Line is null ? instance ?? "" : instance is null ? $"line {finding.Line}" : $"{instance}, line {finding.Line}";
    }

    private static string Shorten(string text, bool isWhole) => isWhole ? text : Wording.Shorten(text, LongestText);
}
