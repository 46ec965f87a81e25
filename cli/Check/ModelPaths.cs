using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Check;

/// <summary>Turns the paths on the command line into a list of files.</summary>
internal static class ModelPaths
{
    /// <summary>Each file once: a folder gives its models at any depth, by name.</summary>
    public static List<string> Expand(string[] paths)
    {
        var files = new List<string>();
        var seen = new HashSet<string>();
        foreach (var path in paths)
        {
            var found = Directory.Exists(path) ? InFolder(path) : path.AsSpan().ContainsAny('*', '?') && !File.Exists(path) ? Matching(path) : [];

            // A path that gives nothing stays in the list, to be reported as a file that could not be checked.
            foreach (var file in found.Length > 0 ? found : [path])
            {
                if (seen.Add(file.Length == 0 ? file : Path.GetFullPath(file)))
                    files.Add(file);
            }
        }

        return files;
    }

    public static ToolException EmptyFolder(string path) => new($"{path}: The folder holds no {InputFile.ModelExtensionList} file.");

    // Linked folders are left out, since they may lead in a circle.
    private static string[] InFolder(string path)
    {
        var files = new System.IO.Enumeration.FileSystemEnumerable<string>(
            path, (ref entry) => entry.ToSpecifiedFullPath(), new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false })
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && InputFile.HasModelExtension(entry.FileName),
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
        return [.. files.Order(StringComparer.Ordinal)];
    }

    // The shells of Windows leave patterns to the program.
    private static string[] Matching(string pattern)
    {
        var folder = Path.GetDirectoryName(pattern) ?? "";
        var searched = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        return searched.Exists ? [.. searched.EnumerateFiles(Path.GetFileName(pattern)).Select(file => Path.Combine(folder, file.Name)).Order(StringComparer.Ordinal)] : [];
    }
}
