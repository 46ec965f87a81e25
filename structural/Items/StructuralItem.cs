namespace SchemaGen.Structural;

/// <summary>A member or a connection.</summary>
public abstract class StructuralItem : StructuralObject
{
    private List<Joint>? _joints;

    private protected StructuralItem(Entity source)
        : base(source)
    {
    }

    /// <summary>The geometry; null where there is none that can be read.</summary>
    public Shape? Shape { get; internal set; }

    /// <summary>The local axes. Those of a curved member are the ones at its start.</summary>
    public Frame? Axes { get; internal set; }

    /// <summary>Where members and connections meet, in the file's order.</summary>
    public IReadOnlyList<Joint> Joints => (IReadOnlyList<Joint>?)_joints ?? [];

    /// <summary>The place in <see cref="AnalysisModel.Reached"/>.</summary>
    internal int Index { get; set; }

    /// <summary>The coordinate system of the item's representation, in the model's.</summary>
    internal Frame? Placement { get; set; }

    /// <summary>For a curve item: the direction that the local z axis follows.</summary>
    internal Vector3D? TowardsZ { get; set; }

    internal void Add(Joint joint) => (_joints ??= []).Add(joint);

    /// <summary>The local axes where the item comes nearest to a point.</summary>
    internal Frame? AxesNear(Vector3D? point) =>
        Shape is Curve { IsStraight: false } curve && point is { } near ? AxesAt(curve, curve.StationOf(near)) : Axes;

    internal Frame? AxesAt(Curve curve, double station) =>
        TowardsZ is { } z && curve.TangentAt(station) is { } x ? Frame.Along(curve.PointAt(station), x, z) : null;
}
