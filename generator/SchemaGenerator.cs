using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Parsing;
using SchemaGen.Generator.Pipeline;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views;

namespace SchemaGen.Generator;

/// <summary>Compiles a project's <c>.exp</c> and <c>.mvdxml</c> files. No step looks at the project's C#, so editing that reruns none.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SchemaGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var sources = context.AdditionalTextsProvider.Where(AdditionalFiles.IsSource).Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, cancellation) => AdditionalFiles.Read(pair.Left, pair.Right, cancellation)).WithTrackingName(Steps.ReadSource);
        var parsed = sources.Where(static source => !source.IsView).Select(SchemaFileParser.Parse).WithTrackingName(Steps.ParseSchema);
        var views = sources.Where(static source => source.IsView).Select(ViewCompiler.Parse).WithTrackingName(Steps.ParseView);
        var mentions = views.Select(static (view, _) => new ViewMentions(view.FileName, view.EntityNames)).Collect();
        var plan = parsed.Collect().Combine(mentions).Select(static (files, _) => ProjectPlanner.Plan(files.Left, files.Right)).WithTrackingName(Steps.Plan);
        var schemas = plan.SelectMany(static (plan, _) => plan.Schemas).Select(SchemaCompiler.Bind).WithTrackingName(Steps.BindSchema);
        var allSchemas = schemas.Collect();
        var ruleFiles = plan.SelectMany(static (plan, _) => plan.RuleFiles).Combine(allSchemas)
            .Select(static (pair, _) => (Unit: pair.Left, Target: pair.Right.First(schema => schema.Unit == pair.Left.Target)))
            .Select(static (file, cancellation) => SchemaCompiler.CompileRuleFile(file.Unit, file.Target.Symbol, cancellation)).WithTrackingName(Steps.CompileRuleFile);
        var compiledViews = views.Combine(views.Collect().Combine(allSchemas))
            .Select(static (pair, cancellation) => ViewCompiler.Compile(pair.Left, pair.Right.Left, Visible(pair.Right.Right), cancellation)).WithTrackingName(Steps.CompileView);

        context.RegisterSourceOutput(parsed, static (output, file) => Report(output, file.Problems));
        context.RegisterSourceOutput(plan, static (output, plan) => Report(output, plan.Problems));
        context.RegisterSourceOutput(schemas.Select(SchemaCompiler.Emit).WithTrackingName(Steps.EmitSchema), Add);
        context.RegisterSourceOutput(ruleFiles, Add);
        context.RegisterSourceOutput(compiledViews, Add);
    }

    // A schema of the project's own hides one of the same name that a package brings.
    private static List<SchemaSymbol> Visible(IReadOnlyList<BoundSchema> schemas) =>
    [
        .. schemas.Where(schema => !schema.IsReference || !schemas.Any(own => !own.IsReference && own.Symbol.Name.Equals(schema.Symbol.Name, StringComparison.OrdinalIgnoreCase)))
            .Select(schema => schema.Symbol),
    ];

    private static void Add(SourceProductionContext output, GeneratedCode code)
    {
        Report(output, code.Problems);
        foreach (var file in code.Files)
            output.AddSource(file.Name, file.Code);
    }

    private static void Report(SourceProductionContext output, IEnumerable<Problem> problems)
    {
        foreach (var problem in problems)
            output.ReportDiagnostic(problem.ToDiagnostic());
    }
}
