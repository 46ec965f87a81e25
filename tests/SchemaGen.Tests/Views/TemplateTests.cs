using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

public class TemplateTests
{
    private const string Nested = """
        #1=GROUPPROPERTY('Top',(#2));
        #2=GROUPPROPERTY('Middle',(#3));
        #3=PROPERTY('Leaf');
        #4=GROUPPROPERTY('Loop',(#4));
        """;

    private static readonly string[] Templates =
    [
        Site.PropertySets,
        Template("style", "Style", Attribute("Sets", Entity("PropertySet", References("set", "Inner")))),
        Template("prefixes", "Element", Attribute("Style", Entity("Style", References("style", "Outer")))),
        Template("direct", "Element", Attribute("Style", Entity("Style", Use("style").With("IdPrefix", "Outer")))),
        Template("shared", "Element", OwnSets(References("set")), Attribute("Style", Entity("Style", Attribute("Sets", Entity("PropertySet", References("set")))))),
        Template("unmatched", "Element", OwnSets(Bind("Properties", "Any", Entity("ListProperty").With("RuleID", "List")))),
        Template("variants", "Element", Bind("Name", "Key")).Holding("SubTemplates",
            Template("tie", "Element", Bind("Tags", "Key")),
            Template("walls", "Wall", Bind("Width", "Key")).Holding("SubTemplates", Template("curtains", "CurtainWall", Bind("Height", "Key")))),
        Template("recursive", "Property", Bind("Name"), Attribute("Parts", Entity("Property", References("recursive")))),
        Template("prefixed", "Property", Bind("Name"), Attribute("Parts", Entity("Property", References("prefixed", "Sub")))),
        Template("constrained", "Element", OwnSets(Bind("Name", "Set", Entity("Label", Constraint("Set[Value]='Extra'"))), Bind("Properties", "Member"))),
        Template("bare", "Element", OwnSets(Attribute("Name", Constraint("[Value]='Extra'")), Bind("Properties", "Member"))),
        Template("disguised", "Element", OwnSets(Attribute("Name", Entity("Label", Attribute("Value=Extra"))), Bind("Properties", "Member"))),
        Template("unclear", "Element", OwnSets(Attribute("Name", Constraint("[Value]=")), Bind("Properties", "Member"))),
        Template("each tag", "Element", Attribute("Tags", Constraint("[Value]='a'"))),
        Template("picked", "Element", OwnSets(Attribute("Properties", Entity("SingleProperty", Bind("Name", "Property"), Attribute("Content", Entity("Label", Constraint("[Value]='REI60'"))))))),
        Template("one tag", "Element", Attribute("Tags").With("Cardinality", "One")),
        Template("few tags", "Element", Bind("Name"), Attribute("Tags").With("Cardinality", "0:1")),
        Template("no lists", "Element", OwnSets(Attribute("Properties", Entity("ListProperty").With("Cardinality", "Zero")))),
        Template("misplaced", "Element", $"<AttributeRule AttributeName='Style'><EntityRules>{Entity("Style")}<AttributeRules>{Bind("Name")}</AttributeRules></EntityRules></AttributeRule>"),
        Template("grid", "Grid", Bind("Cells")),
        Template("several", "Element", Bind("Name"), Bind("Colour"), Attribute("Style", Entity("Finish", Bind("Name", "Finish")))).Replace("\"Site\"", "\"Site Yard\"", StringComparison.Ordinal),
        Template("mistaken", "Element", Bind("Name"), Bind("Colour"), Attribute("Style", Entity("Style", References("nowhere", "Lost"), Bind("Name", "LostName")))),
    ];

    private static readonly Lazy<Compiled> View = new(() => Site.Compile(
        string.Concat(Templates),
        Root("Element",
            Concept("prefixes", "prefixes", Rule("OuterInnerProperty='Colour'")),
            Concept("direct", "direct", Rule("OuterInnerProperty='Colour'")),
            Concept("either branch", "shared", Rule("Set='Typical' AND Property='Colour'")),
            Concept("across branches", "shared", Rule("Set='Common' AND Property='Colour'")),
            Concept("no branch", "shared", Rule("Set[Exists]=FALSE AND Property[Exists]=FALSE")),
            Concept("unmatched", "unmatched", Rule("Any[Exists]=TRUE AND List[Exists]=FALSE")),
            Concept("variants", "variants", Rule("Key='North' OR Key=0.1 OR Key=3 OR Key='a'")),
            Concept("constrained", "constrained", Rule("Member[Exists]=TRUE")),
            Concept("bare", "bare", Rule("Member[Exists]=TRUE")),
            Concept("disguised", "disguised", Rule("Member[Exists]=TRUE")),
            Concept("unclear", "unclear", Rule("Member[Exists]=TRUE")),
            Concept("only a constraint", "constrained"),
            Concept("each tag", "each tag"),
            Concept("picked", "picked", Rule("Property='FireRating' OR Property='Heading'")),
            Concept("one tag", "one tag"),
            Concept("few tags", "few tags", Rule("Name='North'")),
            Concept("no lists", "no lists"),
            Concept("misplaced", "misplaced", Rule("Name='Plain'")),
            Concept("several", "several", Rule("Name='North' AND Colour[Exists]=FALSE AND Finish[Exists]=FALSE")),
            Concept("good part", "mistaken", Rule("Name='North'")),
            Concept("unknown attribute", "mistaken", Rule("Colour[Exists]=FALSE")),
            Concept("dangling", "mistaken", Rule("LostName='Fancy'"))),
        Root("Property", Concept("recursive", "recursive", Rule("Name='Leaf'")), Concept("prefixed", "prefixed", Rule("SubSubName='Leaf'"))),
        Root("Grid", Concept("grid", "grid", Rule("Cells=4 AND Cells[Size]=2")))));

    [Theory]
    [InlineData("prefixes", "1 4 | 2 3 5 | -")]
    [InlineData("direct", "1 4 | 2 3 5 | -")]
    [InlineData("either branch", "1 4 | 2 3 5 | -")]
    [InlineData("across branches", "- | 1 2 3 4 5 | -")]
    [InlineData("no branch", "5 | 1 2 3 4 | -")]
    [InlineData("unmatched", "1 2 3 | 4 5 | -")]
    [InlineData("variants", "2 3 4 | 1 5 | -")]
    [InlineData("misplaced", "1 4 | 2 3 5 | -")]
    public void Rows_follow_the_template(string concept, string verdicts) => Assert.Equal(verdicts, View.Value.Check().Verdicts(concept));

    [Theory]
    [InlineData("constrained", "2 | 1 3 4 5 | -")]
    [InlineData("bare", "2 | 1 3 4 5 | -")]
    [InlineData("disguised", "2 | 1 3 4 5 | -")]
    [InlineData("unclear", "- | 4 5 | 1 2 3")]
    [InlineData("only a constraint", "- | - | 1 2 3 4 5")]
    [InlineData("each tag", "3 | 1 2 4 5 | -")]
    [InlineData("picked", "1 2 | 3 4 5 | -")]
    [InlineData("one tag", "3 | 1 2 4 5 | -")]
    [InlineData("few tags", "4 | 1 2 3 5 | -")]
    [InlineData("no lists", "1 3 4 5 | 2 | -")]
    public void Constraints_and_cardinalities_discard_what_breaks_them(string concept, string verdicts) => Assert.Equal(verdicts, View.Value.Check().Verdicts(concept));

    [Theory]
    [InlineData("one tag", 1, "#1 Wall.Tags has 2 matching values, expected exactly 1.")]
    [InlineData("few tags", 1, "#1 Wall.Tags has 2 matching values, expected at most 1.")]
    [InlineData("no lists", 2, "#22 PropertySet.Properties has 1 matching value, expected exactly 0.")]
    [InlineData("each tag", 1, "The rule [Value]='a' does not hold.")]
    [InlineData("constrained", 1, "Member is not set, expected a value (the path ends at #11 Assignment.Definition, where #20 PropertySet does not fit the template).")]
    public void A_finding_names_what_was_discarded(string concept, long instance, string detail) => Assert.Equal(detail, View.Value.Check().Detail(concept, instance));

    [Theory]
    [InlineData("several", "1 4 | 2 3 5 | -")]
    [InlineData("good part", "1 4 | 2 3 5 | -")]
    [InlineData("unknown attribute", "- | - | 1 2 3 4 5")]
    [InlineData("dangling", "- | 2 3 5 | 1 4")]
    public void A_branch_that_the_schema_lacks_costs_only_the_rules_that_need_it(string concept, string verdicts) => Assert.Equal(verdicts, View.Value.Check().Verdicts(concept));

    [Fact]
    public void A_template_for_several_schemas_drops_a_branch_silently() =>
        Assert.Equal(["SG2005", "SG2006", "SG2007", "SG2008"], View.Value.Generated!.Diagnostics.Select(diagnostic => diagnostic.Id).Order(StringComparer.Ordinal));

    [Fact]
    public void A_recursive_template_follows_a_model_and_leaves_a_cycle_unchecked()
    {
        var report = View.Value.Check(Nested);

        Assert.Equal("1 2 3 | - | 4", report.Verdicts("recursive"));
        Assert.Equal("1 | 2 3 4 | -", report.Verdicts("prefixed"));
        Assert.Contains("4 levels", report.UncheckedRules.Single(rule => rule.Rule == "recursive").Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_list_of_lists_gives_a_row_for_each_innermost_member() =>
        Assert.Equal("1 | 2 3 | -", View.Value.Check("#1=GRID(((1,2),(3,4,5)));#2=GRID(((1,2),(3)));#3=GRID(((4)));").Verdicts("grid"));

    private static string OwnSets(params string[] content) => Attribute("DefinedBy", Entity("Assignment", Attribute("Definition", Entity("PropertySet", content))));
}
