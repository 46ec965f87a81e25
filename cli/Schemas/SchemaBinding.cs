using SchemaGen.Cli.Compilation;
using SchemaGen.Cli.Hosting;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Parsing;
using SchemaGen.Generator.Pipeline;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using SchemaGen.Generator.Text;

namespace SchemaGen.Cli.Schemas;

/// <summary>Runs the generator's first stages, for what needs no generated code.</summary>
internal static class SchemaBinding
{
    /// <summary>The file's encoded <see cref="SchemaOutline"/>s, and its syntax errors.</summary>
    public static Artifact Outline(Source source)
    {
        var parsed = Parse(source);
        var outlines = parsed.Schemas.Select(schema => new SchemaOutline(schema.Name.Text, RoleOf(schema), [.. schema.Interfaces.Select(used => used.Schema.Text)]));

        // Warnings come again when the schema is bound.
        return new(SchemaOutline.Encode(outlines), Translate(parsed.Problems, [source]).FindAll(diagnostic => diagnostic.Severity == Severity.Error));
    }

    public static bool HoldsSchema(Source source) => Parse(source).Schemas.Any(schema => RoleOf(schema) == SchemaRole.Schema);

    /// <summary>Binds a schema. Its warnings are printed, and its errors thrown.</summary>
    public static SchemaSymbol Bind(SchemaChoice choice, Terminal terminal)
    {
        var sources = choice.Sources;
        var bound = terminal.WithProgress($"Reading {choice.Name}", () => SchemaCompiler.Bind(sources.Select(Decode)));
        SourceDiagnostic.Report(Translate(bound.Problems, sources), sources, terminal);
        return bound.Schemas.First(schema => schema.Name.Equals(choice.Name, StringComparison.OrdinalIgnoreCase));
    }

    private static SchemaRole RoleOf(SchemaSyntax schema) => schema switch
    {
        { DeclaresTypes: false, DeclaresRules: true } => SchemaRole.RuleFile,
        { DeclaresTypes: false, Declarations.Count: > 0 } => SchemaRole.Library,
        _ => SchemaRole.Schema,
    };

    private static ParsedSchemaFile Parse(Source source) => SchemaFileParser.Parse(Decode(source), CancellationToken.None);

    private static SourceFile Decode(Source source) => new(source.GeneratorPath, SourceDecoder.Decode(source.Content), IsReference: source.IsReference);

    private static List<SourceDiagnostic> Translate(IEnumerable<Problem> problems, IReadOnlyList<Source> sources) =>
        GeneratorHost.Translate(problems.Select(problem => problem.ToDiagnostic()), sources);
}
