using System.Globalization;

namespace SchemaGen.Tests.StructuralView;

public class PropositionTests
{
    public static TheoryData<IfcVersion, string> Propositions
    {
        get
        {
            var data = new TheoryData<IfcVersion, string>();
            foreach (var version in new[] { IfcVersion.BuiltIn, IfcVersion.Ifc4, IfcVersion.Ifc4X3 })
            {
                foreach (var label in PropositionExamples.All.Keys)
                    data.Add(version, label);
            }

            return data;
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Propositions))]
    public void A_proposition_gives_an_error_on_each_instance_that_breaks_it_and_on_no_other(IfcVersion version, string label)
    {
        var checker = StructuralChecker.For(version);
        var sketch = new Sketch(checker.Schema);
        PropositionExamples.All[label](sketch);

        var report = checker.Check(sketch);

        var offenders = Offenders(report, label);
        Assert.Empty(sketch.Expectations.Where(expected => offenders.Contains(expected.Instance) != (expected.Verdict == Verdict.Unmet)).ToList());
        Assert.Equal(sketch.Expectations.Count(expected => expected.Verdict == Verdict.Unmet), offenders.Count);
        Assert.DoesNotContain(report.UncheckedRules, rule => rule.Rule.EndsWith($".{label}", StringComparison.Ordinal));
    }

    [SkippableFact]
    public void A_shape_outside_the_built_in_schema_does_not_keep_the_axis_from_being_checked()
    {
        var s = new Sketch(StructuralChecker.For(IfcVersion.Ifc4).Schema);
        Token[] representations = [s.Add("ShapeRepresentation"), s.Add("TopologyRepresentation", new { Items = new[] { s.Edge() } })];
        var member = s.Add(Sketch.CurveMember, new { Axis = s.Direction(1, 0, 0), Representation = s.Add("ProductDefinitionShape", new { Representations = representations }) });

        Assert.Equal([member.Id], Offenders(StructuralChecker.For(IfcVersion.BuiltIn).Check(s), "AxisNotAlongMember"));
    }

    [Fact]
    public void Each_of_the_14_propositions_has_examples_and_a_description()
    {
        var clauses = StructuralChecker.For(IfcVersion.BuiltIn).Propositions.Rules.SelectMany(rule => rule.WhereRules).ToList();

        Assert.Equal(14, clauses.Count);
        Assert.Equal(PropositionExamples.All.Keys.Order(), clauses.Select(clause => clause.Label).Order());
        Assert.All(clauses, clause => Assert.Matches(@"^[A-Z].*\.$", clause.Description));
    }

    [SkippableTheory]
    [InlineData("-ifc4-", IfcVersion.BuiltIn)]
    [InlineData("-ifc4-", IfcVersion.Ifc4)]
    [InlineData("-ifc4x3-", IfcVersion.Ifc4X3)]
    public void The_placement_propositions_find_what_a_separate_reader_found(string namePart, IfcVersion version)
    {
        var rows = File.ReadLines(Corpus.File("structural/expected.tsv")).Select(line => line.Split('\t')).Where(row => row[0].Contains(namePart)).ToList();
        static IEnumerable<long> Numbers(string cell) =>
            cell.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(number => long.Parse(number, CultureInfo.InvariantCulture));

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var report = StructuralChecker.For(version).CheckFile(Corpus.File($"structural/{row[0]}"));
            Assert.Equal(Numbers(row[6]), Offenders(report, "SharedPlacementGiven"));
            Assert.Equal(Numbers(row[7]), Offenders(report, "ItemsSharePlacement"));
        });
    }

    private static List<long> Offenders(Report report, string label) =>
    [
        .. report.Findings
            .Where(finding => finding is { Kind: FindingKind.Rule, Severity: Severity.Error } && finding.Rule.EndsWith($".{label}", StringComparison.Ordinal))
            .Select(finding => finding.Instance.Value).Order(),
    ];
}
