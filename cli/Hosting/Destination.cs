namespace SchemaGen.Cli.Hosting;

/// <summary>Where a result goes: the file that <c>--output</c> names, or else the standard output.</summary>
internal sealed class Destination : IDisposable
{
    private readonly bool _isFile;

    private Destination(Stream stream, bool isFile, bool hasColour) => (Stream, _isFile, HasColour) = (stream, isFile, hasColour);

    public Stream Stream { get; }

    public bool HasColour { get; }

    /// <summary>Opens the destination, unless it is one of the command's <paramref name="inputs"/>.</summary>
    public static Destination Open(Terminal terminal, string? path, IEnumerable<string> inputs)
    {
        if (path is null or "-")
            return new(terminal.Output, isFile: false, terminal.HasColour);
        if (path.Length == 0 || Directory.Exists(path))
            throw new ToolException($"--output takes the name of a file, and '{path}' is not one.");
        var fullPath = Path.GetFullPath(path);
        if (inputs.Any(input => input.Length > 0 && Path.GetFullPath(input) == fullPath))
            throw new ToolException($"{path}: The output would overwrite an input.");
        Directory.CreateDirectory(Path.GetDirectoryName(fullPath)!);
        return new(new FileStream(fullPath, FileMode.Create, FileAccess.Write, FileShare.Read), isFile: true, hasColour: false);
    }

    public TextOutput OpenText() => new(Stream, HasColour);

    public void Dispose()
    {
        if (_isFile)
            Stream.Dispose();
        else
            Stream.Flush();
    }
}
