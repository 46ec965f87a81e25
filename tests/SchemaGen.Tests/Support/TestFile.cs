using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generator.Text;

namespace SchemaGen.Tests.Support;

/// <summary>A file of a test's project: a schema or a view with its item metadata, or C#.</summary>
internal sealed record TestFile(string Path, string Text, string? Namespace = null, string? Roots = null, string? Schema = null, bool Generate = true)
{
    public bool IsCode => Path.EndsWith(".cs", StringComparison.Ordinal);

    public static TestFile Read(string path) => new(path, SourceDecoder.Decode(File.ReadAllBytes(path)));

    /// <summary>A schema called Test around these declarations, which begin on line 2.</summary>
    public static TestFile Express(string declarations) => new("test.exp", $"SCHEMA Test;\n{declarations}\nEND_SCHEMA;\n");
}

internal sealed class TestText(TestFile file) : AdditionalText
{
    public TestFile File => file;

    public override string Path => file.Path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(file.Text);
}

/// <summary>Gives each <see cref="TestText"/> its metadata, as MSBuild would.</summary>
internal sealed class TestOptions : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions => new Metadata(null);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Metadata(((TestText)textFile).File);

    private sealed class Metadata(TestFile? file) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            value = key.Split('.')[^1] switch
            {
                "Namespace" => file?.Namespace,
                "Roots" => file?.Roots,
                "Schema" => file?.Schema,
                "Generate" => file?.Generate.ToString(),
                _ => null,
            };
            return value is not null;
        }
    }
}
