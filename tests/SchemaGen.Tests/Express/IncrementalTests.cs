using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SchemaGen.Generator.Pipeline;

namespace SchemaGen.Tests.Express;

public class IncrementalTests
{
    private static readonly TestText Bars = new(new("bars.exp", "SCHEMA bars; ENTITY bar; x : REAL; WHERE r : 1 / x > 0; END_ENTITY; END_SCHEMA;"));
    private static readonly TestText Nuts = new(new("nuts.exp", "SCHEMA nuts; ENTITY nut; END_ENTITY; END_SCHEMA;"));
    private static readonly TestText Rules = new(new("rules.exp", "SCHEMA rules; USE FROM bars; RULE r FOR (bar); WHERE SIZEOF(bar) < 2; END_RULE; END_SCHEMA;"));
    private static readonly CSharpCompilation Project = CSharpCompilation.Create("Project");
    private static readonly string[] CostlySteps = [Steps.ParseSchema, Steps.BindSchema, Steps.EmitSchema, Steps.CompileRuleFile];

    private readonly GeneratorDriver _driver = Generated.Driver([Bars, Nuts, Rules], trackSteps: true).RunGenerators(Project);

    [Fact]
    public void Editing_CSharp_reruns_nothing()
    {
        var result = _driver.RunGenerators(Project.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Added { }"))).GetRunResult().Results[0];
        Assert.Empty(Reruns(result));
        Assert.All(result.TrackedOutputSteps.SelectMany(step => step.Value).SelectMany(run => run.Outputs), output => Assert.Equal(IncrementalStepRunReason.Cached, output.Reason));
    }

    [Fact]
    public void Saving_a_schema_unchanged_reruns_nothing() => Assert.Empty(RerunsAfter(Bars, Bars.File.Text));

    [Fact]
    public void Editing_a_rule_file_leaves_its_schema_alone() =>
        Assert.Equal([Steps.ParseSchema, Steps.CompileRuleFile], RerunsAfter(Rules, Rules.File.Text.Replace("< 2", "< 3")));

    [Fact]
    public void Editing_one_schema_leaves_the_others_and_their_rule_files_alone() =>
        Assert.Equal([Steps.ParseSchema, Steps.BindSchema, Steps.EmitSchema], RerunsAfter(Nuts, Nuts.File.Text.Replace("nut;", "bolt;")));

    [Fact]
    public void Cached_values_hold_no_compiler_or_parser_objects()
    {
        var steps = _driver.GetRunResult().Results[0].TrackedSteps;
        var pending = new Stack<object>(CostlySteps.Append(Steps.ReadSource).Append(Steps.Plan).SelectMany(name => steps[name]).SelectMany(run => run.Outputs).Select(output => output.Value));
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        while (pending.TryPop(out var value))
        {
            if (value is null or string || value.GetType().IsPrimitive || !seen.Add(value))
                continue;
            Assert.DoesNotMatch("^(Antlr4|Microsoft.CodeAnalysis|SchemaGen.Generator.Grammar)", value.GetType().FullName);
            foreach (var inner in value is Array items ? items.Cast<object>() : Fields(value.GetType()).Select(field => field.GetValue(value)))
                pending.Push(inner);
        }

        Assert.True(seen.Count > 100);
    }

    [Fact]
    public void Each_step_honours_cancellation()
    {
        var cancelled = new CancellationToken(canceled: true);
        var source = new Generator.Text.SourceFile(Bars.Path, Bars.File.Text);
        var unit = ProjectPlanner.Plan([Generator.Parsing.SchemaFileParser.Parse(source, default)], []).Schemas[0];
        Assert.Throws<OperationCanceledException>(() => Generator.Parsing.SchemaFileParser.Parse(source, cancelled));
        Assert.Throws<OperationCanceledException>(() => SchemaCompiler.Bind(unit, cancelled));
        Assert.Throws<OperationCanceledException>(() => SchemaCompiler.Emit(SchemaCompiler.Bind(unit, default), cancelled));
    }

    [Fact]
    public void A_debugger_finds_each_rule_and_statement_at_its_line_in_the_schema()
    {
        var rules = Generated.From(TestFile.Express("ENTITY a; x : REAL;\nWHERE\nr : f(x);\nEND_ENTITY;\nFUNCTION f (x : REAL) : LOGICAL;\nx := 17.5;\n\nRETURN (x > 42.5);\nEND_FUNCTION;"))
            .Sources.Single(source => source.HintName.Contains("Rules", StringComparison.Ordinal));
        Assert.Equal([("test.exp", 4), ("test.exp", 7), ("test.exp", 9)], new[] { "Functions.F(", "17.5", "42.5" }.Select(code =>
        {
            var span = rules.SyntaxTree.GetMappedLineSpan(new(rules.SourceText.ToString().LastIndexOf(code, StringComparison.Ordinal), 1));
            return (span.Path, span.StartLinePosition.Line + 1);
        }));
    }

    private static IEnumerable<FieldInfo> Fields(Type type) =>
        type is null ? [] : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly).Concat(Fields(type.BaseType));

    private static string[] Reruns(GeneratorRunResult result) =>
        [.. CostlySteps.SelectMany(name => result.TrackedSteps[name].SelectMany(run => run.Outputs).Where(output => output.Reason != IncrementalStepRunReason.Cached).Select(_ => name))];

    private string[] RerunsAfter(TestText file, string text) =>
        Reruns(_driver.ReplaceAdditionalText(file, new TestText(file.File with { Text = text })).RunGenerators(Project).GetRunResult().Results[0]);
}
