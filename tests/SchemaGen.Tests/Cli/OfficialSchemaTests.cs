namespace SchemaGen.Tests.Cli;

/// <summary>The tool on the official schemas. The tests share one cache, so each schema is compiled once.</summary>
public sealed class OfficialSchemaTests(Workbench bench) : IClassFixture<Workbench>
{
    private static string Ifc4 => Corpus.File($"express/{Corpus.Ifc4}");

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_user_defined_analysis_model_needs_an_object_type(bool isOfficial)
    {
        const string Finding = "error IfcStructuralAnalysisModel.HasObjectType #216";
        string[] schema = isOfficial ? ["--schema", Ifc4] : [];
        var original = Corpus.File("structural/bsi-ifc4-curve-member-revised.ifc");
        var record = File.ReadLines(original).Single(line => line.StartsWith("#216=", StringComparison.Ordinal));
        var values = record.Split(',');
        values[5] = ".USERDEFINED.";
        var untyped = bench.Edited(original, record, string.Join(',', values));
        values[4] = "'Frame'";
        var typed = bench.Edited(original, record, string.Join(',', values));

        Assert.DoesNotContain(Finding, bench.Json(["check", original, .. schema]).Findings());
        Assert.Contains(Finding, bench.Json(["check", untyped, .. schema]).Findings());
        Assert.DoesNotContain(Finding, bench.Json(["check", typed, .. schema]).Findings());
    }

    [SkippableFact]
    public void Each_structural_file_picks_its_schema_and_gets_the_view()
    {
        string[] schemas = [.. new[] { Corpus.Ifc2X3, Corpus.Ifc4, Corpus.Ifc4X3 }.SelectMany(name => new[] { "--schema", Corpus.File($"express/{name}") })];
        var outcome = bench.Json(["check", Corpus.File("structural"), .. schemas]).Exits(1);
        var files = outcome.Root().Items("files");
        Assert.Equal("", outcome.Error);
        Assert.Equal(Directory.GetFiles(Corpus.File("structural"), "*.ifc").Length, files.Count);
        Assert.All(files, file =>
        {
            Assert.Contains($"-{file.Text("schema").Split('_')[0]}-", file.Text("path"), StringComparison.OrdinalIgnoreCase);
            Assert.DoesNotContain("evaluation", file.Each("findings", "kind"));
            Assert.Equal(File.ReadAllText(file.Text("path")).Replace(" ", "").Contains("=IFCSTRUCTURALANALYSISMODEL(", StringComparison.OrdinalIgnoreCase), file.Items("concepts").Count > 0);
        });
    }

    [SkippableFact]
    public void A_rule_file_for_ifc4_binds_to_the_version_of_the_file()
    {
        var rules = bench.Write("firm.exp", """
            SCHEMA firm; USE FROM IFC4;
            RULE Items FOR (IfcStructuralItem);
            WHERE NoCurves : SIZEOF(QUERY(item <* IfcStructuralItem | 'IFC4.IFCSTRUCTURALCURVEMEMBER' IN TYPEOF(item))) = 0;
            END_RULE; END_SCHEMA;
            """);
        var outcome = bench.Json("check", Corpus.File("structural/bsi-ifc4x3-curve-member.ifc"), "--schema", Corpus.File($"express/{Corpus.Ifc4X3}"), "--rules", rules);
        Assert.Equal(3, outcome.Findings().Count(finding => finding.StartsWith("error Items.NoCurves", StringComparison.Ordinal)));
    }

    [SkippableFact]
    public void The_sample_frame_is_clean_under_the_official_schema() => bench.Run("check", Workbench.Frame, "--schema", Ifc4, "--strict").Exits(0);

    [SkippableFact]
    public void Describe_lists_the_concepts_that_the_analysis_model_inherits()
    {
        var entity = bench.Json("describe", "IfcStructuralAnalysisModel", "--schema", Ifc4, "--view", Corpus.File("mvdxml/ifc4-add2.mvdxml")).Exits(0).Root();
        var inherited = entity.Items("concepts").Where(concept => concept.GetProperty("inherited").GetBoolean()).Select(concept => concept.Text("name")).ToHashSet();
        Assert.Superset(new HashSet<string> { "Identity", "Revision Control", "Classification Association", "Object Typing", "Property Sets for Objects" }, inherited);
        Assert.Contains("IfcStructuralAnalysisModel", entity.Each("concepts", "entity"));
    }
}
