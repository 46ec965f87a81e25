namespace SchemaGen.Structural;

/// <summary>Tells a face's outlines from its openings, and measures it.</summary>
internal sealed class FaceBuilder(List<(Curve Loop, bool IsMarkedOuter)> bounds, bool isReversed, double tolerance)
{
    /// <summary>A flat face. Where no plane is given, it gets the one that fits its largest bound.</summary>
    public Face OnPlane(Frame? plane)
    {
        if (plane is not null && bounds is [var (only, _)])
            return new([only], []) { Plane = plane, Area = only.EnclosedArea.Length, IsReversed = isReversed };
        var largest = bounds.MaxBy(bound => bound.Loop.EnclosedArea.Length).Loop;
        var fitted = Fit(largest);
        var isAnyMarked = bounds.Exists(bound => bound.IsMarkedOuter && bound.Loop == largest);

        // Some exporters mark no bound as outer and some mark all, so where a bound lies counts as well.
        var byRole = bounds.ToLookup(
            bound => bound.Loop != largest && ((isAnyMarked && !bound.IsMarkedOuter) || LiesWithin(bound.Loop, largest, fitted)),
            bound => bound.Loop);
        var area = byRole[false].Sum(outline => outline.EnclosedArea.Length) - byRole[true].Sum(opening => opening.EnclosedArea.Length);
        return new([.. byRole[false]], [.. byRole[true]]) { Plane = plane ?? fitted, Area = Math.Max(0, area), IsReversed = isReversed && plane is not null };
    }

    /// <summary>A face on a cylinder about the Z axis of <paramref name="position"/>, measured unrolled.</summary>
    public Face OnCylinder(Frame position)
    {
        var unrolled = bounds.Select(bound => Unroll(bound.Loop, position)).OrderByDescending(bound => Math.Abs(bound.Area)).ToList();
        var rings = unrolled.FindAll(bound => Math.Abs(bound.Turn) > Math.PI);
        if (rings.Count is not (0 or 2))
            return OnOtherSurface(isUnknown: false);
        var outlines = rings.Count == 0 ? unrolled[..1] : rings;
        var gross = rings.Count == 0 ? unrolled[0].Area : rings[0].Area * Math.Sign(rings[0].Turn) - rings[1].Area * Math.Sign(rings[1].Turn);
        var openings = unrolled.Except(outlines).ToList();
        return new(outlines.ConvertAll(bound => bound.Loop), openings.ConvertAll(bound => bound.Loop))
        {
            Area = Math.Max(0, Math.Abs(gross) - openings.Sum(bound => Math.Abs(bound.Area))),
        };
    }

    public Face OnOtherSurface(bool isUnknown)
    {
        var flat = OnPlane(null);
        return new(flat.Outlines, flat.Openings) { IsSurfaceUnknown = isUnknown };
    }

    private static Frame Fit(Curve loop)
    {
        var points = loop.Points;
        var centre = points.Skip(1).Aggregate((sum, point) => sum + point) / (points.Count - 1);

        // A loop that crosses itself may enclose nothing, and still lies in a plane.
        var along = points.Select(point => point - loop.Start).MaxBy(offset => offset.Length);
        var normal = loop.EnclosedArea.Normalized() ?? points.Select(point => along.Cross(point - loop.Start)).MaxBy(cross => cross.Length).Normalized();
        var axes = Frame.WithZ(loop.Start, normal ?? Vector3D.UnitZ, points[1] - loop.Start);
        return axes with { Origin = loop.Start + axes.Z * axes.PointToLocal(centre).Z };
    }

    private static (Curve Loop, double Area, double Turn) Unroll(Curve loop, Frame position)
    {
        var (area, turn) = (0.0, 0.0);
        foreach (var (from, to) in loop.Points.Zip(loop.Points.Skip(1), (from, to) => (position.PointToLocal(from), position.PointToLocal(to))))
        {
            var angle = Math.Atan2(from.Cross(to).Z, from.X * to.X + from.Y * to.Y);
            area += double.Hypot(from.X, from.Y) * angle * (from.Z + to.Z) / 2;
            turn += angle;
        }

        return (loop, area, turn);
    }

    private bool LiesWithin(Curve inner, Curve outer, Frame plane) =>
        inner.Points.All(point => Face.Encloses(outer, plane, point) || outer.DistanceTo(point) <= tolerance)
        && inner.Points.Any(point => outer.DistanceTo(point) > tolerance);
}
