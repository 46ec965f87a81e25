using System.Text;

namespace SchemaGen.Cli.Schemas;

internal enum SchemaRole
{
    /// <summary>Models are read in it.</summary>
    Schema,

    /// <summary>It adds rules to another schema.</summary>
    RuleFile,

    /// <summary>It has only functions and constants, for others to use.</summary>
    Library,
}

/// <summary>As much of a schema as it takes to choose it and find the files that it needs. It is cached, to spare the parser.</summary>
/// <param name="Name">The name after SCHEMA.</param>
/// <param name="Role">What it is for.</param>
/// <param name="Interfaces">The schemas after USE FROM and REFERENCE FROM.</param>
internal sealed record SchemaOutline(string Name, SchemaRole Role, string[] Interfaces)
{
    public static byte[] Encode(IEnumerable<SchemaOutline> outlines) =>
        Encoding.UTF8.GetBytes(string.Join('\n', outlines.Select(outline => $"{outline.Name} {(int)outline.Role} {string.Join(' ', outline.Interfaces)}")));

    public static SchemaOutline[] Decode(byte[] content) => Array.ConvertAll(Encoding.UTF8.GetString(content).Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
    {
        var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new SchemaOutline(words[0], (SchemaRole)(words[1][0] - '0'), words[2..]);
    });

    public bool IsNamed(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
