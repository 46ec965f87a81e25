namespace SchemaGen.Formats.Part21;

/// <summary>Text outside the header and the instances, with one character for each byte of the file.</summary>
internal sealed class KeptSections
{
    /// <summary>Whether the file was ifcXML, so that the records of unknown entities hold only their references.</summary>
    public bool IsFromXml { get; set; }

    /// <summary>The statements of the ANCHOR and REFERENCE sections.</summary>
    public List<string> BeforeData { get; } = [];

    /// <summary>What opens the first data section.</summary>
    public string DataKeyword { get; set; } = "DATA";

    /// <summary>Stray statements and the breaks between data sections, in order.</summary>
    public List<KeptStatement> InData { get; } = [];
}

/// <param name="NextOrdinal">The ordinal of the instance that follows.</param>
/// <param name="Text">The text with its semicolon, or a comment.</param>
/// <param name="Line">Where it was found.</param>
/// <param name="IsStray">False for a break between sections, which holds nothing that another format could lose.</param>
internal sealed record KeptStatement(int NextOrdinal, string Text, int Line, bool IsStray);
