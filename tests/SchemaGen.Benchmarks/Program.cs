using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using SchemaGen.Benchmarks;

switch (args)
{
    case ["inner"]:
        BenchmarkRunner.Run<InnerLoops>(DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)));
        return 0;
    case ["compare", .. var parts]:
        using (var bench = new Bench())
            new Comparison(bench).Run(parts);
        return 0;
    default:
        Console.Error.WriteLine($"Usage: inner | compare [{string.Join("] [", Comparison.Parts)}]");
        return 2;
}
