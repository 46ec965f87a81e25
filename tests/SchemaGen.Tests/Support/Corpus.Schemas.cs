using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace SchemaGen.Tests.Support;

internal static partial class Corpus
{
    private static readonly ConcurrentDictionary<string, Lazy<Compiled>> Schemas = new();

    /// <summary>A schema of the corpus's express folder, compiled once.</summary>
    public static Compiled Schema(string fileName)
    {
        var path = File($"express/{fileName}");
        return Schemas.GetOrAdd(fileName, _ => new Lazy<Compiled>(() => Compiled.Cached(TestFile.Read(path)))).Value;
    }

    /// <summary>The official schema of the family that a Part 21 file's header names.</summary>
    public static Compiled SchemaOf(string relativePath) =>
        Schema(FileSchema().Match(System.IO.File.ReadAllText(File(relativePath))).Groups[1].Value.ToUpperInvariant() switch
        {
            var name when name.StartsWith("IFC2X", StringComparison.Ordinal) => Ifc2X3,
            var name when name.StartsWith("IFC4X3", StringComparison.Ordinal) => Ifc4X3,
            var name when name.StartsWith("AP209", StringComparison.Ordinal) => "ap209.exp",
            "AUTOMOTIVE_DESIGN" => "ap214e3.exp",
            _ => Ifc4,
        });

    /// <summary>A Part 21 file of the corpus, read under its official schema.</summary>
    public static Model Load(string relativePath) => Model.Load(SchemaOf(relativePath).Schema, File(relativePath));

    [GeneratedRegex(@"FILE_SCHEMA\s*\(\s*\(\s*'(\w+)")]
    private static partial Regex FileSchema();
}
