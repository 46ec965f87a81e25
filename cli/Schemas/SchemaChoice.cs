using SchemaGen.Cli.Compilation;

namespace SchemaGen.Cli.Schemas;

/// <summary>A schema that the tool could use. Its files are read when first asked for.</summary>
/// <param name="name">The name after SCHEMA.</param>
/// <param name="origin">"built-in", "added", or the path of its file.</param>
/// <param name="readSources">Gives its own file, then those that it interfaces as references.</param>
internal sealed class SchemaChoice(string name, string origin, Func<IReadOnlyList<Source>> readSources)
{
    public const string Added = "added";

    public static SchemaChoice BuiltIn { get; } =
        new("IFC4", "built-in", () => [Source.Embedded("ifc4-structural.exp", SourceKind.Express) with { Namespace = "SchemaGen.Structural" }]);

    public string Name => name;

    public string Origin => origin;

    public bool IsBuiltIn => this == BuiltIn;

    public IReadOnlyList<Source> Sources => field ??= readSources();

    /// <summary>Its files, for compiling a view or a rule file against it.</summary>
    public IEnumerable<Source> References => Sources.Select(source => source with { IsReference = true });
}
