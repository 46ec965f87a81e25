using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

/// <summary>Every concept here is met by door 4 and not by door 5.</summary>
public class RequirementTests
{
    private static readonly string Named = Rule("Name[Exists]=TRUE");

    private static readonly Lazy<Compiled> View = new(() => Site.Compile(
        Site.Attributes,
        Exchanges("design", "handover").Replace("name=\"handover\"", "name=\"Handover\" code=\"H1\" applicability=\"export\"", StringComparison.Ordinal),
        Root("Door",
        [
            .. new[] { "mandatory", "recommended", "not-relevant", "not-recommended", "excluded", "optional", "not relevant" }.Select(level => Concept(level, "attributes", Level(level), Named)),
            Concept("none", "attributes", Named),
            Concept("rising", "attributes", Level("recommended"), Level("mandatory", "handover", direction: ""), Named),
            Concept("contradicted", "attributes", Level("mandatory"), Level("excluded", "handover"), Named),
            Concept("on import", "attributes", Level("mandatory", direction: "import"), Named),
            Concept("own levels", "attributes", Level("mandatory"), Rules("and", Rule("Name[Exists]=TRUE", Level("recommended")), Rule("Leaves=1", Level("not-relevant")))),
            Concept("own exclusion", "attributes", Level("mandatory"), Rules("and", Named, Rule("Leaves=2", Level("not-recommended")))),
            Concept("defined", "attributes", "<Definitions><Definition><Body><![CDATA[<p>A door has a <i>name</i> &amp; keeps it.</p><p>More.</p>]]></Body></Definition></Definitions>", Level("mandatory"), Named)
                .With("code", "D-1"),
        ])));

    [Theory]
    [InlineData("mandatory", "mandatory", "Error at 5")]
    [InlineData("recommended", "recommended", "Warning at 5")]
    [InlineData("not-relevant", "not-relevant", "")]
    [InlineData("not-recommended", "not-recommended", "Warning at 4")]
    [InlineData("excluded", "excluded", "Error at 4")]
    [InlineData("optional", "not-relevant", "")]
    [InlineData("not relevant", "not-relevant", "")]
    [InlineData("none", null, "Info at 5")]
    [InlineData("rising", "mandatory", "Error at 5")]
    [InlineData("contradicted", null, "")]
    public void The_level_decides_the_findings_and_never_the_verdicts(string concept, string? level, string findings)
    {
        var report = View.Value.Check();

        Assert.Equal(findings, report.Severities(concept));
        Assert.Equal("4 | 5 | -", report.Verdicts(concept));
        Assert.Equal(level, report.Concepts.Single(result => result.Uuid == concept).Requirement);
    }

    [Theory]
    [InlineData("design", ExchangeDirection.Both, "rising", "Warning at 5")]
    [InlineData("HANDOVER", ExchangeDirection.Both, "rising", "Error at 5")]
    [InlineData("H1", ExchangeDirection.Both, "contradicted", "Error at 4")]
    [InlineData("design", ExchangeDirection.Both, "contradicted", "Error at 5")]
    [InlineData("Handover", ExchangeDirection.Both, "mandatory", "")]
    [InlineData(null, ExchangeDirection.Import, "on import", "Error at 5")]
    [InlineData(null, ExchangeDirection.Export, "on import", "")]
    [InlineData(null, ExchangeDirection.Import, "rising", "Warning at 5")]
    public void An_exchange_and_a_direction_choose_the_level(string? exchange, ExchangeDirection direction, string concept, string findings) =>
        Assert.Equal(findings, View.Value.Check(options: new ValidationOptions { Exchange = exchange, Direction = direction }).Severities(concept));

    [Fact]
    public void Exchanges_that_contradict_each_other_give_one_warning_until_one_is_chosen()
    {
        var warning = View.Value.Check().Findings.Single(finding => finding.Rule == "ContradictoryExchanges");

        Assert.Equal(Severity.Warning, warning.Severity);
        Assert.Contains("--exchange", warning.Message, StringComparison.Ordinal);
        Assert.Equal("", View.Value.Check(options: new ValidationOptions { Exchange = "design" }).Severities("ContradictoryExchanges"));
    }

    [Fact]
    public void An_unknown_exchange_gives_a_warning_that_lists_the_known_ones()
    {
        var report = View.Value.Check(options: new ValidationOptions { Exchange = "tender" });

        Assert.EndsWith("Its exchanges: design, Handover.", report.Findings.Single(finding => finding.Rule == "UnknownExchange").Message, StringComparison.Ordinal);
        Assert.Equal("Error at 5", report.Severities("rising"));
    }

    [Fact]
    public void A_default_exchange_applies_unless_the_options_name_another()
    {
        var marked = Site.Compile(
            Site.Attributes,
            Exchanges("design", "handover").Replace("name=\"design\"", "name=\"design\" code=\"schemagen:default\"", StringComparison.Ordinal),
            Root("Door", Concept("rising", "attributes", Level("recommended"), Level("mandatory", "handover"), Named)));

        Assert.Equal("Warning at 5", marked.Check().Severities("rising"));
        Assert.Equal("Error at 5", marked.Check(options: new ValidationOptions { Exchange = "handover" }).Severities("rising"));
        Assert.Null(((ModelView)View.Value.Checks[0]).DefaultExchange);
    }

    [Theory]
    [InlineData("own levels", "Warning at 5")]
    [InlineData("own exclusion", "Warning at 4, Error at 5")]
    public void A_rule_with_its_own_level_overrides_its_concepts(string concept, string findings) => Assert.Equal(findings, View.Value.Check().Severities(concept));

    [Fact]
    public void A_finding_goes_by_the_concepts_code_and_carries_its_definition()
    {
        var report = View.Value.Check();

        Assert.Equal("A door has a name & keeps it.", report.Findings.Single(finding => finding.Rule == "D-1").Requirement);
        Assert.Equal("Name is 'North', which is not allowed (at #4 Door.Name). excluded is excluded.", report.Findings.Single(finding => finding.Rule == "excluded").Message);
        Assert.Equal("", View.Value.Check(options: new ValidationOptions { IgnoredRules = ["D-1"] }).Severities("D-1"));
    }
}
