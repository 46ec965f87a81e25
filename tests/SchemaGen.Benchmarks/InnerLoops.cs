using BenchmarkDotNet.Attributes;
using SchemaGen.Structural;

namespace SchemaGen.Benchmarks;

/// <summary>The stages one by one, warm and on one thread, on the sample frame tiled to about 100,000 instances.</summary>
[MemoryDiagnoser]
public class InnerLoops
{
    private readonly byte[] _file;
    private readonly Model _model;

    public InnerLoops()
    {
        using var tiled = new MemoryStream();
        Tiler.Write(File.ReadAllBytes(Path.Combine(Bench.Repository, "samples", "portal-frame.ifc")), 1000, tiled);
        _file = tiled.ToArray();
        _model = Load();
    }

    [Benchmark]
    public Model Load() => Ifc4.Load(new MemoryStream(_file), new LoadOptions { MaxThreads = 1 });

    [Benchmark]
    public Report Validate() => _model.Validate(new ValidationOptions { MaxThreads = 1 });

    [Benchmark]
    public Report ValidateStructure() =>
        _model.Validate(new ValidationOptions { MaxThreads = 1 }, StructuralAnalysisView.Instance, StructuralPropositions.Instance, AnalysisChecks.Instance);

    [Benchmark]
    public void Save() => _model.Save(Stream.Null);
}
