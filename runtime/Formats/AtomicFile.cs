namespace SchemaGen.Formats;

/// <summary>Replaces a file in one step, so that a failure or an interruption leaves it as it was.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        var target = new FileInfo(path);
        if (target.LinkTarget is not null)
            target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        if (target.Directory is not { Exists: true } folder)
            throw new DirectoryNotFoundException($"The folder of {path} does not exist.");
        if (Directory.Exists(target.FullName))
            throw new IOException($"{path} is a folder.");

        // A rename would go through on Unix, where only the folder's permissions count.
        if (target is { Exists: true, IsReadOnly: true })
            throw new UnauthorizedAccessException($"{path} is read-only.");
        var draft = Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                write(stream);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
