namespace SchemaGen.Tests.Support;

/// <summary>Finds the checkout's own files.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    private static string FindRoot()
    {
        var directory = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(directory.FullName, "SchemaGen.sln")))
            directory = directory.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return directory.FullName;
    }
}
