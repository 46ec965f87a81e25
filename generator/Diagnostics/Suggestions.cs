namespace SchemaGen.Generator.Diagnostics;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Suggestions
{
    /// <summary>A sentence to append, or nothing where no name is near.</summary>
    public static string DidYouMean(string name, IEnumerable<string> candidates) =>
        Nearest(name, candidates) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        var wanted = name.ToUpperInvariant();
        var fewestEdits = Math.Max(2, wanted.Length / 3) + 1;
        string? nearest = null;
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - wanted.Length) < fewestEdits && Edits(wanted, candidate.ToUpperInvariant()) is var edits && edits < fewestEdits && edits < wanted.Length)
                (nearest, fewestEdits) = (candidate, edits);
        }

        return nearest;
    }

    private static int Edits(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var character in from)
        {
            var diagonal = row[0]++;
            for (var index = 1; index < row.Length; index++)
                (diagonal, row[index]) = (row[index], Math.Min(Math.Min(row[index], row[index - 1]) + 1, diagonal + (character == to[index - 1] ? 0 : 1)));
        }

        return row[to.Length];
    }
}
