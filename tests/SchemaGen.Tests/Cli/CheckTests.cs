namespace SchemaGen.Tests.Cli;

public sealed class CheckTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void The_sample_frame_is_clean_on_the_built_in_schema_and_needs_no_cache()
    {
        var outcome = _bench.Run("check", Workbench.Frame, "--strict").Exits(0);
        Assert.Contains("schema IFC4 (built-in)", outcome.Output);
        Assert.EndsWith("0 errors, 0 warnings\n", outcome.Output);
        Assert.Equal("", outcome.Error);
        Assert.False(Directory.Exists(_bench.Home));
    }

    [Fact]
    public void An_analysis_model_gets_the_view_the_propositions_and_the_analysis_checks()
    {
        var kinds = _bench.Json("check", Workbench.FaultyFrame).Exits(1).OnlyFile().Each("findings", "kind");
        Assert.Equal(["analysis", "concept", "rule", "where"], kinds.Distinct().Order());
    }

    [Fact]
    public void View_none_leaves_the_schema_alone()
    {
        var file = _bench.Json("check", Workbench.FaultyFrame, "--view", "none").Exits(1).OnlyFile();
        Assert.Equal(["where"], file.Each("findings", "kind").Distinct());
        Assert.Empty(file.Items("concepts"));
    }

    [Fact]
    public void A_file_with_no_analysis_model_gets_the_structural_view_only_on_request()
    {
        var model = _bench.Model("point.ifc", "IFC4", "#1=IFCCARTESIANPOINT((0.,0.,0.));");
        Assert.Empty(_bench.Json("check", model).OnlyFile().Items("concepts"));
        Assert.NotEmpty(_bench.Json("check", model, "--view", "structural").OnlyFile().Items("concepts"));
    }

    [Fact]
    public void Json_has_the_documented_members()
    {
        var outcome = _bench.Json("check", _bench.Edited(Workbench.Frame, ".LOADING_3D.", ".USERDEFINED.")).Exits(1);
        var file = outcome.OnlyFile();
        Assert.Equal(1, outcome.Root().GetProperty("version").GetInt32());
        Assert.Equal(("IFC4", "0"), (file.Text("schema"), file.Text("unchecked")));
        Assert.Equal(File.ReadLines(Workbench.Frame).Count(line => line.StartsWith('#')), file.GetProperty("instances").GetInt32());
        Assert.Empty(file.Items("uncheckedRules"));

        var finding = Assert.Single(file.Items("findings"), finding => finding.Text("kind") == "where");
        Assert.Equal(
            ["error", "IfcStructuralAnalysisModel.HasObjectType", "30", "IfcStructuralAnalysisModel", "3yDts3f5TJx8RUpliZRwIM", "34"],
            new[] { "severity", "rule", "instance", "entity", "globalId", "line" }.Select(name => finding.Text(name)));
        Assert.Contains("USERDEFINED", finding.Text("message"));
        Assert.Equal(
            ["view", "uuid", "code", "name", "entity", "requirement", "status", "met", "unmet", "unchecked"],
            file.Items("concepts")[0].EnumerateObject().Select(member => member.Name));
    }

    [Fact]
    public void Instances_outside_the_built_in_schema_give_one_warning_with_the_command_to_run()
    {
        var model = _bench.Edited(Workbench.Frame, "#21=", "#900=IFCCOLOURRGB($,1.,0.,0.);\n#21=");
        var outcome = _bench.Json("check", model).Exits(0);
        var warning = Assert.Single(outcome.OnlyFile().Items("findings"));
        Assert.Equal(("warning", "unchecked", "1"), (warning.Text("severity"), warning.Text("kind"), outcome.OnlyFile().Text("unchecked")));
        Assert.Contains("IFCCOLOURRGB", warning.Text("message"), StringComparison.OrdinalIgnoreCase);
        Assert.Contains("schemagen schemas fetch ifc4", warning.Text("message"));
        _bench.Run("check", model, "--strict").Exits(1);
    }

    [Theory]
    [InlineData("shelf.wide_enough")]
    [InlineData("WIDE_ENOUGH")]
    public void An_ignored_rule_gives_no_finding(string rule)
    {
        string[] check = ["check", _bench.Model("a.stp", "SHOP", "#1=SHELF('a',-1.);"), "--schema", _bench.Write("shop.exp", Workbench.Shop)];
        Assert.Equal(["error shelf.wide_enough #1"], _bench.Json(check).Exits(1).Findings());
        Assert.Empty(_bench.Json([.. check, "--ignore", "other", "--ignore", rule]).Exits(0).Findings());
    }

    [Fact]
    public void A_folder_is_searched_at_any_depth_and_one_unreadable_file_does_not_stop_the_others()
    {
        _bench.Write("models/a.ifc", "not a model");
        _bench.Write("models/b/frame.IFC", File.ReadAllText(Workbench.Frame));
        _bench.Write("models/notes.txt", "not a model either");

        var outcome = _bench.Json("check", _bench.File("models"), Workbench.FaultyFrame, Workbench.FaultyFrame).Exits(2);
        var files = outcome.Root().Items("files");
        Assert.Equal(["a.ifc", "frame.IFC", "portal-frame-faults.ifc"], files.Select(file => Path.GetFileName(file.Text("path"))));
        Assert.Equal([true, false, false], files.Select(file => file.Text("failure") != ""));
        Assert.Equal(["error"], files[0].Each("findings", "severity"));
        Assert.Single(outcome.Error.TrimEnd().Split('\n'));

        var text = _bench.Run("check", _bench.File("models")).Exits(2).Output;
        Assert.Matches(@"2 files\n  \S+a\.ifc +not checked\n  \S+frame\.IFC +IFC4 +0 errors, 0 warnings\n\n0 errors, 0 warnings, 1 file not checked\n$", text);
    }

    [Fact]
    public void A_pattern_that_the_shell_left_is_expanded() =>
        Assert.Equal(2, _bench.Json("check", Repository.File("samples/portal-frame*.ifc")).Exits(1).Root().Items("files").Count);

    [Fact]
    public void The_extension_of_the_output_gives_the_format_unless_one_is_named()
    {
        var report = _bench.File("reports/frame.json");
        Assert.Equal("", _bench.Run("check", Workbench.Frame, "--output", report).Exits(0).Output);
        Assert.Equal(_bench.Json("check", Workbench.Frame).Output, File.ReadAllText(report));
        _bench.Run("check", Workbench.Frame, "--output", report, "--format", "text").Exits(0);
        Assert.EndsWith("0 errors, 0 warnings\n", File.ReadAllText(report));
    }

    [Fact]
    public void The_output_may_not_overwrite_an_input()
    {
        var model = _bench.Write("frame.ifc", File.ReadAllText(Workbench.Frame));
        _bench.Run("check", model, "--output", model).FailsWith("overwrite an input");
        Assert.Equal(File.ReadAllText(Workbench.Frame), File.ReadAllText(model));
    }
}
