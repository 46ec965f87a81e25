using System.Security.Cryptography;
using System.Text;

namespace SchemaGen.Cli.Compilation;

/// <summary>Names a cache entry by the content of its sources and the build of the tool.</summary>
internal static class CacheKey
{
    private const int Bytes = 16;

    public static string Of(string purpose, IReadOnlyList<Source> sources)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(typeof(CacheKey).Module.ModuleVersionId.ToByteArray());
        foreach (var source in sources)
        {
            // A view may take its name from its file. A schema is the same wherever it lies.
            var name = source.Kind == SourceKind.View ? Path.GetFileName(source.Path) : null;
            hash.AppendData(Encoding.UTF8.GetBytes($"{source.Content.Length}|{name}|{source.Namespace}|{source.Roots}|{source.Schema}|{source.IsReference}|"));
            hash.AppendData(source.Content);
        }

        return $"{purpose}-{Convert.ToHexStringLower(hash.GetHashAndReset().AsSpan(0, Bytes))}";
    }
}
