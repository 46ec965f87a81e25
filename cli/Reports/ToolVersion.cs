namespace SchemaGen.Cli.Reports;

/// <summary>The tool, as a report names it.</summary>
internal static class ToolVersion
{
    public const string Name = "SchemaGen";

    public static string Number { get; } = typeof(ToolVersion).Assembly.GetName().Version!.ToString(3);
}
