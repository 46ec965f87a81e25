namespace SchemaGen.Cli.Diff;

/// <summary>Matches the things of two schemas by name. Like EXPRESS, it ignores letter case.</summary>
internal static class Pairs
{
    /// <summary>The new things in their order, each with its old self if it had one, and then the old ones that are gone.</summary>
    public static IEnumerable<(string Name, T? Old, T? New)> ByName<T>(IEnumerable<T> older, IEnumerable<T> newer, Func<T, string> nameOf)
        where T : class
    {
        var unmatched = older.ToList();
        foreach (var item in newer)
        {
            var match = unmatched.Find(old => Same(nameOf(old), nameOf(item)));
            if (match is not null)
                unmatched.Remove(match);
            yield return (nameOf(item), match, item);
        }

        foreach (var gone in unmatched)
            yield return (nameOf(gone), gone, null);
    }

    public static bool Same(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);
}
