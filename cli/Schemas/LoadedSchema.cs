using System.Runtime.Loader;
using SchemaGen.Cli.Compilation;
using SchemaGen.Metadata;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Schemas;

/// <summary>A schema that is ready to use, and against which views and rule files can be compiled.</summary>
internal sealed class LoadedSchema
{
    private readonly CompileCache _cache;
    private readonly byte[]? _image;
    private readonly Dictionary<string, List<IModelCheck>> _checks = [];
    private AssemblyLoadContext? _assemblies;

    public LoadedSchema(SchemaChoice choice, CompileCache cache)
    {
        (Choice, _cache) = (choice, cache);
        if (choice.IsBuiltIn)
        {
            Schema = Ifc4.Schema;
            return;
        }

        var artifact = cache.Get("schema", choice.Sources, $"Compiling {choice.Name}, for this and later runs", key => AssemblyCompiler.Compile(key, choice.Sources));
        var entries = Load(artifact);
        _image = artifact.Content;
        Schema = entries.OfType<Schema>().First(schema => schema.Name.Equals(choice.Name, StringComparison.OrdinalIgnoreCase));
        OwnRuleFiles = [.. entries.OfType<RuleSet>().Where(rules => rules.Schema == Schema)];
    }

    public SchemaChoice Choice { get; }

    public Schema Schema { get; }

    /// <summary>The rule files that stand in the schema's own file.</summary>
    public IReadOnlyList<IModelCheck> OwnRuleFiles { get; } = [];

    /// <summary>Compiles views or rule files into an assembly of their own, so that an edit to one does not compile the schema again.</summary>
    /// <param name="purpose">What they are. It names them for the rest of the run.</param>
    /// <param name="checks">Files that may refer to each other.</param>
    public List<IModelCheck> Checks(string purpose, IEnumerable<Source> checks)
    {
        if (_checks.TryGetValue(purpose, out var loaded))
            return loaded;
        List<Source> sources = [.. Choice.References, .. checks.Select((check, index) => check with { Schema = Schema.Name, Namespace = $"SchemaGen.Checks{index}" })];
        var artifact = _cache.Get(
            purpose, sources, $"Compiling the {purpose} checks for {Schema.Name}", key => AssemblyCompiler.Compile(key, sources, _image ?? File.ReadAllBytes(typeof(Ifc4).Assembly.Location)));
        return _checks[purpose] = [.. Load(artifact).OfType<IModelCheck>().Where(check => check is not ModelView { IsBaseView: true })];
    }

    private List<object> Load(Artifact artifact) => GeneratedAssembly.Load(artifact, _assemblies ??= new AssemblyLoadContext(Choice.Name));
}
