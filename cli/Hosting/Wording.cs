namespace SchemaGen.Cli.Hosting;

/// <summary>Small phrases that the tool's messages share.</summary>
internal static class Wording
{
    public static string Number(long number) => number.ToString("N0", System.Globalization.CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{Number(count)} {noun}s";

    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : $"{text[..(char.IsLowSurrogate(text[length - 3]) ? length - 4 : length - 3)]}...";

    /// <summary>An enum's item as the reports spell it.</summary>
    public static string Lower(Enum item) => item.ToString().ToLowerInvariant();
}
