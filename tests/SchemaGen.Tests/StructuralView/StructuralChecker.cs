using System.Collections.Concurrent;
using System.Text;
using SchemaGen.Metadata;
using SchemaGen.Structural;

namespace SchemaGen.Tests.StructuralView;

/// <summary>A schema with the structural view and the propositions bound to it.</summary>
internal sealed class StructuralChecker(Schema schema, params IModelCheck[] checks)
{
    private static readonly ConcurrentDictionary<IfcVersion, Lazy<StructuralChecker>> Checkers = new();

    public Schema Schema => schema;

    public RuleSet Propositions => checks.OfType<RuleSet>().Single();

    public static StructuralChecker For(IfcVersion version) => Checkers.GetOrAdd(version, _ => new(() => version switch
    {
        IfcVersion.BuiltIn => new StructuralChecker(Ifc4.Schema, StructuralAnalysisView.Instance, StructuralPropositions.Instance),
        IfcVersion.Ifc2X3 => Bind(Corpus.Ifc2X3, "structural-view.mvdxml"),
        IfcVersion.Ifc4 => Bind(Corpus.Ifc4, "structural-view.mvdxml", "structural-propositions.exp"),
        _ => Bind(Corpus.Ifc4X3, "structural-view.mvdxml", "structural-propositions.exp"),
    })).Value;

    public StructuralChecker WithAnalysisChecks() => new(schema, [.. checks, AnalysisChecks.Instance]);

    public static string SourcePath(string fileName) => Repository.File($"schemas/{fileName}");

    public Report Check(Sketch sketch, string exchange = null) =>
        Check(Model.Load(schema, new MemoryStream(Encoding.UTF8.GetBytes(sketch.ToString()))), exchange);

    public Report CheckFile(string path, string exchange = null) => Check(Model.Load(schema, path), exchange);

    private static StructuralChecker Bind(string schemaFile, params string[] sources)
    {
        var official = Corpus.Schema(schemaFile);
        var bound = official.With([.. sources.Select(source => TestFile.Read(SourcePath(source)) with { Schema = official.Schema.Name })]);
        Assert.Empty(bound.Generated.Messages);
        return new StructuralChecker(official.Schema, bound.Checks);
    }

    private Report Check(Model model, string exchange) => model.Validate(new ValidationOptions { Exchange = exchange, MaxThreads = 1 }, checks);
}
