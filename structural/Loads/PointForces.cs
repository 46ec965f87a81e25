namespace SchemaGen.Structural;

/// <summary>Single forces, at a point or at places on a curve or a face.</summary>
internal sealed class PointForces(Activity activity, IReadOnlyList<LoadValue> values) : ForceField
{
    public override Vector3D? Total()
    {
        Vector3D? total = default(Vector3D);
        foreach (var value in values)
            total += ForceOf(value);
        return total;
    }

    public override IEnumerable<ForceSample> Sample(double spacing)
    {
        foreach (var value in values)
        {
            if (PositionOf(value) is { } position && ForceOf(value) is { } force)
                yield return new(LoadKind.Force, position, force);
        }
    }

    private Vector3D? ForceOf(LoadValue value) =>
        activity.IsLocal && value.Linear != default ? activity.Item?.AxesNear(PositionOf(value))?.VectorToOuter(value.Linear) : value.Linear;

    private Vector3D? PositionOf(LoadValue value) => (activity.Shape, value.Location) switch
    {
        (Spot spot, _) => spot.Position,
        (Curve curve, { } location) => curve.PointAt(location.X),
        (Face face, { } location) => face.Plane?.PointToOuter(location),
        _ => null,
    };
}
