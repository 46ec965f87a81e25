namespace SchemaGen.Cli.Schemas;

/// <summary>Relates the schema names that headers give to those that schemas have.</summary>
internal static class SchemaName
{
    /// <summary>The name in upper case, without the object identifier that may follow it.</summary>
    public static string Normalize(string name) => name.Split('{')[0].Trim().ToUpperInvariant();

    /// <summary>IFC2X3, IFC4 or IFC4X3 for any release or draft of IFC; otherwise null.</summary>
    public static string? IfcFamily(string name) => Normalize(name) switch
    {
        ['I', 'F', 'C', '4', 'X', >= '3' and <= '9', ..] => "IFC4X3",
        ['I', 'F', 'C', '4', ..] or ['I', 'F', 'C', '2', 'X', '4', ..] => "IFC4",
        ['I', 'F', 'C', '2', 'X', ..] => "IFC2X3",
        _ => null,
    };

    /// <summary>The candidate of that name, or else the nearest of its family. Of equals, the first.</summary>
    public static T? Nearest<T>(string name, IEnumerable<T> candidates, Func<T, string> nameOf)
        where T : class
    {
        var wanted = Normalize(name);
        T? nearest = null;
        var best = 0;
        foreach (var candidate in candidates)
        {
            var likeness = Likeness(wanted, Normalize(nameOf(candidate)));
            if (likeness > best)
                (nearest, best) = (candidate, likeness);
        }

        return nearest;
    }

    private static int Likeness(string wanted, string candidate) =>
        wanted == candidate ? int.MaxValue : AreRelated(wanted, candidate) ? 1 + wanted.AsSpan().CommonPrefixLength(candidate) : 0;

    private static bool AreRelated(string left, string right) =>
        Family(left) is { } family ? family == Family(right) : left.StartsWith($"{right}_", StringComparison.Ordinal) || right.StartsWith($"{left}_", StringComparison.Ordinal);

    private static string? Family(string name) => IfcFamily(name) ?? name switch
    {
        ['A', 'P', >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', ..] => name[..5],
        _ when name.StartsWith("CONFIG_CONTROL_DESIGN", StringComparison.Ordinal) => "AP203",
        _ when name.StartsWith("AUTOMOTIVE_DESIGN", StringComparison.Ordinal) => "AP214",
        _ when name.StartsWith("STRUCTURAL_ANALYSIS_DESIGN", StringComparison.Ordinal) => "AP209",
        _ => null,
    };
}
