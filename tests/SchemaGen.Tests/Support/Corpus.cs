namespace SchemaGen.Tests.Support;

/// <summary>The public files that others wrote. A test that asks for one is skipped where they are absent, so mark it Skippable.</summary>
internal static partial class Corpus
{
    public const string Ifc2X3 = "IFC2X3_TC1.exp";
    public const string Ifc4 = "IFC4_ADD2_TC1.exp";
    public const string Ifc4X3 = "IFC4X3_ADD2.exp";

    private static readonly string Root = Path.GetFullPath(
        Environment.GetEnvironmentVariable("SCHEMAGEN_CORPUS") is { Length: > 0 } given ? given : "../shared/corpus", Repository.Root);

    public static string File(string relativePath)
    {
        Skip.IfNot(Directory.Exists(Root), "The corpus is absent. Set SCHEMAGEN_CORPUS to its folder.");
        return Path.Combine(Root, relativePath);
    }

    /// <summary>A theory's rows: the files of a folder, relative to the corpus. Without it, one row that skips.</summary>
    public static TheoryData<string> Files(string folder, string pattern = "*") => Directory.Exists(Root)
        ? [.. Directory.GetFiles(Path.Combine(Root, folder), pattern).Select(path => $"{folder}/{Path.GetFileName(path)}").Order(StringComparer.Ordinal)]
        : [$"{folder}/{pattern}"];
}
