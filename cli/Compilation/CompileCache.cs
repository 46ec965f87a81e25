using System.Security.Cryptography;
using System.Text;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Compilation;

/// <summary>
/// Keeps what was compiled, one file an entry. An entry is written in one step and begins with its own checksum,
/// so runs need no lock and a damaged entry is simply made again.
/// </summary>
internal sealed class CompileCache(ToolContext context)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    private readonly string _folder = Path.Combine(context.Home, "cache");

    // Failures are kept for this run only, so that many files do not compile one mistake many times.
    private readonly Dictionary<string, Artifact> _ofThisRun = [];

    /// <summary>What <paramref name="compile"/> gives for these sources. Warnings are printed, and errors thrown.</summary>
    /// <param name="purpose">What is made, as the start of a file name.</param>
    /// <param name="sources">All that it depends on.</param>
    /// <param name="activity">What to show while compiling.</param>
    /// <param name="compile">Given the entry's key, which can serve as an assembly's name.</param>
    public Artifact Get(string purpose, IReadOnlyList<Source> sources, string activity, Func<string, Artifact> compile)
    {
        var key = CacheKey.Of(purpose, sources);
        if (!_ofThisRun.TryGetValue(key, out var artifact) && (artifact = Read(key)) is null)
        {
            artifact = context.Terminal.WithProgress(activity, () => compile(key));
            if (!artifact.HasErrors)
                Write(key, artifact);
        }

        _ofThisRun[key] = artifact;
        SourceDiagnostic.Report(artifact.Diagnostics, sources, context.Terminal);
        return artifact;
    }

    private static bool IsFileFailure(Exception exception) => exception is IOException or UnauthorizedAccessException;

    private string PathOf(string key) => Path.Combine(_folder, $"{key}.entry");

    private Artifact? Read(string key)
    {
        const int Start = SHA256.HashSizeInBytes;
        try
        {
            var entry = File.Exists(PathOf(key)) ? File.ReadAllBytes(PathOf(key)) : [];
            if (entry.Length <= Start || !SHA256.HashData(entry.AsSpan(Start)).AsSpan().SequenceEqual(entry.AsSpan(0, Start)))
                return null;
            using var reader = new BinaryReader(new MemoryStream(entry, Start, entry.Length - Start));
            MarkUsed(PathOf(key));
            return reader.ReadString() == key ? Artifact.Read(reader) : null;
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            return null;
        }
    }

    private void Write(string key, Artifact artifact)
    {
        using var body = new MemoryStream();
        using (var writer = new BinaryWriter(body, new UTF8Encoding(false), leaveOpen: true))
        {
            writer.Write(key);
            artifact.Write(writer);
        }

        var bytes = body.ToArray();
        try
        {
            WholeFile.Write(PathOf(key), [.. SHA256.HashData(bytes), .. bytes]);
            RemoveUnused();
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            // Windows refuses to replace an entry that a run beside this one has just made and is reading.
            if (Read(key) is null)
                context.Terminal.Say($"warning: The cache in {_folder} cannot be written, so each run compiles again. SCHEMAGEN_HOME moves it.");
        }
    }

    private static void MarkUsed(string path)
    {
        try
        {
            if (DateTime.UtcNow - File.GetLastWriteTimeUtc(path) > TimeSpan.FromDays(1))
                File.SetLastWriteTimeUtc(path, DateTime.UtcNow);
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            // A read-only cache still serves, and nothing is removed from it.
        }
    }

    private void RemoveUnused()
    {
        foreach (var file in new DirectoryInfo(_folder).EnumerateFiles().Where(file => file.Extension is ".entry" or ".tmp" && DateTime.UtcNow - file.LastWriteTimeUtc > Lifetime))
            file.Delete();
    }
}
