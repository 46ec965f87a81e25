using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Pipeline;

/// <summary>A bound schema. Its unit decides all the rest, so it compares by that alone.</summary>
internal sealed record BoundSchema(SchemaUnit Unit, SchemaSymbol Symbol, IReadOnlyList<Problem> Problems)
{
    public bool IsReference => Unit.Schema.File.Source.IsReference;

    public bool Equals(BoundSchema? other) => Unit == other?.Unit;

    public override int GetHashCode() => Unit.Namespace.GetHashCode();
}
