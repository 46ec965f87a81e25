using SchemaGen.Cli.Compilation;
using SchemaGen.Cli.Hosting;
using SchemaGen.Cli.Reports;
using SchemaGen.Cli.Schemas;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Check;

/// <summary>Checks files one by one, each with the schema, views and rules that fit it.</summary>
internal sealed class FileChecker
{
    private readonly ToolContext _context;
    private readonly ValidationOptions _options;
    private readonly ViewSelection _views;
    private readonly Source[] _ruleFiles;
    private readonly ModelOpener _opener;

    public FileChecker(ToolContext context, CheckSettings settings)
    {
        (_context, _options) = (context, settings.Options);
        _views = new ViewSelection(settings.Views);
        _ruleFiles = Source.ReadAll(settings.RuleFiles, SourceKind.Express);
        _opener = new ModelOpener(context, settings.Schemas);
        RequireRules(Array.ConvertAll(_ruleFiles, source => SchemaFile.Of(source, _opener.Cache)));
    }

    /// <summary>Never throws: a failure is printed and becomes the file's result, so that the other files go on.</summary>
    /// <param name="path">The file.</param>
    /// <param name="progress">Its place among the files, as the spinner shows it.</param>
    public CheckedFile Check(string path, string progress)
    {
        try
        {
            if (Directory.Exists(path))
                throw ModelPaths.EmptyFolder(path);
            var opened = _opener.Open(path, $"{progress}Reading {path}");
            var checks = ChecksFor(opened);
            var options = _options with { PartialSchemaAdvice = AdviceFor(opened.Schema) };
            var report = _context.Terminal.WithProgress($"{progress}Checking {path}", () => opened.Model.Validate(options, checks));
            return new CheckedFile(path, opened.Model, report, opened.Schema.Choice.Origin);
        }
        catch (Exception exception)
        {
            var failure = ToolException.From(exception);
            _context.Terminal.Fail(failure);
            return new CheckedFile(path, failure.ToFinding());
        }
    }

    // The generator would compile any other file as a schema of its own, whose rules no model meets or breaks.
    private static void RequireRules(SchemaFile[] files)
    {
        var hasRules = Array.Exists(files, file => file.Holds(SchemaRole.RuleFile));
        if (Array.Find(files, file => !hasRules || !Array.TrueForAll(file.Schemas, schema => schema is { Role: SchemaRole.Library } or { Role: SchemaRole.RuleFile, Interfaces.Length: > 0 })) is { } other)
            throw new ToolException($"{other.Source.Path}: This is not a rule file, which has USE FROM and global rules, and declares no entity or type. A schema is passed with --schema.");
    }

    private static bool HoldsAnalysisModel(Model model) => SchemaName.IfcFamily(model.Schema.Name) is not null && model.All("IfcStructuralAnalysisModel").Count > 0;

    private IModelCheck[] ChecksFor(OpenedModel opened)
    {
        var checks = new List<IModelCheck>(opened.Schema.OwnRuleFiles);
        if (_views.NamesStructural || (_views.IsUnspecified && HoldsAnalysisModel(opened.Model)))
        {
            checks.AddRange(ViewSelection.StructuralChecks(opened.Schema));
            checks.Add(AnalysisChecks.Instance);
        }

        checks.AddRange(_views.FileViews(opened.Schema));
        if (_options.Exchange is { } exchange)
            RequireExchange(exchange, [.. checks.OfType<ModelView>()]);
        if (_ruleFiles.Length > 0)
            checks.AddRange(opened.Schema.Checks("rule", _ruleFiles));
        if (opened.Mismatch is { } mismatch)
            checks.Add(new KnownFinding(new Finding(Severity.Warning, FindingKind.Header, "SchemaMismatch", mismatch)));
        return [.. checks];
    }

    private static void RequireExchange(string name, List<ModelView> views)
    {
        if (views.Count == 0 || views.Exists(view => view.FindExchange(name) is not null))
            return;
        var names = views.SelectMany(view => view.Exchanges).Select(exchange => exchange.Name).Distinct().ToList();
        throw new ToolException($"No view has an exchange '{name}'. {(names.Count == 0 ? "They name none." : $"There are: {string.Join(", ", names)}.")}");
    }

    private string AdviceFor(LoadedSchema schema) =>
        schema.Choice.IsBuiltIn ? $"The official schema checks them. {_context.OfficialSchemas.HowToAdd(schema.Schema.Name)}" : _options.PartialSchemaAdvice;

    /// <summary>Brings a finding of the tool's own into the report, where it is sorted and can be ignored like any other.</summary>
    private sealed class KnownFinding(Finding finding) : IModelCheck
    {
        public void Run(ValidationContext context) => context.Add(finding);
    }
}
