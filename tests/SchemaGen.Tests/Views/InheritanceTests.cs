using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

public class InheritanceTests
{
    private static readonly string North = Rule("Name='North'");
    private static readonly string Narrow = Rule("Width<0.2");
    private static readonly string Solid = Applicability(Use("attributes"), Rule("Build='SOLID'"));

    private static readonly Lazy<Compiled> View = new(() => Site.Compile(
        Site.Attributes + Site.Properties + Template("names", "Element", Bind("Name")),
        Root("Element",
            Concept("inherited", "attributes", North),
            Concept("kept", "attributes", North),
            Concept("replaced", "attributes", North),
            Concept("cancelled", "attributes", North),
            Concept("replaced where solid", "attributes", North),
            Concept("by template", "names", North)),
        Root("Wall",
            Concept("adds", "attributes", Narrow).With("baseConcept", "kept"),
            Concept("replaces", "attributes", Narrow).With("baseConcept", "replaced").With("override", "true"),
            Concept("cancels", "attributes").With("baseConcept", "cancelled").With("override", "true"),
            Concept("same template", "names", Rule("Name='South'")).With("Override", "true"),
            Concept("borrows", "attributes", Rule("Height>1")).With("baseConcept", "of doors"),
            Concept("orphan", "attributes", North).With("baseConcept", "nobody")),
        Root("Door", Concept("of doors", "attributes", Level("recommended"), North)),
        Root("Element", Solid, Concept("solid", "attributes", Rule("Width<0.5")).With("baseConcept", "replaced where solid").With("override", "true")),
        Root("Door", Applicability(Use("nowhere"), Rules("and")), Concept("empty applicability", "attributes", North)),
        Root("Door", Applicability(Use("attributes"), Rule("Nmae='North'")), Concept("unclear applicability", "attributes", North)),
        Root("Door", Concept("left out", "attributes", North)).With("uuid", "doors"),
        Root("Door", Solid, Specialization("doors", overrides: true)),
        Root("Door", Applicability(Use("attributes"), Rule("Leaves=2")).With("minOccurrence", "2")).With("name", "too few"),
        Root("Wall", Applicability().With("maxOccurrence", "2")).With("name", "too many"),
        Root("Wall", Applicability().With("minOccurrence", "3").With("maxOccurrence", "3")).With("name", "just right"),
        Root("Window", Concept("no entity", "attributes", North))));

    [Theory]
    [InlineData("inherited", "1 4 | 2 3 5 | -")]
    [InlineData("kept", "1 4 | 2 3 5 | -")]
    [InlineData("adds", "2 | 1 3 | -")]
    [InlineData("replaced", "4 | 5 | -")]
    [InlineData("replaces", "2 | 1 3 | -")]
    [InlineData("cancelled", "4 | 5 | -")]
    [InlineData("by template", "4 | 5 | -")]
    [InlineData("same template", "2 | 1 3 | -")]
    [InlineData("borrows", "1 | 2 3 | -")]
    [InlineData("orphan", "- | 2 3 | 1")]
    [InlineData("replaced where solid", "- | 2 3 5 | -")]
    [InlineData("left out", "- | 5 | -")]
    public void Concepts_are_inherited_extended_and_overridden(string concept, string verdicts) => Assert.Equal(verdicts, View.Value.Check().Verdicts(concept));

    [Theory]
    [InlineData("solid", "1 | 4 | -")]
    [InlineData("empty applicability", "4 | 5 | -")]
    [InlineData("unclear applicability", "- | - | 4 5")]
    public void Applicability_selects_and_never_fails(string concept, string verdicts) => Assert.Equal(verdicts, View.Value.Check().Verdicts(concept));

    [Fact]
    public void A_concept_takes_the_level_of_its_base_and_a_cancellation_is_no_unchecked_rule()
    {
        var report = View.Value.Check();

        Assert.Equal("Warning at 2, Warning at 3", report.Severities("borrows"));
        Assert.Equal(["no entity", "orphan", "unclear applicability"], report.UncheckedRules.Select(rule => rule.Rule));
    }

    [Fact]
    public void A_root_counts_its_applicable_instances() => Assert.Equal(
        ["too few: The model has 1 applicable instance of Door, expected at least 2.", "too many: The model has 3 applicable instances of Wall, expected at most 2."],
        View.Value.Check().Findings.Where(finding => finding is { Severity: Severity.Error, Instance: null }).Select(finding => $"{finding.Rule}: {finding.Message}"));

    [Fact]
    public void A_view_lists_the_concepts_that_reach_an_entity() => Assert.Equal(
        ["inherited", "kept", "replaced where solid", "adds", "replaces", "cancels", "same template", "borrows", "orphan", "solid"],
        ((ModelView)View.Value.Checks[0]).ConceptsOf(View.Value.Schema.FindEntity("CurtainWall")!).Select(concept => concept.Name));

    [Fact]
    public void A_specialization_takes_over_the_concepts_of_another_root()
    {
        var report = Site.Compile(Site.Attributes, Root("Door", Concept("named", "attributes", North)).With("uuid", "doors"), Root("Wall", Specialization("doors", overrides: false))).Check();

        Assert.Equal(["Door: 4 | 5", "Wall: 1 | 2 3"], report.Concepts.Select(concept => $"{concept.Entity}: {string.Join(' ', concept.Met)} | {string.Join(' ', concept.Unmet)}"));
    }

    [Fact]
    public void A_view_includes_its_base_and_inner_views_and_only_the_outermost_runs()
    {
        var common = File(Site.Attributes, Mvd.View("Common", Exchanges("design"), Root("Element", Concept("named", "attributes", North)))) with { Path = "common.mvdxml" };
        var project = File(
            "",
            Mvd.View("Project", "<BaseView>Common</BaseView><BaseView ref='Project'/>", Root("Door", Concept("narrow", "attributes", Narrow).With("override", "true")))
                .Holding("Views", Mvd.View("Inner", Root("Wall", Concept("tall", "attributes", Rule("Height>1"))))));

        var compiled = Site.Schema.With(common, project);
        var report = compiled.Check();

        Assert.Equal(["Common True", "Inner True", "Project False"], compiled.Checks.Cast<ModelView>().Select(view => $"{view.Name} {view.IsBaseView}").Order(StringComparer.Ordinal));
        Assert.Equal("design", compiled.Checks.Cast<ModelView>().Single(view => !view.IsBaseView).Exchanges.Single().Name);
        Assert.Equal(["1 | 2 3 | -", "1 3 | 2 | -", "- | 4 5 | -"], report.Concepts.Select(concept => report.Verdicts(concept.Uuid)));
    }

    [Fact]
    public void Of_views_that_are_based_on_each_other_one_runs_and_a_missing_base_is_unchecked()
    {
        var compiled = Site.Schema.With(File(
            Site.Attributes,
            Mvd.View("First", "<BaseView ref='Second'/>", Root("Door", Concept("named", "attributes", North))),
            Mvd.View("Second", "<BaseView ref='First'/><BaseView ref='Third'/>")));

        Assert.Equal("4 | 5 | -", compiled.Check().Verdicts("named"));
        Assert.Equal("the base view is missing", compiled.Check().UncheckedRules.Single().Reason);
    }

    private static string Specialization(string root, bool overrides) =>
        $"<Specializations><Specialization override='{overrides}'><ConceptRoot uuid='{root}'/></Specialization></Specializations>";
}
