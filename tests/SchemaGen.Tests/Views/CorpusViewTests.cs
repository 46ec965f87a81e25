using SchemaGen.Generator.Pipeline;
using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views;
using SchemaGen.Generator.Views.Binding;
using SchemaGen.Generator.Views.Syntax;
using BoundRule = SchemaGen.Generator.Views.Binding.RowRule;

namespace SchemaGen.Tests.Views;

public class CorpusViewTests
{
    public static TheoryData<string> ViewFiles => Corpus.Files("mvdxml", "*.mvdxml");

    [SkippableTheory]
    [MemberData(nameof(ViewFiles))]
    public void A_real_view_compiles_and_runs_over_a_building(string path)
    {
        var compiled = CorpusViews.Compile(path);
        var model = Model.Load(compiled.Schema, Corpus.File(compiled.Schema.Name == "IFC2X3" ? "mvdxml/measure.ifc" : "mvdxml/unit.ifc"));

        var report = model.Validate(compiled.Checks);

        Assert.NotEmpty(compiled.Generated!.Sources);
        Assert.Equal(compiled.Checks.Cast<ModelView>().Sum(view => view.Concepts.Count), report.Concepts.Count);
        Assert.DoesNotContain(report.Findings, finding => finding.Kind == FindingKind.Evaluation);
        Assert.All(report.Concepts.Where(concept => !concept.IsChecked), concept => Assert.Empty(concept.Met.Concat(concept.Unmet)));
    }

    [SkippableFact]
    public void The_verdicts_that_xBim_states_hold()
    {
        var rows = File.ReadLines(Corpus.File("mvdxml/expected.tsv")).Skip(1).Select(line => line.Split('\t')).ToList();
        var wrong = new List<string>();
        foreach (var run in rows.GroupBy(row => (View: row[0], Model: row[1])))
        {
            var report = CorpusViews.Check($"mvdxml/{run.Key.View}", $"mvdxml/{run.Key.Model}");
            foreach (var row in run)
            {
                var concept = report.Concepts.Single(candidate => candidate.Uuid == row[2]);
                var instance = long.Parse(row[3], null);
                var verdict = concept.Met.Contains(instance) ? "met" : concept.Unmet.Contains(instance) ? "unmet" : concept.Unchecked.Contains(instance) ? "unchecked" : "not-applicable";
                if (row[4] == "applicable" ? verdict is not ("met" or "unmet") : verdict != row[4])
                    wrong.Add($"{string.Join(' ', row)}, but it is {verdict}");
            }
        }

        Assert.NotEmpty(rows);
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    [SkippableTheory]
    [InlineData("ifc4-add2")]
    [InlineData("rv-1.2")]
    [InlineData("xbim-unit2")]
    public void A_verdict_under_the_built_in_schema_is_also_the_verdict_under_the_whole_one(string name)
    {
        var view = $"mvdxml/{name}.mvdxml";
        var partial = Compiled.Cached(TestFile.Read(Repository.File("schemas/ifc4-structural.exp"))).With(TestFile.Read(Corpus.File(view)));
        var (wrong, verdicts) = (new List<string>(), 0);
        foreach (var path in new[] { "structural/bsi-ifc4-curve-member-revised.ifc", "structural/etabs17-ifc4-building-large.ifc", "buildings/archicad20-ifc4-house.ifc", "mvdxml/unit.ifc" })
        {
            foreach (var (cut, whole) in Model.Load(partial.Schema, Corpus.File(path)).Validate(partial.Checks).Concepts.Zip(CorpusViews.Check(view, path).Concepts))
            {
                verdicts += cut.Met.Count + cut.Unmet.Count;
                wrong.AddRange(cut.Met.Except(whole.Met).Concat(cut.Unmet.Except(whole.Unmet)).Take(1).Select(instance => $"{path} #{instance}: {cut.Name} of {cut.Entity}"));
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
        Assert.NotEqual(0, verdicts);
    }

    [SkippableFact]
    public void The_manual_counts_the_rules_of_the_official_views()
    {
        var schema = SchemaCompiler.Bind([Source($"express/{Corpus.Ifc4}")]).Schemas[0];
        var manual = File.ReadAllText(Repository.File("docs/mvdxml.md"));
        var rows = new List<string>();
        foreach (var name in new[] { "ifc4-add2", "rv-1.1", "rv-1.2", "dtv-1.1" })
        {
            var file = ViewCompiler.Parse(Source($"mvdxml/{name}.mvdxml"), default);
            var concepts = FileBinder.Bind(file, [file], new BindingContext(new ViewLibrary([file]), schema, default)).Views
                .Where(view => !view.IsBaseView).SelectMany(view => view.Roots).SelectMany(root => root.Concepts).ToList();
            var written = concepts.Sum(concept => Count(concept.Syntax.Rules));
            var compiled = concepts.Sum(concept => concept.Rules?.Leaves().Count(leaf => leaf is BoundRule { Template: not null }) ?? 0);
            rows.Add($"| {concepts.Count} | {concepts.Count(concept => concept.Syntax.Rules is null && concept.Rules is null)} | {written} | {compiled} | {written - compiled} |");
        }

        Assert.True(rows.TrueForAll(manual.Contains), string.Join('\n', rows));

        static int Count(RuleSyntax? rule) => rule is null ? 0 : rule.Formula is null ? rule.Children.Sum(Count) : 1;
        static SourceFile Source(string path) => new(path, TestFile.Read(Corpus.File(path)).Text);
    }
}
