using SchemaGen.Generator.Emit.Api;
using SchemaGen.Generator.Emit.Metadata;
using SchemaGen.Generator.Emit.Rules;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit;

/// <summary>Lays a bound schema or rule file out as C# files: the public API in its namespace, the rest in an internal one.</summary>
internal sealed class SchemaEmitter
{
    // The constructors that readers use leave required members for them to fill.
    private const string ApiPragma = "#pragma warning disable CS8618";

    // EXPRESS allows unreachable statements, unused variables and functions, and assigning a variable to itself.
    private const string InternalPragma = "#pragma warning disable CS0162, CS0219, CS1717, CS8321, CS8618";

    private readonly RuleNames _names;
    private readonly string _sourceName;
    private readonly string _namespace;
    private readonly string _codeName;
    private readonly string _internalNamespace;

    private SchemaEmitter(RuleNames names, string sourceName, string codeNamespace, string codeName, string internalNamespace) =>
        (_names, _sourceName, _namespace, _codeName, _internalNamespace) = (names, sourceName, codeNamespace, codeName, internalNamespace);

    public static GeneratedFile[] Emit(SchemaSymbol schema, CancellationToken cancellation)
    {
        var names = new RuleNames(schema, isRuleFile: false);
        var emitter = new SchemaEmitter(names, schema.Position.FileName, schema.Namespace, schema.CodeName, schema.InternalNamespace);
        return
        [
            emitter.PublicFile("Entities", writer =>
            {
                EntryPointEmitter.Emit(schema, writer);
                new EntitiesEmitter(schema, writer).Emit(cancellation);
            }),
            .. schema.Types.All(type => type is EntitySymbol) ? [] : new[] { emitter.PublicFile("Types", writer => new TypesEmitter(schema, writer).Emit()) },
            .. emitter.InternalFiles(schema.Types, schema.Algorithms, metadata => metadata.EmitSchema(cancellation), cancellation),
        ];
    }

    public static GeneratedFile[] Emit(RuleFileSymbol file, CancellationToken cancellation)
    {
        var emitter = new SchemaEmitter(new RuleNames(file.Schema, isRuleFile: true), file.Position.FileName, file.Namespace, file.CodeName, file.InternalNamespace);
        return
        [
            emitter.PublicFile("Instance", writer => EntryPointEmitter.Emit(file, writer)),
            .. emitter.InternalFiles([], file.Algorithms, metadata => metadata.EmitGlobalRules(file.Algorithms), cancellation),
        ];
    }

    // The readers and the ids go last, since only those that the code before them uses are written.
    private GeneratedFile[] InternalFiles(
        IEnumerable<NamedTypeSymbol> types, IReadOnlyList<AlgorithmSymbol> algorithms, Action<MetadataEmitter> describe, CancellationToken cancellation) =>
    [
        InternalFile("Rules", writer =>
        {
            EmitRules(writer, types, algorithms, cancellation);
            var functions = algorithms.Where(algorithm => algorithm.Kind != AlgorithmKind.Rule).ToList();
            if (functions.Count == 0)
                return;
            writer.Gap();
            using (writer.Block("internal static class Functions"))
                EmitAlgorithms(writer, functions, cancellation);
        }),
        InternalFile("Metadata", writer =>
        {
            using (writer.Block("internal static class Metadata"))
                describe(new MetadataEmitter(_names, writer));
            writer.Gap();
            using (writer.Block("internal static class Attributes"))
                ReadersEmitter.Emit(_names, writer);
            writer.Gap();
            using (writer.Block("internal static class Id"))
            {
                foreach (var type in _names.UsedIds)
                    writer.Line($"internal const int {RuleNames.IdConstant(type)} = {type.Id};");
            }
        }),
    ];

    private void EmitRules(CodeWriter writer, IEnumerable<NamedTypeSymbol> types, IEnumerable<AlgorithmSymbol> algorithms, CancellationToken cancellation)
    {
        using var scope = writer.Block("internal static class Rules");
        var rules = new RulesEmitter(_names, writer);
        foreach (var type in types)
        {
            cancellation.ThrowIfCancellationRequested();
            rules.Emit(type);
        }

        EmitAlgorithms(writer, algorithms.Where(algorithm => algorithm.Kind == AlgorithmKind.Rule), cancellation);
    }

    private void EmitAlgorithms(CodeWriter writer, IEnumerable<AlgorithmSymbol> algorithms, CancellationToken cancellation)
    {
        foreach (var algorithm in algorithms)
        {
            cancellation.ThrowIfCancellationRequested();
            new AlgorithmEmitter(_names, writer).Emit(algorithm);
        }
    }

    private GeneratedFile PublicFile(string part, Action<CodeWriter> emit) => File(part, ApiPragma, _namespace, emit);

    // Inside a namespace of their own, these imports win over whatever types the user's project declares.
    private GeneratedFile InternalFile(string part, Action<CodeWriter> emit) => File(part, InternalPragma, _internalNamespace, writer =>
    {
        if (_names.IsRuleFile)
            writer.Line($"using global::{_names.Schema.Namespace};");
        writer.Line($"using static {PublicTypes.CompilerServices}.Express;");
        foreach (var import in RuleNames.Imports)
            writer.Line($"using {import.Substring(import.LastIndexOf('.') + 1)} = global::{import};");
        writer.Gap();
        emit(writer);
    });

    private GeneratedFile File(string part, string pragma, string codeNamespace, Action<CodeWriter> emit)
    {
        var writer = CodeWriter.ForFile(_sourceName);
        writer.Line(pragma);
        writer.Gap();
        writer.Line($"namespace {codeNamespace};");
        writer.Gap();
        emit(writer);
        return new GeneratedFile($"{_namespace}.{_codeName}.{part}.g.cs", writer.ToString());
    }
}
