namespace SchemaGen;

/// <summary>The header section of a Part 21 file.</summary>
public sealed partial class Header
{
    /// <summary>What the file holds; in IFC, the view definition.</summary>
    public IReadOnlyList<string> Description { get; set; } = [""];

    /// <summary>The edition and conformance class of Part 21.</summary>
    public string ImplementationLevel { get; set; } = "2;1";

    /// <summary>The file's name for itself.</summary>
    public string Name { get; set; } = "";

    /// <summary>When the file was made, in ISO 8601.</summary>
    public string TimeStamp { get; set; } = "";

    /// <summary>Who made the file.</summary>
    public IReadOnlyList<string> Authors { get; set; } = [""];

    /// <summary>The authors' organizations.</summary>
    public IReadOnlyList<string> Organizations { get; set; } = [""];

    /// <summary>The library that wrote the file.</summary>
    public string PreprocessorVersion { get; set; } = "";

    /// <summary>The program that the data came from.</summary>
    public string OriginatingSystem { get; set; } = "";

    /// <summary>Who allowed the file to be sent.</summary>
    public string Authorization { get; set; } = "";

    /// <summary>The schemas that the file claims to follow.</summary>
    public IReadOnlyList<string> Schemas { get; set; } = [];
}
