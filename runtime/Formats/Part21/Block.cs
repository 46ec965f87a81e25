namespace SchemaGen.Formats.Part21;

/// <summary>Records that lie together and wait for their values to be read.</summary>
/// <param name="firstOrdinal">The ordinal of the first record's instance; the others follow it.</param>
/// <param name="records">What follows each equals sign.</param>
internal sealed class Block(int firstOrdinal, Statement[] records)
{
    public int FirstOrdinal => firstOrdinal;

    public Statement[] Records => records;

    public int Length => records[^1].End;

    /// <summary>The text, unless it is read again from <see cref="Offset"/>.</summary>
    public byte[]? Bytes { get; init; }

    public long Offset { get; init; }
}
