namespace SchemaGen.Structural;

/// <summary>
/// The structural content of an IFC2X3, IFC4 or IFC4X3 file, in SI units. It is a snapshot, which later edits do not change.
/// Whatever the file leaves out or has damaged is null.
/// </summary>
public sealed class StructuralModel
{
    internal StructuralModel(Model source) => Source = source;

    /// <summary>The file's instances.</summary>
    public Model Source { get; }

    /// <summary>The analysis models, in the file's order.</summary>
    public IReadOnlyList<AnalysisModel> Models { get; internal init; } = [];

    /// <summary>The items and loads that belong to no analysis model; null where there are none.</summary>
    public AnalysisModel? Unassigned { get; internal init; }

    /// <summary>The analysis models, and last what belongs to none, if anything does.</summary>
    public IReadOnlyList<AnalysisModel> ModelsAndUnassigned => Unassigned is { } unassigned ? [.. Models, unassigned] : Models;

    /// <summary>The distance within which two points are one, in m: the file's precision, and at least 0.1 mm.</summary>
    public double Tolerance { get; internal init; }

    /// <summary>The unit types, such as <c>FORCEUNIT</c>, that the file needs and lacks. Their values are taken to be in SI units.</summary>
    public IReadOnlyList<string> MissingUnits => [.. Units.Missing.Keys.Order(StringComparer.Ordinal)];

    internal Units Units { get; init; } = null!;

    internal Relations Relations { get; init; } = null!;

    internal LoadGraph LoadGraph { get; init; } = null!;

    /// <summary>Reads a loaded file. It never throws for what the file holds.</summary>
    public static StructuralModel Read(Model model) => new StructureReader(model).Read();
}
