namespace SchemaGen.Formats;

/// <summary>What a reader finds. A fault that a writer makes in every record is listed up to a limit and then counted.</summary>
internal sealed class ReadingLog
{
    private readonly List<Entry> _entries = [];
    private readonly Dictionary<Fault, Tally> _tallies = [];

    public void Add(Fault fault, int line, string message, Entity? instance = null)
    {
        var tally = TallyOf(fault);
        if (tally.Listed++ < (fault.IsError ? Limits.ErrorsPerRule : Limits.WarningsPerRule))
            _entries.Add(new Entry(fault, line, message, instance));
        else
            tally.Omit(1, line);
    }

    public void Append(ReadingLog later)
    {
        foreach (var entry in later._entries)
            Add(entry.Fault, entry.Line, entry.Message, entry.Instance);
        foreach (var (fault, tally) in later._tallies)
            TallyOf(fault).Omit(tally.Omitted, tally.FirstOmittedLine);
    }

    /// <summary>Call it when the values are in place, since a finding names its instance's GlobalId.</summary>
    public void CopyTo(List<Finding> findings)
    {
        foreach (var entry in _entries)
        {
            var finding = entry.Fault.ToFinding(entry.Message);
            findings.Add((entry.Instance is null ? finding : finding.At(entry.Instance)) with { Line = entry.Line > 0 ? entry.Line : null });
        }

        foreach (var (fault, tally) in _tallies)
        {
            if (tally.Omitted > 0)
                findings.Add(fault.ToFinding($"{tally.Omitted} more of this kind, from here on, are not listed.") with { Line = tally.FirstOmittedLine });
        }
    }

    private Tally TallyOf(Fault fault) => _tallies.TryGetValue(fault, out var tally) ? tally : _tallies[fault] = new Tally();

    private sealed record Entry(Fault Fault, int Line, string Message, Entity? Instance);

    private sealed class Tally
    {
        public long Listed { get; set; }

        public long Omitted { get; private set; }

        public int FirstOmittedLine { get; private set; }

        public void Omit(long count, int line)
        {
            if (Omitted == 0)
                FirstOmittedLine = line;
            Omitted += count;
        }
    }
}
