namespace SchemaGen.Structural;

/// <summary>Reads the members and connections of one analysis model.</summary>
internal sealed class ItemReader(FileReaders file, ModelSpace space)
{
    // The sine of the angle from the vertical below which a member counts as a column.
    private const double Upright = 1e-3;

    private readonly Dictionary<Entity, StructuralItem> _bySource = [];

    public List<StructuralItem> Reached { get; } = [];

    public static bool IsItem(Entity instance) => instance.Is("IfcStructuralPointConnection") || instance.Is("IfcStructuralCurveMember")
        || instance.Is("IfcStructuralSurfaceMember") || instance.Is("IfcStructuralCurveConnection") || instance.Is("IfcStructuralSurfaceConnection");

    public List<StructuralItem> ReadAll(List<Entity> sources)
    {
        _bySource.EnsureCapacity(sources.Count);
        var items = sources.ConvertAll(source => Read(source)!);
        var joints = new JointReader(file, this);
        foreach (var member in items.OfType<Member>())
        {
            joints.ReadAll(member);
            if (file.Relations.Aggregation.FirstTo(member.Source) is { } link && Find(link.From) is Member whole)
                (member.PartOf, whole.HasParts) = (whole, true);
        }

        return items;
    }

    /// <summary>An item that has been read already.</summary>
    public StructuralItem? Find(Entity source) => _bySource.GetValueOrDefault(source);

    /// <summary>Null where the instance is no item.</summary>
    public StructuralItem? Read(Entity source)
    {
        if (_bySource.TryGetValue(source, out var item))
            return item;
        item = source.Is("IfcStructuralPointConnection") ? WithPoint(new Node(source))
            : source.Is("IfcStructuralCurveMember") ? WithCurve(new CurveMember(source))
            : source.Is("IfcStructuralSurfaceMember") ? WithFace(new SurfaceMember(source))
            : source.Is("IfcStructuralCurveConnection") ? WithCurve(new CurveConnection(source))
            : source.Is("IfcStructuralSurfaceConnection") ? WithFace(new SurfaceConnection(source))
            : null;
        if (item is null)
            return null;
        if (item is Connection connection)
            connection.Support = file.Restraints.Read(source);
        else
            file.Materials.Fill((Member)item);
        item.Index = Reached.Count;
        Reached.Add(item);
        return _bySource[source] = item;
    }

    private TShape? Place<TShape>(StructuralItem item)
        where TShape : Shape
    {
        item.Placement = space.PlacementOf(item.Source);
        var shape = item.Placement is { } placement ? file.Topology.Read<TShape>(item.Source, placement) : null;
        if (shape is not null)
            file.Units.Need(Quantity.Length, item.Source);
        item.Shape = shape;
        return shape;
    }

    private Node WithPoint(Node node)
    {
        if (Place<Spot>(node) is not { } spot)
            return node;
        var turned = node.Source.IsUnset("ConditionCoordinateSystem") ? Frame.Identity : file.Placements.Axes(node.Source.Instance("ConditionCoordinateSystem"));
        node.Axes = turned is null ? null : node.Placement!.ToOuter(turned) with { Origin = spot.Position };
        return node;
    }

    private StructuralItem WithFace(StructuralItem item)
    {
        item.Axes = Place<Face>(item)?.Axes;
        return item;
    }

    private StructuralItem WithCurve(StructuralItem item)
    {
        if (Place<Curve>(item) is not { } curve || curve.TangentAt(0) is not { } along)
            return item;
        item.TowardsZ = TowardsZ(item.Source, item.Placement!, along);
        item.Axes = item.AxesAt(curve, 0);
        return item;
    }

    // IFC4 has Axis, IFC4X3 AxisDirection on connections, and IFC2X3 a direction or an angle beside the profile.
    private Vector3D? TowardsZ(Entity source, Frame placement, Vector3D along)
    {
        var given = source.GetValue(source.EntityType.FindAttribute("AxisDirection") is null ? "Axis" : "AxisDirection");
        var profile = given.Kind == ValueKind.Unset ? file.Relations.ProfileProperties.FirstTo(source)?.Relationship : null;
        given = profile?.GetValue("ProfileOrientation") ?? given;
        if (given.Kind is ValueKind.Entity or ValueKind.Unreadable)
            return Placements.Direction(given.AsEntity()) is { } direction ? placement.VectorToOuter(direction) : null;
        var usual = along.Cross(placement.Z).Length < Upright ? placement.X : placement.Z;
        if (given.AsReal() is null or 0)
            return usual;
        return file.Units.Convert(given.AsReal(), Quantity.Angle, profile!) is { } angle && Frame.Along(default, along, usual) is { } axes
            ? axes.Z * Math.Cos(angle) - axes.Y * Math.Sin(angle)
            : null;
    }
}
