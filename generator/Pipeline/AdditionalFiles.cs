using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Pipeline;

/// <summary>Copies what matters out of the compiler's objects, so that nothing later holds on to them.</summary>
internal static class AdditionalFiles
{
    public static bool IsSource(AdditionalText file) =>
        file.Path.EndsWith(".exp", StringComparison.OrdinalIgnoreCase) || file.Path.EndsWith(".mvdxml", StringComparison.OrdinalIgnoreCase);

    /// <summary>A file that the compiler cannot read gets its error from the compiler, and counts as empty here.</summary>
    public static SourceFile Read(AdditionalText file, AnalyzerConfigOptionsProvider options, CancellationToken cancellation)
    {
        var metadata = options.GetOptions(file);
        return new SourceFile(
            file.Path,
            file.GetText(cancellation)?.ToString() ?? "",
            Metadata("Namespace"),
            Metadata("Roots"),
            Metadata("Schema"),
            IsReference: string.Equals(Metadata("Generate"), "false", StringComparison.OrdinalIgnoreCase));

        string? Metadata(string name) => metadata.TryGetValue($"build_metadata.AdditionalFiles.{name}", out var value) && !string.IsNullOrWhiteSpace(value) ? value.Trim() : null;
    }
}
