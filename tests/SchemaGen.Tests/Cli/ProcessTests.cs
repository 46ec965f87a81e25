namespace SchemaGen.Tests.Cli;

public sealed class ProcessTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("0")]
    [InlineData("10000000")]
    public void Files_that_get_a_heap_reserve_are_checked_alike_with_and_without_a_heap_limit(string hexadecimalLimit)
    {
        var points = string.Concat(Enumerable.Range(1, 400_000).Select(id => $"#{id}=IFCCARTESIANPOINT(({id}.,0.,{(id == 7 ? "0.,0." : "0.")}));\n"));
        string[] command = ["check", _bench.Model("a.ifc", "IFC4", points), _bench.Model("b.ifc", "IFC4", points), "--format", "json"];
        Assert.InRange(new FileInfo(command[1]).Length, 16 << 20, long.MaxValue);

        var outcome = Processes.Run("dotnet", AppContext.BaseDirectory, ["schemagen.dll", .. command], ("SCHEMAGEN_HOME", _bench.Home), ("DOTNET_GCHeapHardLimit", hexadecimalLimit));

        Assert.Equal(_bench.Run(command).Exits(1), outcome);
    }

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
