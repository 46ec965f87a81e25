namespace SchemaGen.Formats.Part21;

/// <summary>The place in a buffer of a record or a keyword, without its semicolon.</summary>
internal readonly record struct Statement(int Start, int End, Ending Ending);

internal enum Ending : byte
{
    Semicolon,

    /// <summary>The next statement began first.</summary>
    NoSemicolon,

    /// <summary>A string or comment was not closed, so the end is where the next statement seems to begin.</summary>
    Damaged,

    EndOfFile,
}
