using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using SchemaGen.Metadata;

namespace SchemaGen.Tests.Support;

/// <summary>Generated code, compiled and loaded. Any C# warning fails the test, and so does any error of the generator.</summary>
internal sealed class Compiled
{
    private static readonly MetadataReference[] References = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Model).Assembly.Location)];

    private readonly Compiled? _parent;
    private readonly TestFile[] _files;
    private readonly byte[] _image;

    private Compiled(Compiled? parent, TestFile[] files, byte[] image, Generated? generated)
    {
        (_parent, _files, _image, Generated) = (parent, files, image, generated);
        var context = new AssemblyLoadContext(null);
        context.Resolving += (_, name) => Lineage().FirstOrDefault(compiled => compiled.Assembly.GetName().Name == name.Name)?.Assembly;
        Assembly = context.LoadFromStream(new MemoryStream(image));
    }

    /// <summary>The code and the diagnostics; null where the assembly came from the cache.</summary>
    public Generated? Generated { get; }

    public Assembly Assembly { get; }

    public IReadOnlyList<Schema> Schemas => [.. Statics<Schema>("Schema").OrderBy(schema => schema.Name, StringComparer.Ordinal), .. _parent?.Schemas ?? []];

    public Schema Schema => Schemas[0];

    /// <summary>The views and rule files of this assembly.</summary>
    public IModelCheck[] Checks => [.. Statics<IModelCheck>("Instance")];

    public static Compiled From(params TestFile[] files) => Build(null, files);

    /// <summary>Compiles a schema called Test with these declarations.</summary>
    public static Compiled Express(string declarations) => From(TestFile.Express(declarations));

    /// <summary>Compiles a console program that also references the structural package.</summary>
    public static Assembly Program(TestFile[] files) => Build(null, files, compilation => compilation
        .WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication))
        .AddReferences(MetadataReference.CreateFromFile(Assembly.Load("SchemaGen.Structural").Location))).Assembly;

    /// <summary>Keeps the assembly on disk for as long as the generator, the runtime and the file stay the same.</summary>
    public static Compiled Cached(TestFile file)
    {
        var builds = $"{typeof(Generator.SchemaGenerator).Module.ModuleVersionId}{typeof(Model).Module.ModuleVersionId}{file}";
        var key = Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(Encoding.UTF8.GetBytes(builds)))[..16];
        var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "compiled", Path.GetFileName(file.Path)));
        var path = Path.Combine(folder.FullName, key);
        if (File.Exists(path))
            return new Compiled(null, [file], File.ReadAllBytes(path), null);
        var compiled = From(file);
        Array.ForEach(folder.GetFiles(), stale => stale.Delete());
        File.WriteAllBytes(path + ".part", compiled._image);
        File.Move(path + ".part", path, overwrite: true);
        return compiled;
    }

    /// <summary>Compiles views, rule files or C# into an assembly of their own that refers to this one.</summary>
    public Compiled With(params TestFile[] files) => Build(this, files);

    /// <summary>Reads a model whose DATA section, which begins on line 8, holds these records.</summary>
    public Model Load(string records, Schema? schema = null) => Model.Load(schema ?? Schema, new MemoryStream(Encoding.UTF8.GetBytes($"""
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION(('A test'),'2;1');
        FILE_NAME('test','2026-01-01T00:00:00',(''),(''),'','','');
        FILE_SCHEMA(('{(schema ?? Schema).Name.ToUpperInvariant()}'));
        ENDSEC;
        DATA;
        {records}
        ENDSEC;
        END-ISO-10303-21;
        """)));

    /// <summary>Validates these records against the schema and this assembly's checks.</summary>
    public Report Validate(string records) => Load(records).Validate(Checks);

    /// <summary>Runs C# statements that end in a return, as a user's program with the schemas' namespaces imported.</summary>
    public object? Run(string statements, Model? model = null)
    {
        var namespaces = Lineage().SelectMany(compiled => compiled.Assembly.GetExportedTypes()).Select(type => type.Namespace).Append("SchemaGen").Distinct();
        var program = With(new TestFile("Program.cs", $$"""
            using System; using System.Collections.Generic; using System.IO; using System.Linq;
            {{string.Concat(namespaces.Select(name => $"using {name}; "))}}
            internal static class Program { internal static object? Run(SchemaGen.Model model) { {{statements}} } }
            """));
        return program.Assembly.GetType("Program")!.GetMethod("Run", BindingFlags.Static | BindingFlags.NonPublic)!.CreateDelegate<Func<Model?, object?>>()(model);
    }

    /// <summary>What the C# compiler says about generated code and any C# files, without failing the test.</summary>
    public static IReadOnlyList<Diagnostic> CompilerDiagnostics(params TestFile[] files) =>
        [.. Compilation(null, files, Generated.From(files)).GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];

    private static CSharpCompilation Compilation(Compiled? parent, TestFile[] files, Generated? generated) => CSharpCompilation.Create(
        $"Test{Guid.NewGuid():N}",
        [
            .. generated?.Sources.Select(source => source.SyntaxTree) ?? [],
            .. files.Where(file => file.IsCode).Select(file => CSharpSyntaxTree.ParseText(file.Text, Generated.ParseOptions, file.Path, Encoding.UTF8)),
        ],
        [.. References, .. parent?.Lineage().Select(compiled => MetadataReference.CreateFromImage(compiled._image)) ?? []],
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999, checkOverflow: true)
            .WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress)]));

    private static Compiled Build(Compiled? parent, TestFile[] files, Func<CSharpCompilation, CSharpCompilation>? adjust = null)
    {
        var bound = parent?.Lineage().SelectMany(compiled => compiled._files).Where(file => file.Path.EndsWith(".exp", StringComparison.Ordinal)) ?? [];
        var generated = files.All(file => file.IsCode) ? null : Generated.From([.. files, .. bound.Select(file => file with { Generate = false })]);
        var errors = generated?.Messages.Where((_, index) => generated.Diagnostics[index].Severity == DiagnosticSeverity.Error).ToList() ?? [];
        Assert.True(errors.Count == 0, string.Join('\n', errors.Take(20)));

        using var image = new MemoryStream();
        var compilation = Compilation(parent, files, generated);
        var result = (adjust?.Invoke(compilation) ?? compilation).Emit(image, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded));
        var complaints = result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();
        Assert.True(complaints.Count == 0, $"{complaints.Count} from the C# compiler:\n{string.Join('\n', complaints.DistinctBy(complaint => complaint.Id).Concat(complaints).Distinct().Take(12).Select(WithCode))}");
        return new Compiled(parent, files, image.ToArray(), generated);
    }

    private static string WithCode(Diagnostic diagnostic)
    {
        var text = diagnostic.Location.SourceTree?.GetText();
        var start = Math.Max(diagnostic.Location.SourceSpan.Start - 100, text?.Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start).Start ?? 0);
        return $"{diagnostic}\n    {new string([.. text?.ToString().Skip(start).Take(300).TakeWhile(character => character != '\n') ?? []]).Trim()}";
    }

    private IEnumerable<Compiled> Lineage() => (_parent?.Lineage() ?? []).Prepend(this);

    private IEnumerable<T> Statics<T>(string property) => Assembly.GetExportedTypes()
        .Select(type => type.GetProperty(property, BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)?.GetValue(null)).OfType<T>();
}
