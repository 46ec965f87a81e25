namespace SchemaGen.Structural;

/// <summary>What the analysis models of one file share while they are read.</summary>
internal sealed class FileReaders
{
    private const double LeastTolerance = 1e-4;

    public FileReaders(Model model)
    {
        Units = new Units(model);
        Tolerance = Math.Max(LeastTolerance, (Precision(model) ?? 0) * Units.Length);
        Relations = new Relations(model);
        Placements = new Placements(Units);
        Curves = new CurveReader(Units, Placements);
        Topology = new TopologyReader(Placements, Curves, Tolerance);
        Restraints = new RestraintReader(Units);
        Materials = new MaterialReader(model, Units, Relations);
        LoadGraph = new LoadGraph(model, Relations);
    }

    public Units Units { get; }

    public double Tolerance { get; }

    public Relations Relations { get; }

    public Placements Placements { get; }

    public CurveReader Curves { get; }

    public TopologyReader Topology { get; }

    public RestraintReader Restraints { get; }

    public MaterialReader Materials { get; }

    public LoadGraph LoadGraph { get; }

    /// <summary>The items that some analysis model holds.</summary>
    public HashSet<Entity> AssignedItems { get; } = [];

    private static double? Precision(Model model) => model.All("IfcGeometricRepresentationContext")
        .Where(context => !context.Is("IfcGeometricRepresentationSubContext") && context.Number("CoordinateSpaceDimension") != 2)
        .Max(context => context.Number("Precision"));
}
