using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Compilation;

internal enum SourceKind
{
    Express,
    View,
}

/// <summary>A schema, rule file or view, with the item metadata that a project would give it.</summary>
/// <param name="Path">The path that diagnostics show.</param>
/// <param name="Content">The bytes of the file.</param>
/// <param name="Kind">Which language it is in, whatever its extension.</param>
internal sealed record Source(string Path, byte[] Content, SourceKind Kind)
{
    private const long MostBytes = 256 << 20;

    public string? Namespace { get; init; }

    public string? Roots { get; init; }

    /// <summary>For a view or a rule file: the schema to bind to.</summary>
    public string? Schema { get; init; }

    /// <summary>For a schema: it is bound against, and no code is generated for it.</summary>
    public bool IsReference { get; init; }

    /// <summary>The generator tells the languages apart by extension.</summary>
    public string GeneratorPath
    {
        get
        {
            var extension = Kind == SourceKind.View ? ".mvdxml" : ".exp";
            return Path.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ? Path : Path + extension;
        }
    }

    public static Source Read(string path, SourceKind kind)
    {
        InputFile.Require(path);
        if (new FileInfo(path).Length > MostBytes)
            throw new ToolException($"{path}: A schema or view may have at most {MostBytes >> 20} MiB.");
        return new(path, File.ReadAllBytes(path), kind);
    }

    public static Source[] ReadAll(string[] paths, SourceKind kind) => paths.Length == 0 ? [] : [.. paths.Distinct().Select(path => Read(path, kind))];

    /// <summary>One of the files in <c>schemas/</c>.</summary>
    public static Source Embedded(string name, SourceKind kind)
    {
        using var stream = typeof(Source).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return new(name, content, kind);
    }
}
