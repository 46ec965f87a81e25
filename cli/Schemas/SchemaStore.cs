using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Schemas;

/// <summary>The added schemas: for each, a copy of its file under its name in upper case.</summary>
internal sealed class SchemaStore(string home)
{
    public string Folder { get; } = Path.Combine(home, "schemas");

    public List<string> Names()
    {
        var names = new List<string>();
        foreach (var path in Directory.Exists(Folder) ? Directory.GetFiles(Folder, "*.exp") : [])
            names.Add(Path.GetFileNameWithoutExtension(path));
        names.Sort(StringComparer.Ordinal);
        return names;
    }

    /// <summary>The added schema that a user means by a name: <c>ifc4x3</c> finds IFC4X3_ADD2, and <c>ap214</c> AUTOMOTIVE_DESIGN.</summary>
    public string? Find(string name) => name.Length > 0 && name.All(character => char.IsAsciiLetterOrDigit(character) || character == '_')
        ? SchemaName.Nearest(name, Names(), added => added)
        : null;

    public string PathOf(string name) => Path.Combine(Folder, $"{name}.exp");

    public void Add(string name, byte[] content) => WholeFile.Write(PathOf(SchemaName.Normalize(name)), content);

    public void Remove(string name) => File.Delete(PathOf(name));
}
