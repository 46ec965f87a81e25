using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SchemaGen.Generator;

namespace SchemaGen.Tests.Support;

/// <summary>What the generator makes of some files, not yet compiled. It fails the test if the generator throws.</summary>
internal sealed class Generated
{
    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    private Generated(GeneratorRunResult result)
    {
        Assert.True(result.Exception is null, result.Exception?.ToString());
        Diagnostics = result.Diagnostics;
        Sources = result.GeneratedSources;
    }

    /// <summary>The generator's own diagnostics.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public IReadOnlyList<GeneratedSourceResult> Sources { get; }

    /// <summary>Each diagnostic as <c>SG1002 file(line,column): message</c>.</summary>
    public IReadOnlyList<string> Messages => [.. Diagnostics.Select(Describe)];

    /// <summary>All generated code, each file under its name, for a snapshot.</summary>
    public string Code => string.Join("\n", Sources.Select(source => $"// ---- {source.HintName}\n{source.SourceText}"));

    public static GeneratorDriver Driver(IEnumerable<AdditionalText> files, bool trackSteps = false) => CSharpGeneratorDriver.Create(
        [new SchemaGenerator().AsSourceGenerator()], files, ParseOptions, new TestOptions(), new GeneratorDriverOptions(default, trackSteps));

    public static Generated From(params TestFile[] files) =>
        new(Driver(files.Where(file => !file.IsCode).Select(file => new TestText(file))).RunGenerators(CSharpCompilation.Create("Empty")).GetRunResult().Results[0]);

    private static string Describe(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetLineSpan();
        return $"{diagnostic.Id} {Path.GetFileName(span.Path)}({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1}): {diagnostic.GetMessage(null)}";
    }
}
