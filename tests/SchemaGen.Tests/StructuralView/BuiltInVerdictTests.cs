namespace SchemaGen.Tests.StructuralView;

/// <summary>The built-in schema's rules are written anew, so their verdicts are held against the official ones.</summary>
public class BuiltInVerdictTests
{
    // The rules that random instances do not break, each with a test of its own below.
    private static readonly string[] BrokenByDesign = ["IfcBuildingElement.MaxOneMaterialAssociation", "IfcComplexProperty.WR21"];
    private static readonly string[] BrokenFromOutside =
        ["IfcProduct.PlacementForShapeRepresentation", "IfcProductDefinitionShape.OnlyShapeModel", "IfcRelAssociatesMaterial.NoVoidElement"];

    private static StructuralChecker BuiltIn => StructuralChecker.For(IfcVersion.BuiltIn);

    private static StructuralChecker Official => StructuralChecker.For(IfcVersion.Ifc4);

    [SkippableFact]
    public void On_every_IFC4_corpus_file_each_error_is_also_one_under_the_official_schema()
    {
        var files = Directory.EnumerateFiles(Corpus.File("."), "*.ifc", SearchOption.AllDirectories)
            .Where(path => File.ReadLines(path).Take(60).Any(line => line.Contains("'IFC4')", StringComparison.OrdinalIgnoreCase))).ToList();

        Assert.True(files.Count > 50, $"Only {files.Count} IFC4 files were found.");
        Assert.All(files, path => Assert.Empty(Errors(BuiltIn.CheckFile(path)).Except(Errors(Official.CheckFile(path))).ToList()));
    }

    [SkippableTheory]
    [InlineData("etabs17")]
    [InlineData("rfem6")]
    [InlineData("ifcopenshell")]
    [InlineData("bsi")]
    public void The_main_exporters_stay_inside_the_built_in_schema_and_get_the_official_errors(string exporter)
    {
        var files = Directory.GetFiles(Corpus.File("structural"), $"{exporter}-ifc4-*.ifc");

        Assert.Equal(2, files.Length);
        Assert.All(files, path =>
        {
            var (builtIn, official) = (BuiltIn.CheckFile(path), Official.CheckFile(path));
            Assert.Equal(0, builtIn.UncheckedInstances);
            Assert.Equal(official.UncheckedRules.Select(rule => (rule.Rule, rule.Instances)), builtIn.UncheckedRules.Select(rule => (rule.Rule, rule.Instances)));
            Assert.Equal(Errors(official), Errors(builtIn));
        });
    }

    [SkippableFact]
    public void Random_instances_of_every_entity_break_the_same_rules_under_both_schemas()
    {
        var official = Official;
        var broken = new HashSet<string>();
        for (var seed = 0; seed < 12; seed++)
        {
            var sketch = new RandomModel(BuiltIn.Schema, seed).Build(instancesPerEntity: 25);
            var (ours, theirs) = (Errors(BuiltIn.Check(sketch)), Errors(official.Check(sketch)));

            string[] differences = [.. ours.Except(theirs).Select(error => $"built-in only: {error}"), .. theirs.Except(ours).Select(error => $"official only: {error}")];
            Assert.True(differences.Length == 0, $"With seed {seed}:\n{string.Join('\n', differences)}");
            broken.UnionWith(ours.Select(error => error.Rule));
        }

        var neverBroken = BuiltIn.Schema.Types.SelectMany(type => type.WhereRules).Select(rule => rule.Name).Except(broken);
        Assert.Equal(BrokenByDesign.Concat(BrokenFromOutside).Order(), neverBroken.Order());
    }

    [SkippableFact]
    public void Random_instances_of_the_whole_of_IFC4_give_no_error_that_the_official_schema_does_not()
    {
        for (var seed = 0; seed < 3; seed++)
        {
            var sketch = new RandomModel(Official.Schema, seed).Build(instancesPerEntity: 8);
            var ours = Errors(BuiltIn.Check(sketch));

            Assert.NotEmpty(ours);
            Assert.Empty(ours.Except(Errors(Official.Check(sketch))).ToList());
        }
    }

    [SkippableTheory]
    [InlineData(IfcVersion.BuiltIn)]
    [InlineData(IfcVersion.Ifc4)]
    public void A_second_material_and_a_property_inside_itself_are_errors(IfcVersion version)
    {
        var checker = StructuralChecker.For(version);
        var s = new Sketch(checker.Schema);
        s.Add("ComplexProperty", new { HasProperties = new[] { new Token("#1") } });
        s.MadeOf(s.MadeOf(s.Add("Beam"), s.Material("A")), s.Material("B"));

        Assert.Empty(BrokenByDesign.Except(Errors(checker.Check(s)).Select(error => error.Rule)));
    }

    [SkippableFact]
    public void A_rule_that_only_an_instance_outside_the_schema_can_break_is_then_unchecked()
    {
        var s = new Sketch(Official.Schema);
        s.Add("Beam", new { Representation = s.Add("ProductDefinitionShape", new { Representations = new[] { s.Add("ShapeRepresentation"), s.Add("StyledRepresentation") } }) });
        s.MadeOf(s.Add("OpeningElement"), s.Material("A"));

        Assert.Empty(BrokenFromOutside.Except(Errors(Official.Check(s)).Select(error => error.Rule)));
        Assert.Empty(BrokenFromOutside.Except(BuiltIn.Check(s).UncheckedRules.Select(rule => rule.Rule)));
    }

    private static List<(FindingKind Kind, string Rule, long? Instance)> Errors(Report report) =>
        [.. report.Findings.Where(finding => finding.Severity == Severity.Error).Select(finding => (finding.Kind, finding.Rule, finding.Instance)).Order()];
}
