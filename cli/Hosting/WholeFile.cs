using SchemaGen.Formats;

namespace SchemaGen.Cli.Hosting;

internal static class WholeFile
{
    /// <summary>Makes the folder and replaces the file in one step, so that another run never sees a part.</summary>
    public static void Write(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        AtomicFile.Write(path, stream => stream.Write(content));
    }
}
