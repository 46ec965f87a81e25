namespace SchemaGen.Tests.Cli;

public sealed class ProcessTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void A_warm_check_runs_without_the_compiler_the_parser_or_the_generator()
    {
        var tool = Directory.CreateDirectory(_bench.File("tool")).FullName;
        foreach (var file in new[] { "schemagen.dll", "schemagen.runtimeconfig.json", "SchemaGen.Runtime.dll", "SchemaGen.Structural.dll", "System.CommandLine.dll" })
            File.Copy(Path.Combine(AppContext.BaseDirectory, file), Path.Combine(tool, file));
        string[][] commands =
        [
            ["check", Workbench.FaultyFrame, "--rules", _bench.Write("firm.exp", ViewsAndRulesTests.NoBeams), "--view", _bench.Write("client.mvdxml", ViewsAndRulesTests.ClientView), "--view", "structural"],
            ["check", _bench.Model("a.stp", "SHOP", "#1=SHELF('a',-1.);"), "--schema", _bench.Write("shop.exp", Workbench.Shop), "--format", "json"],
        ];
        foreach (var command in commands)
        {
            var cold = _bench.Run(command).Exits(1);
            Assert.Equal(cold, Processes.Run("dotnet", tool, ["schemagen.dll", .. command], ("SCHEMAGEN_HOME", _bench.Home)));
        }
    }
}
