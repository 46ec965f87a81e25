namespace SchemaGen.Tests.StructuralView;

public class ConceptTests
{
    public static TheoryData<IfcVersion, string> Concepts
    {
        get
        {
            var data = new TheoryData<IfcVersion, string>();
            foreach (var version in Enum.GetValues<IfcVersion>())
            {
                foreach (var concept in ConceptExamples.All.Keys)
                    data.Add(version, concept);
            }

            return data;
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Concepts))]
    public void A_concept_tells_the_instances_that_meet_it_from_those_that_do_not(IfcVersion version, string concept)
    {
        var checker = StructuralChecker.For(version);
        var sketch = new Sketch(checker.Schema);
        ConceptExamples.All[concept](sketch);

        var results = checker.Check(sketch).Concepts.Where(result => KeyOf(result) == concept).ToList();

        Assert.Empty(sketch.Expectations.Where(expected => !VerdictsOn(expected.Instance, results).SequenceEqual([expected.Verdict])).ToList());
        Assert.All(results, result =>
        {
            Assert.True(result.IsChecked);
            Assert.Empty(result.Unchecked);
            Assert.Contains(sketch.Expectations, expected => result.Met.Contains(expected.Instance));
            Assert.Contains(sketch.Expectations, expected => result.Unmet.Contains(expected.Instance));
        });
    }

    [SkippableTheory]
    [InlineData(IfcVersion.BuiltIn)]
    [InlineData(IfcVersion.Ifc2X3)]
    [InlineData(IfcVersion.Ifc4)]
    [InlineData(IfcVersion.Ifc4X3)]
    public void Every_version_has_the_same_56_concepts_and_each_has_examples(IfcVersion version)
    {
        var checker = StructuralChecker.For(version);

        var concepts = checker.Check(new Sketch(checker.Schema)).Concepts;

        Assert.Equal(56, ConceptExamples.All.Count);
        Assert.Equal(ConceptExamples.All.Keys.Order(), concepts.Select(KeyOf).Distinct().Order());
    }

    [SkippableTheory]
    [InlineData(IfcVersion.BuiltIn)]
    [InlineData(IfcVersion.Ifc2X3)]
    [InlineData(IfcVersion.Ifc4X3)]
    public void The_levels_are_those_of_the_exchange(IfcVersion version)
    {
        var checker = StructuralChecker.For(version);
        string[] At(string level, string exchange) =>
            [.. checker.Check(new Sketch(checker.Schema), exchange).Concepts.Where(result => result.Requirement == level).Select(KeyOf).Distinct().Order()];
        string[] mandatory =
        [
            "Aggregation", "Structural Analysis Model Members", "Structural Curve Member Type",
            "VBL-024", "VBL-119", "VBL-132", "VBL-137", "VBL-138", "VBL-345", "VBL-357",
        ];
        string[] recommended = ["Group Assignment", "Structural Loaded By", "VBL-025", "VBL-118", "VBL-121", "VBL-128", "VBL-355"];

        Assert.Equal(mandatory, At("mandatory", "design-to-analysis"));
        Assert.Equal(recommended, At("recommended", "design-to-analysis"));
        Assert.Equal(mandatory.Append("Structural Results").Order(), At("mandatory", "analysis-results"));
        Assert.Equal(recommended, At("recommended", "analysis-results"));
    }

    [Fact]
    public void Only_models_and_members_are_warned_of_for_having_no_name()
    {
        var checker = StructuralChecker.For(IfcVersion.BuiltIn);
        var sketch = new Sketch(checker.Schema);
        Token[] warned = [sketch.Add(Sketch.AnalysisModel), sketch.Add(Sketch.CurveMember), sketch.Add(Sketch.SurfaceMember)];
        sketch.Add(Sketch.PointConnection);
        sketch.Add(Sketch.PointAction);
        sketch.LoadGroup("LOAD_CASE");

        var findings = checker.Check(sketch).Findings.Where(finding => finding.Rule == "VBL-025");

        Assert.Equal(warned.Select(instance => (Severity.Warning, instance.Id)), findings.Select(finding => (finding.Severity, finding.Instance.Value)));
    }

    internal static string KeyOf(ConceptResult concept) => concept.Code ?? concept.Name;

    private static IEnumerable<Verdict> VerdictsOn(long instance, List<ConceptResult> results) => results
        .Where(result => result.Met.Contains(instance) || result.Unmet.Contains(instance))
        .Select(result => result.Met.Contains(instance) ? Verdict.Met : Verdict.Unmet)
        .DefaultIfEmpty(Verdict.NotApplicable);
}
