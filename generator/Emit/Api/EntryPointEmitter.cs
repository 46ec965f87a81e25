using SchemaGen.Generator.Symbols;
using static SchemaGen.Generator.Emit.PublicTypes;

namespace SchemaGen.Generator.Emit.Api;

/// <summary>Writes the static class that a program starts from.</summary>
internal static class EntryPointEmitter
{
    public static void Emit(SchemaSymbol schema, CodeWriter writer)
    {
        writer.Summary(Documentation.Of($"SCHEMA {schema.Name}", schema.Position));
        using (writer.Block($"public static partial class {schema.CodeName}"))
        {
            writer.Member("The schema's entities, types and rules, by name.", $"public static {Runtime}.Metadata.Schema Schema {{ get; }} = new(global::{schema.InternalNamespace}.Metadata.Define());");
            writer.Member("Creates an empty model.", $"public static {Runtime}.Model Create() => new(Schema);");
            writer.Member("Reads a model from a file.", $"public static {Runtime}.Model Load(string path, {Runtime}.LoadOptions? options = null) => {Runtime}.Model.Load(Schema, path, options);");
            writer.Member("Reads a model from a stream.", $"public static {Runtime}.Model Load(global::System.IO.Stream stream, {Runtime}.LoadOptions? options = null) => {Runtime}.Model.Load(Schema, stream, options);");
        }
    }

    public static void Emit(RuleFileSymbol file, CodeWriter writer)
    {
        var schema = $"global::{file.Schema.Namespace}.{file.Schema.CodeName}.Schema";
        writer.Summary(Documentation.Of($"SCHEMA {file.Name}", file.Position));
        using (writer.Block($"public static partial class {file.CodeName}"))
        {
            writer.Member("The rules, to pass to <c>Model.Validate</c>.", $"public static {Runtime}.Metadata.RuleSet Instance {{ get; }} = new({schema}, {CSharp.Literal(file.Name)}, global::{file.InternalNamespace}.Metadata.DescribeRules);");
        }
    }
}
