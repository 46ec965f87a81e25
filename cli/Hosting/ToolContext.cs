using SchemaGen.Cli.Schemas;

namespace SchemaGen.Cli.Hosting;

/// <summary>What a command takes from the process, so that a test can supply its own.</summary>
/// <param name="Terminal">The standard streams.</param>
/// <param name="Home">The folder of the added schemas and the cache.</param>
internal sealed record ToolContext(Terminal Terminal, string Home)
{
    public OfficialSchemas OfficialSchemas { get; init; } = OfficialSchemas.Published;

    /// <summary>Told the size of each model before it is read. It acts on the whole process.</summary>
    public Action<long> PrepareHeap { get; init; } = _ => { };

    public static ToolContext OfProcess() => new(
        Terminal.OfProcess(),
        Environment.GetEnvironmentVariable("SCHEMAGEN_HOME") is { Length: > 0 } home
            ? home
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "schemagen"))
    {
        PrepareHeap = HeapReserve.For,
    };
}
