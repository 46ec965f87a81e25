namespace SchemaGen.Tests.Cli;

public sealed class TextReportTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Findings_are_grouped_by_rule_with_errors_first()
    {
        var model = _bench.Model("a.stp", "STORE", string.Join('\n', Enumerable.Range(1, 5).Select(id => $"#{id}=SHELF('s',-{id}.5);")));
        var schema = _bench.Write("shop.exp", Workbench.Shop);
        Assert.Equal(
            $"""
            {model}: 5 instances, schema shop ({schema})

            error shelf.wide_enough (5)
              Rule: width > 0
              #1 shelf, line 8: width = -1.5.
              #2 shelf, line 9: width = -2.5.
              #3 shelf, line 10: width = -3.5.
              and 2 more (--all lists them)

            warning SchemaMismatch (1)
              The file names the schema STORE, and was read as shop.

            5 errors, 1 warning

            """,
            _bench.Run("check", model, "--schema", schema).Exits(1).Output);
        Assert.Contains("#5 shelf, line 12", _bench.Run("check", model, "--schema", schema, "--all").Output);
    }

    [Fact]
    public void One_fault_on_2000_members_fits_on_a_screen()
    {
        var ids = Enumerable.Range(1000, 2000).ToList();
        var members = ids.Select(id => $"""
            #{id}=IFCSTRUCTURALCURVEMEMBER('0{id}00000000000000000',$,'Column',$,$,#5,#71,.RIGID_JOINED_MEMBER.,#69);
            #1{id}=IFCRELCONNECTSSTRUCTURALMEMBER('1{id}00000000000000000',$,$,$,#{id},#40,$,$,$,$);
            #2{id}=IFCRELCONNECTSSTRUCTURALMEMBER('2{id}00000000000000000',$,$,$,#{id},#45,$,$,$,$);
            """);
        var list = string.Join(',', ids.Select(id => $"#{id}"));
        var model = _bench.Edited(_bench.Edited(Workbench.Frame, "#80),", $"#80,{list}),"), "#21=", $"{string.Join('\n', members)}\n#21=");
        var output = _bench.Run("check", model).Exits(1).Output;
        Assert.Contains("AxisNotAlongMember (2,000)", output);
        Assert.InRange(output.Count(character => character == '\n'), 10, 32);
    }

    [Fact]
    public void The_table_has_the_concepts_in_use_and_no_others()
    {
        var output = _bench.Run("check", Workbench.Frame).Output;
        Assert.Matches(@"VBL-119 +1/1 +Structural Analysis Model Type", output);
        Assert.DoesNotContain("Planar Force", output);
    }

    [Fact]
    public void A_concept_is_headed_by_its_code_and_its_name() => Assert.Contains("error VBL-345 Material Name (1)\n", _bench.Run("check", Workbench.FaultyFrame).Output);

    [Fact]
    public void Colour_is_only_for_a_terminal()
    {
        Assert.DoesNotContain('\e', _bench.Run("check", Workbench.FaultyFrame).Output);
        _bench.IsTerminal = true;
        Assert.Contains("\e[31merror\e[0m", _bench.Run("check", Workbench.FaultyFrame).Output);
        _bench.Run("check", Workbench.FaultyFrame, "--output", _bench.File("report.txt"));
        Assert.DoesNotContain('\e', File.ReadAllText(_bench.File("report.txt")));
    }

    [Fact]
    public void Control_characters_from_a_model_never_reach_the_terminal()
    {
        const string Hostile = @"\X\1B[2J\X\9B\X\0A\X2\202E\X0\";
        var schema = _bench.Write("shop.exp", Workbench.Shop.Replace("width > 0", "label = 'a'"));
        var found = _bench.Run("check", _bench.Model("a.stp", "SHOP", $"#1=SHELF('{Hostile}',1.);"), "--schema", schema).Exits(1);
        var failed = _bench.Run("check", _bench.Model("b.stp", Hostile, "")).Exits(2);
        Assert.All(new[] { found.Output, failed.Error }, text =>
        {
            Assert.Contains("[2J", text);
            Assert.DoesNotContain(text, character => (char.IsControl(character) && character != '\n') || character == '\u202E');
        });
    }
}
