namespace SchemaGen.Tests.Official;

public class VerdictTests
{
    [SkippableTheory]
    [MemberData(nameof(Corpus.Files), "rules", "*.ifc", MemberType = typeof(Corpus))]
    public void IfcOpenShells_rule_tests_get_their_verdict(string file)
    {
        var findings = Corpus.Load(file).Validate().Findings;
        Assert.Equal(IsFailing(file), findings.Any(IsRule));
        Assert.DoesNotContain(findings, finding => finding.Kind == FindingKind.Evaluation);
    }

    [SkippableTheory]
    [MemberData(nameof(Corpus.Files), "attributes", "*.ifc", MemberType = typeof(Corpus))]
    public void IfcOpenShells_validation_tests_get_their_verdict(string file) =>
        Assert.Equal(IsFailing(file), Corpus.Load(file).Validate().Findings.Any(finding => finding.Severity == Severity.Error && !IsRule(finding)));

    [SkippableTheory]
    [MemberData(nameof(Corpus.Files), "step", "*.stp", MemberType = typeof(Corpus))]
    [MemberData(nameof(Corpus.Files), "buildings", "*.ifc", MemberType = typeof(Corpus))]
    [MemberData(nameof(Corpus.Files), "structural", "*.ifc", MemberType = typeof(Corpus))]
    [MemberData(nameof(Corpus.Files), "mvdxml", "*.ifc", MemberType = typeof(Corpus))]
    public void Every_rule_is_finished_on_real_files(string file)
    {
        var findings = Corpus.Load(file).Validate().Findings;
        Assert.DoesNotContain(findings, finding => finding.Kind == FindingKind.Evaluation);
        if (file.StartsWith("step", StringComparison.Ordinal))
            Assert.DoesNotContain(findings, finding => finding.Kind is FindingKind.Instance or FindingKind.Unchecked);
    }

    private static bool IsFailing(string file) => Path.GetFileName(file).StartsWith("fail", StringComparison.Ordinal);

    private static bool IsRule(Finding finding) => finding.Kind is FindingKind.Where or FindingKind.Rule;
}
