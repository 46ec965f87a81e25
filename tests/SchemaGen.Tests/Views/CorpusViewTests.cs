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
}
