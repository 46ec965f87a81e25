namespace SchemaGen.Cli.Hosting;

/// <summary>Small phrases that the tool's messages share.</summary>
internal static class Wording
{
    public static string Number(long number) => number.ToString("N0", System.Globalization.CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{Number(count)} {noun}s";

    /// <summary>An enum's item as the reports spell it.</summary>
    public static string Lower(Enum item) => item.ToString().ToLowerInvariant();
}
