namespace SchemaGen.Cli.Reports;

/// <summary>All that a report format works from.</summary>
/// <param name="Files">Enumerate it once: each file is checked as it is reached, so that one model at a time is in memory.</param>
/// <param name="FileCount">How many files there are.</param>
/// <param name="Output">Where the report goes. It may not be seekable, and stays open.</param>
internal sealed record ReportRequest(IEnumerable<CheckedFile> Files, int FileCount, Stream Output)
{
    /// <summary>Whether a warning fails the check.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether a format that abridges should not.</summary>
    public bool ListsAll { get; init; }

    public bool HasColour { get; init; }
}
