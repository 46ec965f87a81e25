using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

public class RuleTreeTests
{
    private static readonly string North = Rule("Name='North'");
    private static readonly string Narrow = Rule("Width<0.5");
    private static readonly string Broken = Rule("Name=");

    private static readonly Lazy<Compiled> View = new(() => Site.Compile(
        Site.Attributes + Site.Properties + Template("style", "Style", Bind("Name", "StyleName")),
        Root("Element",
        [
            .. new[] { "and", "or", "xor", "nand", "nor", "nxor", "not" }.Select(connective => Concept(connective, "attributes", Rules(connective, North, Narrow))),
            Concept("default", "attributes", $"<TemplateRules>{North}{Narrow}</TemplateRules>"),
            Concept("parity", "attributes", Rules("xor", North, Narrow, Rule("Build='SOLID'"))),
            Concept("nested", "attributes", Rules("and", North, Rules("or", Narrow, Rules("nor", Rule("Leaves=2"))))),
            Concept("own rows", "attributes", Rules("and", Rule("Tags='a'"), Rule("Tags='b'"))),
            Concept("empty rule", "attributes", Rules("and", Rule(""), North, Rules("or"))),
            Concept("empty", "attributes", Rules("and", Rule(""), Rules("nor"))),
            Concept("and broken", "attributes", Rules("and", North, Broken)),
            Concept("or broken", "attributes", Rules("or", Broken, North)),
            Concept("nor broken", "attributes", Rules("nor", Broken, North)),
            Concept("broken", "attributes", Broken),
            Concept("operator", "attributes", Rules("maybe", North)),
            Concept("outer", "attributes", Rule("Name='North'", $"<References>{Concept("inner", "attributes", Narrow)}</References>")),
            Concept("negation", "attributes", North.With("negation", "true")),
            Concept("relative", "attributes", Rule("Height=2.6").With("precision", "0.05")),
            Concept("absolute", "attributes", Rule("Height=2.6").With("precision", "0.45").With("relativePrecision", "false")),
            Concept("rating", "properties", Rules("or", Rule("Property='FireRating' AND Value='REI60'"), Rule("Property='FireRating' AND Value='REI90'"))),
            Concept("message", "attributes", Rule("Name='North'", "<RuleMessage state='failure' lang='de'>Falsch.</RuleMessage><RuleMessage state='failure'>Rename it.</RuleMessage>")),
            Concept("for all", "properties", Rule("Value>0.05", Applicability(Rule("Property='Layers'")))),
            Concept("for all, some", "properties", Rules("or", Applicability(Rule("Property='FireRating'")).With("minOccurrence", "1"), Rule("Value='REI30'"), Rule("Value='REI60'"))),
            Concept("at most", "properties", Rule("Property[Exists]=TRUE", Applicability().With("maxOccurrence", "2"))),
            Concept("if", "properties", Rule("Set='Extra'", Applicability(Use("attributes"), Rule("Width<0.5")))),
            Concept("two templates", "properties", Use("attributes").With("IdPrefix", "A_"), Rule("Set='Common' AND A_Build='HOLLOW'")),
            Concept("anchored", "attributes", Use("style").With("applicableEntityRuleID", "Style"), Rule("StyleName='Plain' AND Leaves=2")),
        ])));

    [Theory]
    [InlineData("and", "1 | 2 3 4 5 | -")]
    [InlineData("or", "1 2 4 | 3 5 | -")]
    [InlineData("xor", "2 4 | 1 3 5 | -")]
    [InlineData("nand", "2 3 4 5 | 1 | -")]
    [InlineData("nor", "3 5 | 1 2 4 | -")]
    [InlineData("not", "3 5 | 1 2 4 | -")]
    [InlineData("nxor", "1 3 5 | 2 4 | -")]
    [InlineData("default", "1 | 2 3 4 5 | -")]
    [InlineData("parity", "1 2 | 3 4 5 | -")]
    [InlineData("nested", "1 | 2 3 4 5 | -")]
    [InlineData("outer", "1 4 | 2 3 5 | -")]
    [InlineData("own rows", "1 | 2 3 4 5 | -")]
    [InlineData("empty rule", "1 4 | 2 3 5 | -")]
    public void Operators_combine_the_verdicts_of_rules(string concept, string verdicts)
    {
        var report = View.Value.Check();

        Assert.Equal(verdicts, report.Verdicts(concept));
        Assert.Equal(report.Concepts.Single(result => result.Uuid == concept).Unmet, report.Findings.Where(finding => finding.Rule == concept).Select(finding => finding.Instance!.Value));
    }

    [Theory]
    [InlineData("and broken", "- | 2 3 5 | 1 4", true)]
    [InlineData("or broken", "1 4 | - | 2 3 5", true)]
    [InlineData("nor broken", "- | 1 4 | 2 3 5", true)]
    [InlineData("broken", "- | - | 1 2 3 4 5", false)]
    [InlineData("inner", "- | - | 1 2 3 4 5", false)]
    [InlineData("operator", "- | - | 1 2 3 4 5", false)]
    [InlineData("empty", "- | - | 1 2 3 4 5", false)]
    public void A_rule_that_was_not_compiled_never_decides(string concept, string verdicts, bool isChecked)
    {
        var report = View.Value.Check();
        var result = report.Concepts.Single(candidate => candidate.Uuid == concept);

        Assert.Equal(verdicts, report.Verdicts(concept));
        Assert.Equal(isChecked, result.IsChecked);
        Assert.Equal(result.Unchecked.Count, report.UncheckedRules.Single(rule => rule.Rule == concept).Instances);
    }

    [Theory]
    [InlineData("negation", "2 3 5 | 1 4 | -")]
    [InlineData("relative", "1 | 2 3 4 5 | -")]
    [InlineData("absolute", "1 3 | 2 4 5 | -")]
    [InlineData("for all", "1 3 4 5 | 2 | -")]
    [InlineData("for all, some", "1 2 | 3 4 5 | -")]
    [InlineData("at most", "1 3 4 5 | 2 | -")]
    [InlineData("if", "2 3 4 5 | 1 | -")]
    [InlineData("two templates", "2 | 1 3 4 5 | -")]
    [InlineData("anchored", "4 | 1 2 3 5 | -")]
    public void The_additions_of_version_1_2_apply(string concept, string verdicts) => Assert.Equal(verdicts, View.Value.Check().Verdicts(concept));

    [Theory]
    [InlineData("and", "1 2 4 | 3 5 | -")]
    [InlineData("and broken", "1 4 | - | 2 3 5")]
    [InlineData("empty rule", "1 4 | 2 3 5 | -")]
    [InlineData("nested", "1 | 2 3 4 5 | -")]
    [InlineData("nand", "2 3 4 5 | 1 | -")]
    public void Any_of_reads_only_a_plain_list_as_alternatives(string concept, string verdicts) =>
        Assert.Equal(verdicts, View.Value.Check(options: new ValidationOptions { AnyOf = true }).Verdicts(concept));

    [Theory]
    [InlineData("rating", 2, "Where Property is 'FireRating', Value is 'REI30', expected one of 'REI60', 'REI90' (at #32 SingleProperty.Content).")]
    [InlineData("own rows", 4, "Tags is not set, expected each of 'a', 'b' (the path ends at #4 Door.Tags, which is not set).")]
    [InlineData("nor", 2, "Width is 0.1, which is not allowed (at #2 Wall.Width).")]
    [InlineData("nand", 1, "At least one of these must change: Name is 'North', which is not allowed (at #1 Wall.Name). Width is 0.3, which is not allowed (at #1 Wall.Width).")]
    [InlineData("nested", 2, "Name is 'South', expected 'North' (at #2 Wall.Name).")]
    [InlineData("message", 2, "Name is 'South', expected 'North' (at #2 Wall.Name). Rename it.")]
    [InlineData("for all", 2, "Property is 'Layers' and Value is 0.02, which is not allowed (at #33 ListProperty.Contents).")]
    public void A_finding_blames_the_rules_that_decided(string concept, long instance, string detail) => Assert.Equal(detail, View.Value.Check().Detail(concept, instance));

    [Fact]
    public void The_default_precision_applies_and_numbers_with_units_go_unchecked()
    {
        var file = File(Site.Attributes, Mvd.View("Test", Root("Wall", Concept("height", "attributes", Rule("Height=2.6")), Concept("name", "attributes", North))));
        Report With(string settings) => Site.Schema.With(file with { Text = file.Text.Replace("<Templates>", settings + "<Templates>", StringComparison.Ordinal) }).Check();

        var withUnits = With("<DefaultSettings><Units><IfcSIUnit Prefix='milli' Name='metre'/></Units></DefaultSettings>");

        Assert.Equal("1 | 2 3 | -", With("<DefaultSettings precision='0.05'/>").Verdicts("height"));
        Assert.Equal("- | - | 1 2 3", withUnits.Verdicts("height"));
        Assert.Equal("1 | 2 3 | -", withUnits.Verdicts("name"));
    }
}
