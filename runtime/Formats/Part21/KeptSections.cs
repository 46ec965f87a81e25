namespace SchemaGen.Formats.Part21;

/// <summary>Text outside the header and the instances, with one character for each byte of the file.</summary>
internal sealed class KeptSections
{
    /// <summary>The statements of the ANCHOR and REFERENCE sections.</summary>
    public List<string> BeforeData { get; } = [];

    /// <summary>What opens the first data section.</summary>
    public string DataKeyword { get; set; } = "DATA";

    /// <summary>Stray statements and the breaks between data sections, each with the ordinal of the instance that follows.</summary>
    public List<KeptStatement> InData { get; } = [];
}

internal sealed record KeptStatement(int NextOrdinal, string Text, int Line, bool IsStray);
