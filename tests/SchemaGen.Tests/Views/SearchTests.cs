using System.Collections;
using System.Text;
using CsCheck;
using SchemaGen.CompilerServices;
using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

public class SearchTests
{
    private static readonly (string Variable, string[] Values)[] Domains =
    [
        ("Name", ["North", "South"]), ("Set", ["Common", "Extra"]), ("Property", ["FireRating", "Layers", "Bearing"]), ("Value", ["REI30", "REI60"]),
        ("T_Set", ["Typical"]), ("T_Property", ["Colour", "FireRating"]), ("T_Value", ["red", "REI60"]),
    ];

    [Fact]
    public void A_search_agrees_with_trying_every_row()
    {
        var random = new PCG(1, 2024);
        var formulas = Enumerable.Range(0, 150).Select(index => Formula(1 + (index % 3)).Generate(random, null, out _)).ToList();
        var compiled = Site.Compile(Site.Properties, Root("Element", [.. formulas.Select((formula, index) => Concept($"{index}", "properties", Level("not-relevant"), Rule(formula.Text)))]));
        var model = compiled.Load(Site.Records + "#6=DOOR('South',$,$,$,$,#14,$);#14=STYLE('Rich',(#20,#22,#23));#15=ASSIGNMENT((#6),BUNDLE((#23,#24,#25)));#25=PROPERTYSET('Extra',());");
        var rows = ((IEnumerable)compiled.Run("return TestTemplates.Properties.Read(model);", model)!).Cast<TemplateRow>().ToList();

        var report = model.Validate(compiled.Checks);

        Assert.All(formulas.Zip(report.Concepts), pair => Assert.Equal(
            $"{pair.First.Text}: {string.Join(' ', rows.Where(pair.First.Holds).Select(row => row.Instance.InstanceId).Distinct())}",
            $"{pair.First.Text}: {string.Join(' ', pair.Second.Met)}"));
        Assert.All(report.Concepts, concept => Assert.Empty(concept.Unchecked));
    }

    [Theory]
    [InlineData("Set='none' OR T_Property='none'", 20_000)]
    [InlineData("Property='P49' AND T_Property='P49' AND T_Value='none'", 20_000)]
    [InlineData("(Property='none' OR T_Property='none') AND (Value='none' OR T_Value='none')", 40_000)]
    [InlineData("Set='S0' AND Property='P0'", 200)]
    public void Fifty_sets_of_fifty_properties_on_each_of_two_branches_take_steps_in_proportion_to_their_sum(string rule, long steps)
    {
        var compiled = Site.Compile(Site.Properties, Root("Door", Concept("rule", "properties", Rule(rule))));
        var (model, concept) = (compiled.Load(Crowded(50)), ((ModelView)compiled.Checks[0]).Concepts[0]);
        var run = new ViewRun(model.Schema, model) { StepLimit = steps };

        var verdict = run.Judge(concept.Rules!.Value, model[1], []);

        Assert.Equal((true, steps == 200), (verdict.IsTrue || verdict.IsFalse, verdict.IsTrue));
    }

    [Fact]
    public void A_concept_that_is_met_allocates_nothing()
    {
        var compiled = Site.Compile(Site.Properties, Root("Wall", Concept("rule", "properties", Rules("or", Rule("T_Set=reg'x.*'"), Rule("Set='Common' AND Property='Bearing' AND Value=TRUE")))));
        var (model, rules) = (compiled.Load(Site.Records), ((ModelView)compiled.Checks[0]).Concepts[0].Rules!.Value);
        var run = new ViewRun(model.Schema, model);
        run.Judge(rules, model[1], []);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var verdict = run.Judge(rules, model[1], []);

        Assert.Equal((0, true), (GC.GetAllocatedBytesForCurrentThread() - before, verdict.IsTrue));
    }

    [Fact]
    public void A_rule_that_ties_two_large_branches_together_stops_at_the_step_limit()
    {
        var compiled = Site.Compile(Site.Properties, Root("Door", Concept("rule", "properties", Rule("Set=T_Property"))));
        var (model, rules) = (compiled.Load(Crowded(50)), ((ModelView)compiled.Checks[0]).Concepts[0].Rules!.Value);
        var run = new ViewRun(model.Schema, model) { StepLimit = 10_000 };

        Assert.True(run.Judge(rules, model[1], []).IsUnchecked);
        Assert.Equal("it took more than 10000 steps", run.ExceededLimit);
    }

    private static string Crowded(int count)
    {
        var sets = Enumerable.Range(1, count).Select(set => set * 1000).ToList();
        var records = new StringBuilder($"#1=DOOR($,$,$,$,$,#2,$);#2=STYLE('S',({string.Join(',', sets.Select(set => $"#{set}"))}));");
        foreach (var (set, index) in sets.Select((set, index) => (set, index)))
        {
            records.Append(null, $"#{set + 999}=ASSIGNMENT((#1),#{set});#{set}=PROPERTYSET('S{index}',({string.Join(',', Enumerable.Range(set + 1, count).Select(id => $"#{id}"))}));");
            records.AppendJoin("", Enumerable.Range(0, count).Select(property => $"#{set + 1 + property}=SINGLEPROPERTY('P{property}',LABEL('V'));"));
        }

        return records.ToString();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_root_that_is_shared_among_jobs_is_judged_as_a_whole(int threads)
    {
        var view = Site.Compile(Site.Attributes, Root("Door",
            Applicability(Use("attributes"), Rule("Leaves=1")), Concept("unique", "attributes", Rule("Name[Unique]=TRUE")), Concept("named", "attributes", Rule("Name='d1'"))));
        var doors = Enumerable.Range(1, 30_000).Select(id => $"#{id}=DOOR('d{(id == 29_999 ? 1 : id)}',$,$,$,$,$,{id % 2});\n");

        var concepts = view.Check(string.Concat(doors), new ValidationOptions { MaxThreads = threads }).Concepts;

        Assert.Equal([1, 29_999], concepts[0].Unmet);
        Assert.Equal(Enumerable.Range(1, 14_998).Select(half => (2L * half) + 1), concepts[0].Met);
        Assert.Equal(concepts[0].Unmet, concepts[1].Met);
    }

    private static Gen<(string Text, Func<TemplateRow, bool> Holds)> Formula(int depth) => depth == 0 ? Comparison() :
        Gen.Select(Formula(depth - 1), Gen.OneOf<(string Text, Func<TemplateRow, bool> Holds)>(Formula(depth - 1), Comparison()), Gen.OneOf("AND", "AND", "OR", "OR", "XOR", "NAND", "NOR", "NXOR"), (left, right, connective) =>
            ($"({left.Text} {connective} {right.Text})", (Func<TemplateRow, bool>)(row => (connective.TrimStart('N') switch
            {
                "AND" => left.Holds(row) && right.Holds(row),
                "OR" => left.Holds(row) || right.Holds(row),
                _ => left.Holds(row) != right.Holds(row),
            }) != connective.StartsWith('N'))));

    private static Gen<(string Text, Func<TemplateRow, bool> Holds)> Comparison() =>
        from domain in Gen.OneOf(Domains)
        from text in Gen.OneOf(domain.Values)
        from other in Gen.OneOf(Domains)
        let name = domain.Variable
        from comparison in Gen.OneOf<(string, Func<TemplateRow, bool>)>(
            ($"{name}='{text}'", row => row.ValueOf(name).AsString() == text),
            ($"{name}!='{text}'", row => row.ValueOf(name).HasValue && row.ValueOf(name).AsString() != text),
            ($"{name}[Exists]=FALSE", row => !row.ValueOf(name).HasValue || row.ValueOf(name).AsString() == " "),
            ($"{name}={other.Variable}", row => row.ValueOf(name).HasValue && row.ValueOf(name) == row.ValueOf(other.Variable)))
        select comparison;
}
