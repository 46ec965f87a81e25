using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

/// <summary>A verdict that depends on what could not be read is unchecked, and any other verdict stands.</summary>
public class UnreadableTests
{
    private static readonly TestFile View = File(
        Site.Attributes + Site.Properties,
        Mvd.View(
            "Test",
            Root("Wall",
                Concept("named", "attributes", Rule("Name='North'")),
                Concept("nameless", "attributes", Rule("Name[Exists]=FALSE")),
                Concept("either", "attributes", Rule("Name='North' OR Height>2")),
                Concept("both", "attributes", Rules("and", Rule("Name='North'"), Rule("Height>5"))),
                Concept("unique", "attributes", Rule("Name[Unique]=TRUE")),
                Concept("rated", "properties", Rule("Property='FireRating' AND Value='REI30'")),
                Concept("layered", "properties", Rule("Property='Layers'")),
                Concept("listed", "properties", Rule("Member[Type]='ListProperty'")),
                Concept("unlisted", "properties", Rules("nor", Rule("Member[Type]='ListProperty'")))),
            Root("Wall", Applicability(Use("attributes"), Rule("Name='North'")), Concept("if named", "attributes", Rule("Height>2"))),
            Root("Door", Concept("doors", "attributes", Rule("Leaves=2")))));

    private static readonly Lazy<Report> Damaged = new(() => Site.Schema.With(View).Check(Site.Records.Replace("WALL('North'", "WALL(42", StringComparison.Ordinal)));

    private static readonly Lazy<Compiled> Partial = new(() => Compiled.From(Site.Express with { Roots = "Wall,Assignment,SingleProperty" }, View));

    [Theory]
    [InlineData("named", "- | 2 3 | 1")]
    [InlineData("nameless", "3 | 2 | 1")]
    [InlineData("either", "1 3 | 2 | -")]
    [InlineData("both", "- | 1 2 3 | -")]
    [InlineData("unique", "- | - | 1 2 3")]
    [InlineData("if named", "- | - | 1")]
    public void An_unreadable_value_is_neither_set_nor_unset(string concept, string verdicts) => Assert.Equal(verdicts, Damaged.Value.Verdicts(concept));

    [Theory]
    [InlineData("named", "1 | 2 | -")]
    [InlineData("rated", "2 | 1 | -")]
    [InlineData("layered", "- | 1 | 2")]
    [InlineData("listed", "- | 1 | 2")]
    [InlineData("unlisted", "1 | - | 2")]
    [InlineData("doors", "- | - | 4 5")]
    public void An_instance_outside_a_partial_schema_gives_no_false_verdict(string concept, string verdicts) => Assert.Equal(verdicts, Partial.Value.Check().Verdicts(concept));

    [Fact]
    public void Names_outside_a_partial_schema_give_no_warning() =>
        Assert.Equal(["SG2011"], Partial.Value.Generated!.Diagnostics.Select(diagnostic => diagnostic.Id).Distinct());

    [Fact]
    public void A_schema_cut_down_to_a_view_holds_all_that_the_view_names()
    {
        var compiled = Compiled.From(Site.Express with { Roots = "test.mvdxml" }, View);

        Assert.Empty(compiled.Generated!.Messages);
        Assert.Null(compiled.Schema.FindEntity("Grid"));
        Assert.Equal("2 | 1 | -", compiled.Check().Verdicts("listed"));
    }
}
