using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SchemaGen.Generator.Pipeline;
using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views;
using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

/// <summary>Views as the files of a project: their forms, their schemas, their names, and what an edit reruns.</summary>
public class ProjectTests
{
    private static readonly string NorthDoors = Root("Door", Concept("Tür", "attributes", Rule("Name='North' OR Name='Süd'")));
    private static readonly TestFile Plain = File(Site.Attributes, View("Test view", NorthDoors));
    private static readonly TestFile Yard = new("yard.exp", "SCHEMA Yard_V2; ENTITY Door; Name : STRING; END_ENTITY; END_SCHEMA;");

    public static TheoryData<string> Forms => ["CRLF", "CR", "UTF-8 BOM", "UTF-16", "UTF-16 BE", "Latin-1", "blank first line", "no namespace", "prefix", "lower case", "upper case", "DOCTYPE"];

    [Theory]
    [MemberData(nameof(Forms))]
    public void The_form_of_a_file_does_not_change_its_code(string form)
    {
        var text = form switch
        {
            "CRLF" => Plain.Text.ReplaceLineEndings("\r\n"),
            "CR" => Plain.Text.ReplaceLineEndings("\r"),
            "UTF-8 BOM" => Saved(new UTF8Encoding(true)),
            "UTF-16" => Saved(Encoding.Unicode),
            "UTF-16 BE" => Saved(Encoding.BigEndianUnicode),
            "Latin-1" => Saved(Encoding.Latin1),
            "blank first line" => "\n" + Changed("?>\n", "?>"),
            "no namespace" => Changed("xmlns=", "other="),
            "prefix" => Changed("xmlns=", "xmlns:m=").Replace("Concept ", "m:Concept ", StringComparison.Ordinal).Replace("</Concept>", "</m:Concept>", StringComparison.Ordinal),
            "lower case" => Changed("AttributeRule", "attributerule").Replace("RuleID", "ruleid", StringComparison.Ordinal),
            "upper case" => Changed("\"Door\"", "\"DOOR\"").Replace("AttributeName=\"Name\"", "AttributeName=\"NAME\"", StringComparison.Ordinal).Replace("ref=\"attributes", "ref=\"ATTRIBUTES", StringComparison.Ordinal),
            _ => Changed("?>", "?><!DOCTYPE mvdXML>"),
        };

        var generated = Site.Generate(Plain with { Text = text });

        Assert.Empty(generated.Messages);
        Assert.Equal(Site.Generate(Plain).Code, generated.Code);

        static string Saved(Encoding encoding) => SourceDecoder.Decode([.. encoding.GetPreamble(), .. encoding.GetBytes(Plain.Text)]);
        static string Changed(string old, string replacement) => Plain.Text.Replace(old, replacement, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bare_root_takes_its_templates_from_another_file_and_a_files_own_go_first()
    {
        var other = File(Site.Attributes + Template("own", "Element", Bind("Width", "Key"))) with { Path = "templates.mvdxml" };
        var own = File(Template("own", "Element", Bind("Name", "Key")), View("Own", Root("Door", Concept("key", "own", Rule("Key='North'")))));

        var compiled = Site.Schema.With(other, new TestFile("front-doors.mvdxml", NorthDoors), own);

        Assert.Equal(["FrontDoors", "Own"], compiled.Checks.Select(check => check.GetType().Name).Order(StringComparer.Ordinal));
        Assert.Equal(["4 | 5 | -", "4 | 5 | -"], [compiled.Check().Verdicts("tür"), compiled.Check().Verdicts("key")]);
    }

    [Theory]
    [InlineData("Site", null, null, "SchemaGen.Schemas.Site.Test.View.g.cs")]
    [InlineData("YARD", null, null, "SchemaGen.Schemas.YardV2.Test.View.g.cs")]
    [InlineData("", null, null, "SchemaGen.Schemas.Site.Test.View.g.cs SchemaGen.Schemas.YardV2.Test.View.g.cs")]
    [InlineData("", null, "Checks", "Checks.Site.Test.View.g.cs Checks.YardV2.Test.View.g.cs")]
    [InlineData("Site", "yard_v2", "Checks", "Checks.Test.View.g.cs")]
    [InlineData("Site", "yard.exp", null, "SchemaGen.Schemas.YardV2.Test.View.g.cs")]
    public void A_view_goes_to_the_schemas_that_it_names_or_is_bound_to(string applicable, string? bound, string? codeNamespace, string files)
    {
        var view = File(Template("t", "Door", Bind("Name")), View("Test", Root("Door", Concept("c", "t", Rule("Name='a'"))))) with { Schema = bound, Namespace = codeNamespace };

        var generated = Site.Generate(view with { Text = view.Text.Replace("\"Site\"", $"\"{applicable}\"", StringComparison.Ordinal) }, Yard with { Generate = false });

        Assert.Empty(generated.Messages);
        Assert.Equal(files, string.Join(' ', generated.Sources.Select(source => source.HintName).Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void Only_the_views_for_the_schema_get_a_class()
    {
        var compiled = Site.Schema.With(File(
            Site.Attributes,
            View("Common", NorthDoors).Replace("\"Site\"", "\"Any\"", StringComparison.Ordinal),
            View("For site", "<BaseView ref='Common'/>"),
            View("For yard", "<BaseView ref='Common'/>").Replace("\"Site\"", "\"Yard\"", StringComparison.Ordinal)));

        Assert.Equal("ForSite", Assert.Single(compiled.Checks).GetType().Name);
        Assert.Equal("4 | 5 | -", compiled.Check().Verdicts("tür"));
        Assert.Throws<ArgumentException>(() => Compiled.From(Yard).Load("").Validate(compiled.Checks));
    }

    [Fact]
    public void Names_that_are_keywords_or_clash_all_compile()
    {
        string[] names = ["class", "Instance", "Value", "Term", "Types", "Searches", "Concepts", "Roots", "Templates", "Describe", "ToString", "ValueOf", "Wall", "Site", "run", "1", "墙", "a b", "a_b", "AB", "ARow", "A", "Name"];
        var schema = new TestFile("site.exp", """
            SCHEMA Site;
            ENTITY Wall; class, run, terms, count, int : OPTIONAL LIST OF Term; END_ENTITY;
            ENTITY Term; Name : STRING; END_ENTITY; ENTITY Types; END_ENTITY; ENTITY ViewRun; END_ENTITY; ENTITY System; END_ENTITY; ENTITY SchemaGen; END_ENTITY;
            END_SCHEMA;
            """);
        string[] attributes = ["class", "run", "terms", "count", "int"];
        var rules = names.Select((name, index) => Attribute(attributes[index % attributes.Length], Entity("Term", Bind("Name", name)))).ToArray();
        var view = File(
            string.Concat(names.Select((name, index) => Template(name, "Wall", index == 0 ? rules : [rules[index]]))),
            [.. names.Select(name => View(name, Root("Wall", Concept(name, name, Rule($"{name}='x'")))))]);

        var compiled = Compiled.From(schema, view, view with { Path = "other/Test.mvdxml" });
        var report = compiled.Check("#1=WALL((#3),(#3),(#3),(#3),(#3));#2=WALL($,$,$,$,$);#3=TERM('x');");

        Assert.Equal(names.Length * 2, report.Concepts.Count);
        Assert.All(report.Concepts, concept => Assert.Equal((1, 2), (concept.Met.Single(), concept.Unmet.Single())));
    }

    [Fact]
    public void A_parsed_view_compares_by_value()
    {
        var source = new SourceFile("view.mvdxml", System.IO.File.ReadAllText(Repository.File("schemas/structural-view.mvdxml")));
        var parsed = ViewCompiler.Parse(source, default);

        Assert.Equal(parsed, ViewCompiler.Parse(source with { Text = source.Text + "<!-- A remark -->" }, default));
        Assert.NotEqual(parsed, ViewCompiler.Parse(source with { Text = source.Text.Replace("[Size]=3", "[Size]=4", StringComparison.Ordinal) }, default));
    }

    [Theory]
    [InlineData("North", "West", $"{Steps.CompileView} {Steps.ParseView}")]
    [InlineData("</mvdXML>", "</mvdXML><!-- A remark -->", Steps.ParseView)]
    public void Editing_a_view_leaves_its_schema_alone(string old, string replacement, string rerun)
    {
        var view = new TestText(Plain);
        var compilation = CSharpCompilation.Create("Empty");
        var driver = Generated.Driver([new TestText(Site.Express), view], trackSteps: true).RunGenerators(compilation)
            .ReplaceAdditionalText(view, new TestText(Plain with { Text = Plain.Text.Replace(old, replacement, StringComparison.Ordinal) }));

        var steps = driver.RunGenerators(compilation).GetRunResult().Results[0].TrackedSteps;

        Assert.Equal(rerun, string.Join(' ', new[] { Steps.ParseSchema, Steps.BindSchema, Steps.EmitSchema, Steps.CompileView, Steps.ParseView }
            .Where(step => steps[step].SelectMany(run => run.Outputs).Any(output => output.Reason != IncrementalStepRunReason.Cached))));
    }
}
