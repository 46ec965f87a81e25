using System.Diagnostics;
using System.Text.RegularExpressions;
using CsCheck;
using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Pipeline;
using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views;
using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

/// <summary>Views come from other people. Their text stays text, and their size is bounded.</summary>
public partial class HostileViewTests
{
    private static readonly string Named = Concept("sound", "attributes", Rule("Name='North'"));

    [Theory]
    [InlineData("\"); } class Injected { void M() { M(\"")]
    [InlineData("a\n} class Injected { }\r\n#error stop\n")]
    [InlineData("a\u2028class Injected { }\u2029#error stop\u0085*/ \\u000a \\")]
    [InlineData("</summary><see cref=\"x\"/> & {0} \u0001 \u202e \u001b[31m ]]>")]
    public void Text_from_a_view_never_becomes_code(string text)
    {
        text = $"x{text}x";
        var quoted = $"'{text.Replace("\\", "\\\\", StringComparison.Ordinal)}'";
        var template = Template(text, "Element", Bind("Name"), Bind("Tags", text), Bind(text), Attribute("Style", Entity(text), Entity("Style", Bind("Name", "Style", Constraint($"[Value]!={quoted}")))));
        var concept = Concept(text, text, $"<Definitions><Definition><Body>{Escape(text)}</Body></Definition></Definitions>", Level("mandatory", Escape(text)),
            Rules("or", Rule($"Name={quoted}", $"<RuleMessage state='failure'>{Escape(text)}</RuleMessage>"), Rule($"Style={quoted}"))).With("code", text);
        var view = File(template, View(text, Exchanges(text), Root("Door", concept, Concept("broken", text, Rule(text), Rule($"Name[Type]={quoted}"))), Root(text, Named)));

        var compiled = Site.Schema.With(view with { Path = $"{text.Replace('/', '_').Replace('\\', '_')}.mvdxml" });
        var model = compiled.Load(Site.Records);
        model[5].SetValue("Name", text);
        var result = model.Validate(compiled.Checks).Concepts[0];

        Assert.DoesNotContain(compiled.Assembly.GetTypes(), type => type.Name == "Injected");
        Assert.Equal((text, text, text, 5, 4), (result.View, result.Name, result.Code, result.Met.Single(), result.Unmet.Single()));
        Assert.DoesNotContain(string.Concat(compiled.Generated!.Diagnostics.Select(diagnostic => diagnostic.GetMessage(null))), char.IsControl);
    }

    [Fact]
    public void Entities_of_a_DTD_are_never_expanded()
    {
        using var folder = new TemporaryDirectory();
        var secret = new Uri(folder.Write("secret.txt", "classified"));

        var generated = Site.Generate(new TestFile("a.mvdxml", $"""
            <!DOCTYPE mvdXML [<!ENTITY secret SYSTEM "{secret}">]>
            <mvdXML><Views><ModelView name="a"><BaseView>&secret;</BaseView></ModelView></Views></mvdXML>
            """));

        Assert.Equal(["SG2001 a.mvdxml(2,47): The file cannot be read as XML. Reference to undeclared entity 'secret'."], generated.Messages);
    }

    [Theory]
    [InlineData("(a+)+b", "- | 1 | -")]
    [InlineData(@"(a+)+\1b", "- | - | 1")]
    public void A_regular_expression_cannot_backtrack_without_bound(string pattern, string verdicts)
    {
        var compiled = Site.Compile(Site.Attributes, Root("Door", Concept("pattern", "attributes", Rule($"Name=reg'{pattern}'"))));

        Assert.Equal(verdicts, compiled.Check($"#1=DOOR('{new string('a', 60)}cb',$,$,$,$,$,$);").Verdicts("pattern"));
    }

    [Fact]
    public void XML_that_nests_too_deeply_is_refused() => Assert.EndsWith(
        "Elements nest more than 256 deep.",
        Assert.Single(Site.Generate(new TestFile("a.mvdxml", "<mvdXML>" + string.Concat(Enumerable.Repeat("<Views>", 100_000)))).Messages),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("parentheses", "The rule nests more than 32 deep")]
    [InlineData("negations", "The rule nests more than 32 deep")]
    [InlineData("changes of connective", "The rule nests more than 32 deep")]
    [InlineData("comparisons", "more than 500 comparisons")]
    [InlineData("pattern", "more than 4000 characters")]
    [InlineData("doubling templates", "expands to more than 10000 rules")]
    [InlineData("chained templates", "nests more than 128 rules deep")]
    [InlineData("shared variables", "more than 20000 conditions")]
    public void Past_a_limit_one_concept_goes_unchecked_and_the_limit_is_named(string excess, string message)
    {
        var (templates, rule) = excess switch
        {
            "parentheses" => (One(), $"{new string('(', 100_000)}Name='a'{new string(')', 100_000)}"),
            "negations" => (One(), $"{new string('!', 100_000)}Name='a'"),
            "changes of connective" => (One(), string.Join(" NOR ", Enumerable.Repeat("Name='a'", 400))),
            "comparisons" => (One(), string.Join(" OR ", Enumerable.Repeat("Name='a'", 501))),
            "pattern" => (One(), $"Name=reg'{new string('(', 50_000)}{new string(')', 50_000)}'"),
            "doubling templates" => (Chain(14, uses: 2), "Name='a'"),
            "chained templates" => (Chain(66, uses: 1), "Name='a'"),
            _ => (Template("t0", "Element", [.. Enumerable.Range(0, 90).Select(index => Bind("Name", $"V{index / 3}"))]), string.Join(" AND ", Enumerable.Range(0, 60).Select(index => $"V{index / 2}='a'"))),
        };
        var view = File(Site.Attributes, View("Test", Root("Door", Named), Root("Property", Concept("excess", "t0", Rule(rule)))));

        var compiled = Site.Schema.With(view, File(templates) with { Path = "templates.mvdxml", Generate = false });

        Assert.Equal(("4 | 5 | -", false), (compiled.Check().Verdicts("sound"), compiled.Check().Concepts[1].IsChecked));
        Assert.Contains(message, string.Concat(compiled.Generated!.Messages) + compiled.Check().UncheckedRules[0].Reason, StringComparison.Ordinal);

        static string One() => Template("t0", "Element", Bind("Name"));
    }

    [Fact]
    public void A_view_just_within_the_limits_compiles_and_runs()
    {
        var deep = File(Chain(63, uses: 1, prefix: "S")) with { Path = "templates.mvdxml", Generate = false };
        var manyRules = Enumerable.Range(0, 3000).Select(index => Rule($"Name='{index}'"));
        var view = File(Site.Attributes, View(
            "Test",
            Root("Door",
                Concept("comparisons", "attributes", Rule(string.Join(" OR ", Enumerable.Range(0, 499).Select(index => $"Tags='{index}'").Append("Name='North'")))),
                Concept("rules", "attributes", Rules("or", [.. manyRules, Rule("Name='North'")]))),
            Root("GroupProperty", Concept("deep", "t0", Rule($"{new string('S', 62)}Name='Loop'")))));

        var report = Site.Schema.With(view, deep).Check(Site.Records + "#40=GROUPPROPERTY('Loop',(#40));#41=GROUPPROPERTY('Flat',(#30));");

        Assert.Equal(["4 | 5 | -", "4 | 5 | -", "40 | 41 | -"], report.Concepts.Select(concept => report.Verdicts(concept.Uuid)));
    }

    [Fact]
    public void Cutting_or_changing_a_view_never_crashes_or_hangs()
    {
        var schemas = SchemaCompiler.Bind([new SourceFile(Site.Express.Path, Site.Express.Text)]).Schemas;
        var survivors = new List<TestFile>();
        var random = new PCG(1, 4);
        var mutants = Gen.OneOf(SnapshotTests.Views.Values.Select(file => file.Text).ToArray()).SelectMany(text => Mutant(text).SelectMany(once => Gen.OneOf<string>(Gen.Const(once), Mutant(once))));
        for (var index = 0; index < 1500; index++)
        {
            var (text, clock) = (mutants.Generate(random, null, out _), Stopwatch.StartNew());
            var view = ViewCompiler.Parse(new SourceFile("a.mvdxml", text), default);
            var code = ViewCompiler.Compile(view, [view], schemas, default);

            Assert.True(clock.Elapsed < TimeSpan.FromSeconds(30), text);
            Assert.True(code.Files.Count == 0 == code.Problems.Any(problem => problem.Severity == DiagnosticSeverity.Error), text);
            if (code.Files.Count > 0 && index % 20 == 0)
                survivors.Add(new TestFile($"view{index}.mvdxml", text));
        }

        // Compiling fails the test on any warning in the generated code.
        var report = Site.Schema.With([.. survivors]).Check();
        Assert.InRange(survivors.Count, 30, 75);
        Assert.NotEmpty(report.Concepts);
    }

    private static Gen<string> Mutant(string text)
    {
        var values = AttributeValue().Matches(text).Select(match => match.Groups[1]).ToArray();
        var elements = InnermostElement().Matches(text).ToArray();
        var cut = Gen.Int[0, text.Length].Select(length => text[..length]);
        return values.Length == 0 || elements.Length == 0 ? cut : Gen.Frequency<string>(
            (1, cut),
            (4, Gen.Select(Gen.OneOf(values), Gen.OneOf(values), (target, source) => text.Remove(target.Index, target.Length).Insert(target.Index, source.Value))),
            (3, Gen.Select(Gen.OneOf(values), Gen.Int[0, 60], Gen.OneOf("'", "(", ")", "[", "\\", ";", " NOT ", " XOR ", "=", "[Size]", "reg", "-1", "😀"),
                (target, offset, insert) => text.Insert(target.Index + Math.Min(offset, target.Length), insert))),
            (2, Gen.OneOf(elements).Select(element => text.Remove(element.Index, element.Length))),
            (3, Gen.Select(Gen.OneOf(elements), Gen.OneOf(elements), (target, source) => text.Insert(target.Index, source.Value))));
    }

    private static string Chain(int length, int uses, string prefix = "") => string.Concat(Enumerable.Range(0, length).Select(index => Template(
        $"t{index}", "Property", [Bind("Name"), .. Enumerable.Repeat(Attribute("Parts", Entity("Property", References($"t{index + 1}", prefix))), index + 1 < length ? uses : 0)])));

    [GeneratedRegex("=\"([^\"]*)\"")]
    private static partial Regex AttributeValue();

    [GeneratedRegex(@"<(\w+)[^<>]*(/>|>(<\w+[^<>]*/>)*</\1>)")]
    private static partial Regex InnermostElement();
}
