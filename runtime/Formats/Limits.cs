namespace SchemaGen.Formats;

/// <summary>The limits on models, as <c>docs/files.md</c> states them.</summary>
internal static class Limits
{
    public const int ValueDepth = 100;
    public const int XmlDepth = 1000;
    public const int XmlNodeCharacters = 64 << 20;
    public const int RecordBytes = 256 << 20;
    public const int ForeignTypes = 10_000;
    public const int ZipRatio = 200;
    public const int ZipBytesAtAnyRatio = 64 << 20;
    public const int WarningsPerRule = 1000;
    public const int ErrorsPerRule = 10_000;
}
