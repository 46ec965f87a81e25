using SchemaGen.Cli.Compilation;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Schemas;

/// <summary>The schemas at hand, in order of precedence: those given with <c>--schema</c>, the added ones, the built-in one.</summary>
internal sealed class SchemaCatalog
{
    private readonly CompileCache _cache;
    private readonly SchemaStore _store;
    private readonly List<SchemaFile> _givenFiles = [];
    private readonly List<SchemaChoice> _given = [];
    private readonly List<SchemaChoice> _all = [];

    /// <param name="context">Where the added schemas are.</param>
    /// <param name="cache">Keeps the files' outlines.</param>
    /// <param name="arguments">Paths of EXPRESS files, or names of added schemas.</param>
    public SchemaCatalog(ToolContext context, CompileCache cache, string[] arguments)
    {
        (_cache, _store) = (cache, new SchemaStore(context.Home));
        foreach (var argument in arguments)
            Give(argument);
        if (arguments.Length > 0 && _given.Count == 0)
            throw NoSchemaIn(arguments[0]);
        _all.AddRange(_given);
        foreach (var name in _store.Names())
            _all.Add(new(name, SchemaChoice.Added, () => WithInterfaced(Read(_store.PathOf(name)))));
        _all.Add(SchemaChoice.BuiltIn);
    }

    public IReadOnlyList<SchemaChoice> Given => _given;

    public IReadOnlyList<SchemaChoice> All => _all;

    /// <summary>The schema for a file whose header names <paramref name="names"/>; null where none is of their family.</summary>
    public SchemaChoice? Choose(IReadOnlyList<string> names)
    {
        var isForced = _givenFiles.Count(file => file.Holds(SchemaRole.Schema)) == 1;
        foreach (var name in names)
        {
            if (SchemaName.Nearest(name, isForced ? _given : _all, choice => choice.Name) is { } choice)
                return choice;
        }

        return isForced ? Principal() : null;
    }

    /// <summary>Of the given schemas, the first that no other interfaces.</summary>
    public SchemaChoice Principal()
    {
        var interfaced = _givenFiles.SelectMany(file => file.Schemas).Where(schema => schema.Role == SchemaRole.Schema).SelectMany(schema => schema.Interfaces).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return _given.Find(choice => !interfaced.Contains(choice.Name)) ?? _given[0];
    }

    private static ToolException NoSchemaIn(string path) => new($"{path}: This declares no entity or type. A rule file is passed to 'schemagen check' with --rules.");

    private void Give(string argument)
    {
        var added = Path.Exists(argument) ? null : _store.Find(argument);
        var file = Read(added is null ? argument : _store.PathOf(added));
        if (_givenFiles.Exists(given => given.Source.Content.AsSpan().SequenceEqual(file.Source.Content)))
            return;
        if (!file.Holds(SchemaRole.Schema) && file.Holds(SchemaRole.RuleFile))
            throw NoSchemaIn(argument);
        _givenFiles.Add(file);
        foreach (var schema in file.Schemas)
        {
            if (schema.Role == SchemaRole.Schema)
                _given.Add(new(schema.Name, added is null ? argument : SchemaChoice.Added, () => WithInterfaced(file)));
        }
    }

    private SchemaFile Read(string path) => SchemaFile.Of(Source.Read(path, SourceKind.Express), _cache);

    // Only the files that it needs, so that a schema is compiled once whichever others are at hand.
    private List<Source> WithInterfaced(SchemaFile first)
    {
        List<SchemaFile> files = [first];
        for (var index = 0; index < files.Count; index++)
        {
            foreach (var schema in files[index].Schemas)
            {
                foreach (var name in schema.Interfaces)
                {
                    if (!files.Exists(file => file.Declares(name)) && FileOf(name) is { } needed && !files.Exists(file => file.Source.Path == needed.Source.Path))
                        files.Add(needed);
                }
            }
        }

        return files.ConvertAll(file => file.Source with { IsReference = !ReferenceEquals(file, first) });
    }

    private SchemaFile? FileOf(string name) =>
        _givenFiles.Find(file => file.Declares(name)) ?? (_store.PathOf(SchemaName.Normalize(name)) is var path && File.Exists(path) ? Read(path) : null);
}
