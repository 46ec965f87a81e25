namespace SchemaGen.Structural;

/// <summary>A force per area.</summary>
internal sealed class FaceForces(Activity activity, Face face) : ForceField
{
    public override Vector3D? Total()
    {
        // The mean of a linear field is its value at the centroid.
        var mean = ForceAt(activity.Distribution == Distribution.Constant ? default : face.Centroid);
        var seen = activity.IsProjected && mean?.Normalized() is { } direction ? face.Spanned?.Z.Dot(direction) : 1;
        return seen is { } share ? mean * (face.Area * Math.Abs(share)) : null;
    }

    public override IEnumerable<ForceSample> Sample(double spacing)
    {
        // A field of arrows looks denser than a row of them.
        var places = face.Spanned is { } plane ? Grid(plane, 1.6 * spacing).Where(face.Covers).ToList() : [];
        foreach (var place in places.Count > 0 ? places : [face.Centroid])
        {
            if (ForceAt(place) is { } force)
                yield return new(LoadKind.PlanarForce, place, force);
        }
    }

    private IEnumerable<Vector3D> Grid(Frame plane, double spacing)
    {
        var local = face.Points.Select(plane.PointToLocal).ToList();
        var (left, bottom) = (local.Min(point => point.X), local.Min(point => point.Y));
        var (width, height) = (local.Max(point => point.X) - left, local.Max(point => point.Y) - bottom);
        var (columns, rows) = (Count(width, spacing), Count(height, spacing));
        return from column in Enumerable.Range(0, columns)
               from row in Enumerable.Range(0, rows)
               select plane.PointToOuter(new(left + width * (column + 0.5) / columns, bottom + height * (row + 0.5) / rows, 0));
    }

    private Vector3D? ForceAt(Vector3D point)
    {
        var force = activity.Distribution == Distribution.Constant ? activity.Values[0].Linear : Interpolate(point);
        return activity.IsLocal && force is { } local && local != default ? (activity.Item?.Axes ?? face.Axes)?.VectorToOuter(local) : force;
    }

    private Vector3D? Interpolate(Vector3D point)
    {
        if (face.Plane is not { } plane || activity.Values is not [{ Location: { } first } a, { Location: { } second } b, { Location: { } third } c])
            return null;
        Vector3D toSecond = second - first, toThird = third - first, toPoint = plane.PointToLocal(point) - first;
        var whole = toSecond.Cross(toThird).Z;
        return whole == 0 ? null : a.Linear + (b.Linear - a.Linear) * (toPoint.Cross(toThird).Z / whole) + (c.Linear - a.Linear) * (toSecond.Cross(toPoint).Z / whole);
    }
}
