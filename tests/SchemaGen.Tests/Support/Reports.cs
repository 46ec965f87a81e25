namespace SchemaGen.Tests.Support;

internal static class Reports
{
    /// <summary>Each error as <c>#instance Rule</c>, or as <c>Rule</c> where it has no instance.</summary>
    public static string[] Errors(this Report report) =>
        [.. report.Findings.Where(finding => finding.Severity == Severity.Error).Select(finding => finding.Instance is null ? finding.Rule : $"#{finding.Instance} {finding.Rule}")];

    /// <summary>Each unchecked rule as <c>Rule xInstances</c>.</summary>
    public static string[] Unchecked(this Report report) => [.. report.UncheckedRules.Select(rule => $"{rule.Rule} x{rule.Instances}")];
}
