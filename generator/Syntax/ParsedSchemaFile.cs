using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Syntax;

/// <summary>The schemas of one file. Its source decides all the rest, so it compares by that alone.</summary>
internal sealed record ParsedSchemaFile(SourceFile Source, IReadOnlyList<SchemaSyntax> Schemas, IReadOnlyList<Problem> Problems)
{
    public bool Equals(ParsedSchemaFile? other) => Source == other?.Source;

    public override int GetHashCode() => Source.Path.GetHashCode();
}
