namespace SchemaGen.Cli.Hosting;

/// <summary>What the tool asks of the paths that it is given.</summary>
internal static class InputFile
{
    private static readonly string[] ModelExtensions = [".ifc", ".ifcxml", ".ifczip", ".stp", ".step", ".p21"];

    public static string ModelExtensionList => $"{string.Join(", ", ModelExtensions[..^1])} or {ModelExtensions[^1]}";

    public static bool HasModelExtension(ReadOnlySpan<char> path) => ModelExtensions.Contains(Path.GetExtension(path).ToString(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Fails with a plain message unless the path is that of a file.</summary>
    public static void Require(string path)
    {
        if (!File.Exists(path))
            throw new ToolException(Directory.Exists(path) ? $"{path}: This is a folder, not a file." : $"{path}: There is no such file.");
    }

    /// <summary>Opens a file so that it can be read twice, even where it is a pipe.</summary>
    public static Stream OpenSeekable(string path)
    {
        Require(path);
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (file.CanSeek)
            return file;
        using (file)
        {
            var copy = new MemoryStream();
            file.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
    }
}
