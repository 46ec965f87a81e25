using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SchemaGen.Cli.Compilation;

/// <summary>Turns sources into an assembly, through the generator and Roslyn.</summary>
internal static class AssemblyCompiler
{
    private static readonly CSharpCompilationOptions Options =
        new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, deterministic: true, warningLevel: 0);

    /// <param name="name">The assembly's name.</param>
    /// <param name="sources">What to generate from.</param>
    /// <param name="schemaAssembly">The assembly that has the classes of the sources that are only bound against.</param>
    public static Artifact Compile(string name, IReadOnlyList<Source> sources, byte[]? schemaAssembly = null)
    {
        var (files, diagnostics) = GeneratorHost.Run(sources);
        diagnostics.RemoveAll(diagnostic => diagnostic.Severity == Severity.Info);

        // A schema's own warnings are given where it is compiled.
        diagnostics.RemoveAll(diagnostic => diagnostic is { Severity: Severity.Warning, Source: >= 0 } && sources[diagnostic.Source].IsReference);
        if (diagnostics.Exists(diagnostic => diagnostic.Severity == Severity.Error))
            return new([], diagnostics);

        List<MetadataReference> references = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Model).Assembly.Location)];
        if (schemaAssembly is not null)
            references.Add(MetadataReference.CreateFromImage(schemaAssembly));
        using var image = new MemoryStream();
        var compilation = CSharpCompilation.Create(name, files.Select(file => file.SyntaxTree), references, Options);
        var result = compilation.Emit(image);
        return result.Success
            ? new(image.ToArray(), diagnostics) { EntryClasses = [.. EntryClasses(compilation.Assembly.GlobalNamespace, "")] }
            : throw new InvalidOperationException($"The generated code does not compile: {result.Diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)}");
    }

    private static IEnumerable<string> EntryClasses(INamespaceSymbol space, string prefix) =>
    [
        .. space.GetTypeMembers()
            .Where(type => type.DeclaredAccessibility == Accessibility.Public && GeneratedAssembly.EntryProperties.SelectMany(name => type.GetMembers(name)).Any(member => member.IsStatic))
            .OrderBy(type => type.Name, StringComparer.Ordinal).Select(type => prefix + type.MetadataName),
        .. space.GetNamespaceMembers().OrderBy(inner => inner.Name, StringComparer.Ordinal).SelectMany(inner => EntryClasses(inner, $"{prefix}{inner.Name}.")),
    ];
}
