using SchemaGen.Cli.Compilation;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Schemas;

/// <summary>A model, and the schema that was chosen for it.</summary>
/// <param name="Model">What the file holds.</param>
/// <param name="Schema">The schema used.</param>
/// <param name="Mismatch">A warning to give where that is not the schema that the file names.</param>
internal sealed record OpenedModel(Model Model, LoadedSchema Schema, string? Mismatch);

/// <summary>Reads models, each under the schema that its header picks.</summary>
internal sealed class ModelOpener
{
    private readonly ToolContext _context;
    private readonly CompileCache _cache;
    private readonly SchemaCatalog _catalog;
    private readonly Dictionary<SchemaChoice, LoadedSchema> _loaded = [];

    /// <param name="context">The terminal and the added schemas.</param>
    /// <param name="schemaArguments">The values of <c>--schema</c>.</param>
    public ModelOpener(ToolContext context, string[] schemaArguments)
    {
        (_context, _cache) = (context, new CompileCache(context));
        _catalog = new SchemaCatalog(context, _cache, schemaArguments);
    }

    public CompileCache Cache => _cache;

    /// <summary>Reads a model, and prints the warning about its schema if there is one.</summary>
    /// <exception cref="ToolException">It cannot be read, or there is no schema for it.</exception>
    public Model Read(string path)
    {
        var opened = Open(path, $"Reading {path}");
        if (opened.Mismatch is not null)
            _context.Terminal.Say($"warning: {path}: {opened.Mismatch}");
        return opened.Model;
    }

    public OpenedModel Open(string path, string activity)
    {
        using var stream = InputFile.OpenSeekable(path);
        try
        {
            var named = Header.Read(stream).Schemas.Select(SchemaName.Normalize).Where(name => name.Length > 0).ToList();
            var schema = Load(_catalog.Choose(named) ?? throw NoSchema(path, named));
            _context.PrepareHeap(stream.Length);
            var model = _context.Terminal.WithProgress(activity, () => Model.Load(schema.Schema, stream));
            var matches = named.Contains(SchemaName.Normalize(schema.Schema.Name));
            return new(model, schema, matches ? null : $"The file names {(named.Count == 0 ? "no schema" : $"the schema {named[0]}")}, and was read as {schema.Schema.Name}.");
        }
        catch (ModelFormatException exception)
        {
            throw new ToolException($"{path}: {exception.Message}") { Kind = FindingKind.Syntax, Line = exception.Line };
        }
    }

    private ToolException NoSchema(string path, List<string> named) => new(named.Count == 0
        ? $"{path}: The file names no schema. Pass one with --schema."
        : $"{path}: The schema {named[0]} is not at hand. {_context.OfficialSchemas.HowToAdd(named[0])}")
    {
        Kind = FindingKind.Header,
    };

    private LoadedSchema Load(SchemaChoice choice) => _loaded.TryGetValue(choice, out var loaded) ? loaded : _loaded[choice] = new LoadedSchema(choice, _cache);
}
