using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generator;
using SchemaGen.Generator.Text;

namespace SchemaGen.Cli.Compilation;

/// <summary>Runs the generator as the compiler would in a project that holds the sources.</summary>
internal static class GeneratorHost
{
    public static (ImmutableArray<GeneratedSourceResult> Files, List<SourceDiagnostic> Diagnostics) Run(IReadOnlyList<Source> sources)
    {
        var driver = CSharpGeneratorDriver.Create(
            [new SchemaGenerator().AsSourceGenerator()], sources.Select(source => new SourceItem(source)), CSharpParseOptions.Default, new MetadataProvider());
        var result = driver.RunGenerators(CSharpCompilation.Create("Generated")).GetRunResult().Results[0];
        return result.Exception is { } exception
            ? throw new InvalidOperationException(exception.Message, exception)
            : (result.GeneratedSources, Translate(result.Diagnostics, sources));
    }

    public static List<SourceDiagnostic> Translate(IEnumerable<Diagnostic> diagnostics, IReadOnlyList<Source> sources)
    {
        var paths = sources.Select(source => source.GeneratorPath).ToList();
        return
        [
            .. from diagnostic in diagnostics
               let span = diagnostic.Location.GetMappedLineSpan()
               let source = paths.IndexOf(span.Path)
               orderby source, span.StartLinePosition
               select new SourceDiagnostic(
                   diagnostic.Severity switch { DiagnosticSeverity.Error => Severity.Error, DiagnosticSeverity.Warning => Severity.Warning, _ => Severity.Info },
                   source,
                   span.StartLinePosition.Line + 1,
                   span.StartLinePosition.Character + 1,
                   $"{diagnostic.Id}: {diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture)}"),
        ];
    }

    private sealed class SourceItem(Source source) : AdditionalText
    {
        private readonly Lazy<SourceText> _text = new(() => SourceText.From(SourceDecoder.Decode(source.Content)));

        public Source Source => source;

        public override string Path => source.GeneratorPath;

        public override SourceText GetText(CancellationToken cancellationToken = default) => _text.Value;
    }

    private sealed class MetadataProvider : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new ItemMetadata(null);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new ItemMetadata(((SourceItem)textFile).Source);
    }

    private sealed class ItemMetadata(Source? source) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key.ToUpperInvariant() switch
            {
                "BUILD_METADATA.ADDITIONALFILES.NAMESPACE" => source?.Namespace,
                "BUILD_METADATA.ADDITIONALFILES.ROOTS" => source?.Roots,
                "BUILD_METADATA.ADDITIONALFILES.SCHEMA" => source?.Schema,
                "BUILD_METADATA.ADDITIONALFILES.GENERATE" when source is { IsReference: true } => "false",
                _ => null,
            };
            return value is not null;
        }
    }
}
