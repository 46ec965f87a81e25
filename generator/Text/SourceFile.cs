namespace SchemaGen.Generator.Text;

/// <summary>A schema or view file with the item metadata that the project gives it.</summary>
/// <param name="Path">The path that diagnostics and <c>#line</c> show.</param>
/// <param name="Text">The decoded content.</param>
/// <param name="Namespace">Where the generated code goes.</param>
/// <param name="Roots">For a schema: entity names or view file names, apart by commas, to cut it down to.</param>
/// <param name="Schema">For a view or a rule file: the name of the schema to bind to.</param>
/// <param name="IsReference">For a schema: its classes are in a referenced assembly, so it is only bound against.</param>
internal sealed record SourceFile(string Path, string Text, string? Namespace = null, string? Roots = null, string? Schema = null, bool IsReference = false)
{
    public string FileName => Path.Substring(Path.LastIndexOfAny(['/', '\\']) + 1);

    public bool IsView => Path.EndsWith(".mvdxml", StringComparison.OrdinalIgnoreCase);
}
