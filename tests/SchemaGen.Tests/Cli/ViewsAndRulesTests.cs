namespace SchemaGen.Tests.Cli;

public sealed class ViewsAndRulesTests : IDisposable
{
    public const string NoBeams = """
        SCHEMA firm;
        USE FROM IFC4;
        RULE Members FOR (IfcStructuralCurveMember);
        WHERE
          NoBeams : SIZEOF(QUERY(member <* IfcStructuralCurveMember | member.Name = 'Beam')) = 0;
        END_RULE;
        END_SCHEMA;
        """;

    private const string Templates = """
        <Templates><ConceptTemplate uuid="t" name="Naming" applicableEntity="IfcRoot">
          <Rules><AttributeRule AttributeName="Name" RuleID="Name"/></Rules>
        </ConceptTemplate></Templates>
        """;

    private const string Views = """
        <Views><ModelView uuid="v" name="Client" applicableSchema="IFC4">
          <ExchangeRequirements><ExchangeRequirement uuid="d" name="draft"/><ExchangeRequirement uuid="f" name="final"/></ExchangeRequirements>
          <Roots><ConceptRoot uuid="r" applicableRootEntity="IfcBuilding"><Concepts><Concept uuid="c" name="Known name">
            <Template ref="t"/>
            <Requirements>
              <Requirement exchangeRequirement="d" requirement="recommended" applicability="both"/>
              <Requirement exchangeRequirement="f" requirement="mandatory" applicability="export"/>
            </Requirements>
            <TemplateRules operator="and"><TemplateRule Parameters="Name[Value]='Office'"/><TemplateRule Parameters="Name[Value]='Workshop'"/></TemplateRules>
          </Concept></Concepts></ConceptRoot></Roots>
        </ModelView></Views>
        """;

    public const string ClientView = $"<mvdXML>{Templates}{Views}</mvdXML>";

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void A_rule_file_binds_to_the_built_in_schema() =>
        Assert.Equal(["error Members.NoBeams #75"], _bench.Json("check", Workbench.Frame, "--rules", _bench.Write("firm.exp", NoBeams)).Exits(1).Findings());

    [Fact]
    public void A_rule_file_and_a_schema_are_not_taken_for_each_other()
    {
        _bench.Run("check", Workbench.Frame, "--schema", _bench.Write("firm.exp", NoBeams)).FailsWith("--rules");
        _bench.Run("check", Workbench.Frame, "--rules", _bench.Write("shop.exp", Workbench.Shop)).FailsWith("--schema");
    }

    [Fact]
    public void A_slip_in_a_rule_is_a_warning_on_every_run_and_leaves_the_rule_unchecked()
    {
        var rules = _bench.Write("firm.exp", NoBeams.Replace("member.Name", "membr.Name"));
        var (first, second) = (_bench.Json("check", Workbench.Frame, "--rules", rules), _bench.Json("check", Workbench.Frame, "--rules", rules));
        Assert.Contains("firm.exp(5,63): warning SG1006", first.Error);
        Assert.Equal(["Members.NoBeams"], first.OnlyFile().Each("uncheckedRules", "rule"));
        Assert.Equal(first, second);
    }

    [Fact]
    public void The_exchange_the_direction_and_any_of_decide_the_level()
    {
        string[] check = ["check", Workbench.Frame, "--view", _bench.Write("client.mvdxml", ClientView)];
        Assert.Equal(["error Known name #20"], _bench.Json(check).Exits(1).Findings());
        Assert.Equal(["warning Known name #20"], _bench.Json([.. check, "--exchange", "draft"]).Exits(0).Findings());
        Assert.Equal(["warning Known name #20"], _bench.Json([.. check, "--direction", "import"]).Findings());
        Assert.Empty(_bench.Json([.. check, "--any-of"]).Findings());
        _bench.Run([.. check, "--exchange", "drafts"]).FailsWith("'drafts'", "draft, final");
    }

    [Fact]
    public void A_view_replaces_the_structural_one_unless_both_are_named()
    {
        var (templates, view) = (_bench.Write("templates.mvdxml", $"<mvdXML>{Templates}</mvdXML>"), _bench.Write("client.xml", $"<mvdXML>{Views}</mvdXML>"));
        Assert.Equal(["Client"], _bench.Json("check", Workbench.Frame, "--view", view, "--view", templates).OnlyFile().Each("concepts", "view"));
        var both = _bench.Json("check", Workbench.Frame, "--view", view, "--view", templates, "--view", "structural");
        Assert.Equal(["Structural Analysis View", "Client"], both.OnlyFile().Each("concepts", "view").Distinct());
        Assert.Equal(["error Known name #20"], both.Findings());
    }

    [Fact]
    public void Templates_alone_are_no_pass() =>
        _bench.Run("check", Workbench.Frame, "--view", _bench.Write("templates.mvdxml", $"<mvdXML>{Templates}</mvdXML>")).FailsWith("nothing would be checked");

    [Fact]
    public void A_rule_file_may_use_a_library_or_stand_in_the_file_of_its_schema()
    {
        var model = _bench.Model("a.stp", "SHOP", "#1=SHELF('a',3.);");
        const string Library = "SCHEMA tools; FUNCTION most : REAL; RETURN (2.0); END_FUNCTION; END_SCHEMA;";
        const string Rules = """
            SCHEMA firm; USE FROM shop; REFERENCE FROM tools;
            RULE sizes FOR (shelf); WHERE narrow : SIZEOF(QUERY(s <* shelf | s.width > most)) = 0; END_RULE;
            END_SCHEMA;
            """;
        var apart = _bench.Json("check", model, "--schema", _bench.Write("shop.exp", Workbench.Shop), "--rules", _bench.Write("firm.exp", Rules), "--rules", _bench.Write("tools.exp", Library));
        var together = _bench.Json("check", model, "--schema", _bench.Write("all.exp", $"{Workbench.Shop}\n{Library}\n{Rules}"));
        Assert.Equal(["error sizes.narrow #1"], apart.Findings());
        Assert.Equal(["error sizes.narrow #1"], together.Findings());
    }

    [Fact]
    public void The_structural_view_defaults_to_design_to_analysis()
    {
        var byDefault = _bench.Json("check", Workbench.Frame).Output;
        Assert.Equal(byDefault, _bench.Json("check", Workbench.Frame, "--exchange", "design-to-analysis").Output);
        Assert.NotEqual(byDefault, _bench.Json("check", Workbench.Frame, "--exchange", "analysis-results").Output);
    }

    [Fact]
    public void The_structural_view_gives_the_same_findings_when_it_is_compiled_for_a_schema_file()
    {
        var compiled = _bench.Json("check", Workbench.FaultyFrame, "--schema", Repository.File("schemas/ifc4-structural.exp"));
        var builtIn = _bench.Json("check", Workbench.FaultyFrame);
        Assert.Equal("", compiled.Error);
        Assert.Equal(builtIn.Findings(), compiled.Findings());
        Assert.Equal(builtIn.OnlyFile().Text("concepts"), compiled.OnlyFile().Text("concepts"));
    }
}
