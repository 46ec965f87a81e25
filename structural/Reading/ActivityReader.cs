namespace SchemaGen.Structural;

/// <summary>Reads an action or a reaction.</summary>
internal sealed class ActivityReader(FileReaders file, ModelSpace space)
{
    public Activity Read(Entity source, StructuralItem? item)
    {
        var placement = space.PlacementOf(source);
        var shape = ShapeOf(source, item, placement);
        var values = ValuesOf(source, shape, placement);
        var isLocal = source.Item("GlobalOrLocal") == "LOCAL_COORDS";
        var activity = new Activity(source)
        {
            Item = item,
            Shape = shape,
            IsLocal = isLocal,
            IsProjected = !isLocal && source.Item("ProjectedOrTrue") == "PROJECTED_LENGTH",
            Values = values,
            Distribution = DistributionOf(source, values),
        };
        var isReadable = !source.IsUnreadable("GlobalOrLocal") && !source.IsUnreadable("ProjectedOrTrue");
        activity.Resultant = isReadable && ForceField.Of(activity)?.Total() is { IsFinite: true } total ? total : null;
        return activity;
    }

    private static Distribution DistributionOf(Entity source, LoadValue[] values)
    {
        if (values is [{ Kind: LoadKind.Force or LoadKind.Displacement }, ..] || IsAtPoint(source))
            return source.Item("PredefinedType") is null or "DISCRETE" or "CONST" or "NOTDEFINED" ? Distribution.Discrete : Distribution.Unknown;
        return (source.Item("PredefinedType"), values.Length) switch
        {
            (_, 0) or ("USERDEFINED" or "ISOCONTOUR" or "DISCRETE", _) => Distribution.Unknown,
            ("SINUS", 1) => Distribution.Sine,
            ("PARABOLA", 1) => Distribution.Parabola,
            ("CONST" or "NOTDEFINED" or null, 1) => Distribution.Constant,
            ("SINUS" or "PARABOLA", _) or (_, 1) => Distribution.Unknown,
            _ => Distribution.Linear,
        };
    }

    private static bool IsAtPoint(Entity source) => source.Is("IfcStructuralPointAction") || source.Is("IfcStructuralPointReaction");

    private Shape? ShapeOf(Entity source, StructuralItem? item, Frame? placement)
    {
        var hasOwn = !source.IsUnset("Representation");
        if (IsAtPoint(source))
        {
            return (hasOwn && placement is not null ? file.Topology.Read<Spot>(source, placement) : null)
                ?? item?.Shape as Spot
                ?? (hasOwn || source.IsUnset("ObjectPlacement") || placement is null ? null : AtOrigin(placement.Origin, item));
        }

        if (!hasOwn)
            return item?.Shape;
        return placement is null ? null : file.Topology.Read<Face>(source, placement) ?? (Shape?)file.Topology.Read<Curve>(source, placement);
    }

    // AxisVM places a point load by its placement alone: on a curve member, as a distance from the start.
    private Spot? AtOrigin(Vector3D origin, StructuralItem? item) => item?.Shape switch
    {
        null => new(origin),
        Curve curve when origin is { Y: 0, Z: 0, X: > 0 } && origin.X <= curve.Length + file.Tolerance && curve.DistanceTo(origin) > file.Tolerance => new(curve.PointAt(origin.X)),
        { } shape => shape.DistanceTo(origin) <= file.Tolerance ? new(origin) : null,
    };

    private LoadValue[] ValuesOf(Entity source, Shape? shape, Frame? placement)
    {
        var load = source.Instance("AppliedLoad");
        if (load is not null && load.Is("IfcStructuralLoadConfiguration"))
        {
            var locations = load.GetValue("Locations");
            return Located(load.GetValue("Values").Members.Select(value => value.AsEntity()), locations.Kind == ValueKind.Unset
                ? null
                : [.. locations.Members.Select(location => Placements.Coordinates(location) * file.Units.Length)]);
        }

        if (source.IsUnset("SubsequentAppliedLoads"))
            return [LoadValueReader.Read(load, file.Units)];

        // IFC2X3 locates varying loads by the points of a shape aspect.
        var points = (source.Instance("VaryingAppliedLoadLocation")?.Instances("ShapeRepresentations") ?? [])
            .SelectMany(representation => representation.Instances("Items"))
            .SelectMany(item => item.Is("IfcGeometricSet") ? item.Instances("Elements") : [item]);
        return Located([load, .. source.GetValue("SubsequentAppliedLoads").Members.Select(value => value.AsEntity())], [.. points.Select(point => Locate(point, shape, placement))]);
    }

    private LoadValue[] Located(IEnumerable<Entity?> loads, List<Vector3D?>? locations)
    {
        var values = loads.Select(load => LoadValueReader.Read(load, file.Units)).ToArray();
        if (locations is null)
            return values;
        var fits = locations.Count == values.Length && !locations.Contains(null);
        return [.. values.Select((value, index) => fits ? value with { Location = locations[index] } : default)];
    }

    private Vector3D? Locate(Entity point, Shape? shape, Frame? placement)
    {
        // AxisVM counts along a trimmed line from 0 to 1, whatever its length.
        if (shape is Curve { IsStraight: true } line && point.Number("PointParameter") is >= 0 and <= 1 and var share && IsCountedInShares(point.Instance("BasisCurve")))
            return new(share * line.Length, 0, 0);
        return (shape, file.Curves.Point(point) is { } found ? placement?.PointToOuter(found) : null) switch
        {
            (Curve curve, { } place) => new Vector3D(curve.StationOf(place), 0, 0),
            (Face { Plane: { } plane }, { } place) => plane.PointToLocal(place) with { Z = 0 },
            _ => null,
        };
    }

    private static bool IsCountedInShares(Entity? curve) =>
        curve is not null && curve.Is("IfcTrimmedCurve") && !curve.GetValue("Trim2").Members.Any(trim => trim.AsReal() is not null);
}
