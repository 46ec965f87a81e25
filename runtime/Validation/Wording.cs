namespace SchemaGen.Validation;

/// <summary>Small phrases that messages share.</summary>
internal static class Wording
{
    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string Some(IReadOnlyList<string> names, int most) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {names.Count - most} more" : "");

    public static string Range(long? lower, long? upper) =>
        lower == upper ? $"exactly {lower}" : upper is null ? $"at least {lower}" : lower is null or 0 ? $"at most {upper}" : $"{lower} to {upper}";
}
