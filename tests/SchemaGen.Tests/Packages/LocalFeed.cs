using SchemaGen.Tests.Cli;

namespace SchemaGen.Tests.Packages;

/// <summary>The packages, packed once from a fresh clone of the working tree.</summary>
public sealed class LocalFeed : IDisposable
{
    private readonly TemporaryDirectory _folder = new();

    public LocalFeed()
    {
        try
        {
            CloneAndPack();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>New on each run, so that NuGet's cache never answers with an earlier build.</summary>
    public string Version { get; } = $"0.1.0-test{DateTime.UtcNow.Ticks}";

    public string Path => _folder.File("feed");

    public string Clone => _folder.File("clone");

    public void Dispose()
    {
        var cache = Processes.Run("dotnet", _folder.Path, ["nuget", "locals", "global-packages", "--list"]).Output.Split(' ', 2)[1].Trim();
        foreach (var installed in Directory.GetDirectories(cache, "schemagen*").SelectMany(package => Directory.GetDirectories(package, Version)))
            Directory.Delete(installed, recursive: true);

        // Git's objects are read-only, which stops Windows from deleting them.
        foreach (var file in new[] { "origin.git", "clone/.git" }.Select(_folder.File).Where(Directory.Exists).SelectMany(git => Directory.GetFiles(git, "*", SearchOption.AllDirectories)))
            File.SetAttributes(file, FileAttributes.Normal);
        _folder.Dispose();
    }

    private void CloneAndPack()
    {
        // The working tree is committed to a repository of its own, so that edits are tested and ignored files are not.
        var origin = _folder.File("origin.git");
        string[] workingTree = ["--git-dir", origin, "--work-tree", Repository.Root];
        Git("init", "--bare", origin);
        Git([.. workingTree, "add", "--all"]);
        Git([.. workingTree, "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", "-c", "core.hooksPath=none", "commit", "--message", "Snapshot"]);
        Git("clone", new Uri(origin).AbsoluteUri, Clone);
        Processes.Run("dotnet", Clone, ["pack", "--output", Path, $"-p:Version={Version}"]).Exits(0);
    }

    private void Git(params string[] arguments) => Processes.Run("git", _folder.Path, arguments).Exits(0);
}
