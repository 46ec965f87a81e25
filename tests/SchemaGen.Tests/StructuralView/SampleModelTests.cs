using BuildModels;
using SchemaGen.Structural;

namespace SchemaGen.Tests.StructuralView;

public class SampleModelTests
{
    [SkippableTheory]
    [InlineData("portal-frame.ifc", IfcVersion.BuiltIn)]
    [InlineData("tied-arch.ifc", IfcVersion.BuiltIn)]
    [InlineData("balcony-slab.ifc", IfcVersion.BuiltIn)]
    [InlineData("portal-frame.ifc", IfcVersion.Ifc4)]
    [InlineData("tied-arch.ifc", IfcVersion.Ifc4)]
    [InlineData("balcony-slab.ifc", IfcVersion.Ifc4)]
    public void A_sample_has_no_finding(string name, IfcVersion version) => Assert.Empty(Check(name, version).Findings);

    [Fact]
    public void The_arch_also_meets_the_exchange_of_results_and_the_slab_does_not()
    {
        Assert.Empty(Check("tied-arch.ifc", exchange: "analysis-results").Findings);
        Assert.Equal("Structural Results", Assert.Single(Check("balcony-slab.ifc", exchange: "analysis-results").Findings).Rule);
    }

    [Fact]
    public void The_built_samples_use_every_concept_between_them()
    {
        var used = Check("tied-arch.ifc").Concepts.Concat(Check("balcony-slab.ifc").Concepts).Where(concept => concept.Met.Count > 0);

        Assert.Equal(ConceptExamples.All.Keys.Order(), used.Select(ConceptTests.KeyOf).Distinct().Order());
    }

    [Fact]
    public void The_files_are_what_the_program_builds()
    {
        Assert.All([TiedArch.Build(), BalconySlab.Build()], model =>
        {
            using var written = new MemoryStream();
            model.Save(written);
            Assert.Equal(File.ReadAllText(Repository.File($"samples/{model.Header.Name}")), System.Text.Encoding.UTF8.GetString(written.ToArray()));
        });
    }

    [SkippableTheory]
    [InlineData(IfcVersion.BuiltIn)]
    [InlineData(IfcVersion.Ifc4)]
    public void Each_fault_of_the_faulty_frame_is_one_finding(IfcVersion version)
    {
        (string, long?)[] expected =
        [
            ("VBL-345", 75), ("CurveMembers.AxisNotAlongMember", 80), ("IfcIShapeProfileDef.ValidWebThickness", 106), ("LoadGroups.LoadCaseIsSubtype", 130),
            ("ActionWithoutItem", 131),
        ];

        Assert.Equal(expected, Check("portal-frame-faults.ifc", version).Findings.Select(finding => (finding.Rule, finding.Instance)));
    }

    [Fact]
    public void Findings_and_concepts_are_the_same_on_one_thread_and_on_many()
    {
        Assert.Equal(Outcomes(1), Outcomes(8));

        static List<string> Outcomes(int threads)
        {
            var report = Ifc4.Load(Repository.File("samples/portal-frame-faults.ifc"))
                .Validate(new ValidationOptions { MaxThreads = threads }, StructuralAnalysisView.Instance, StructuralPropositions.Instance, AnalysisChecks.Instance);
            Assert.Equal(StructuralAnalysisView.Instance.Concepts.Select(concept => concept.Uuid), report.Concepts.Select(concept => concept.Uuid));
            return [.. report.Findings.Select(finding => $"{finding}"), .. report.Concepts.Select(concept => $"{string.Join(' ', concept.Met)}/{string.Join(' ', concept.Unmet)}")];
        }
    }

    private static Report Check(string name, IfcVersion version = IfcVersion.BuiltIn, string exchange = null) =>
        StructuralChecker.For(version).WithAnalysisChecks().CheckFile(Repository.File($"samples/{name}"), exchange);
}
