using SchemaGen.Cli.Compilation;

namespace SchemaGen.Cli.Schemas;

/// <summary>An EXPRESS file and the schemas in it.</summary>
internal sealed record SchemaFile(Source Source, SchemaOutline[] Schemas)
{
    public static SchemaFile Of(Source source, CompileCache cache) =>
        new(source, SchemaOutline.Decode(cache.Get("outline", [source], $"Reading {source.Path}", _ => SchemaBinding.Outline(source)).Content));

    public bool Holds(SchemaRole role) => Array.Exists(Schemas, schema => schema.Role == role);

    public bool Declares(string name) => Array.Exists(Schemas, schema => schema.IsNamed(name));
}
