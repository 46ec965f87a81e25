namespace SchemaGen.Structural;

/// <summary>A bounded surface.</summary>
public sealed class Face : Shape
{
    private const int FewPoints = 32;

    private Vector3D[]? _points;
    private HashSet<Vector3D>? _corners;

    internal Face(IReadOnlyList<Curve> outlines, IReadOnlyList<Curve> openings) => (Outlines, Openings) = (outlines, openings);

    /// <summary>The closed outer bounds: one, or one for each cell where the file has a mesh.</summary>
    public IReadOnlyList<Curve> Outlines { get; }

    /// <summary>The closed bounds of the holes.</summary>
    public IReadOnlyList<Curve> Openings { get; }

    /// <summary>The area without the openings, in m²; null on a surface that is neither a plane nor a cylinder.</summary>
    public double? Area { get; internal init; }

    /// <summary>The plane that the face lies in, as the XY plane of a frame; null for a curved face.</summary>
    public Frame? Plane { get; internal init; }

    /// <inheritdoc/>
    public override IReadOnlyList<Vector3D> Points => _points ??= Outlines.Count + Openings.Count == 1
        ? (Vector3D[])Outlines[0].Points
        : [.. Bounds.SelectMany(bound => bound.Points)];

    /// <summary>Whether the face's normal is opposite to its plane's.</summary>
    internal bool IsReversed { get; init; }

    /// <summary>Whether the surface is of an entity that the schema lacks, so that it might be a plane.</summary>
    internal bool IsSurfaceUnknown { get; init; }

    internal IEnumerable<Curve> Bounds => Outlines.Concat(Openings);

    /// <summary>The local axes of a flat face: z is its normal.</summary>
    internal Frame? Axes => IsReversed && Plane is { } plane ? plane with { Y = -plane.Y, Z = -plane.Z } : Plane;

    /// <summary>The plane that a flat face's bounds span, which in a faulty file is not the stated one.</summary>
    internal Frame? Spanned => Plane is null ? null : field ??= Frame.WithZ(Outlines[0].Start, Outlines[0].EnclosedArea.Normalized() ?? Plane.Z, Plane.X);

    /// <summary>The centre of a flat face's area.</summary>
    internal Vector3D Centroid
    {
        get
        {
            var (moment, area) = (default(Vector3D), 0.0);
            foreach (var (bound, sign) in Outlines.Select(outline => (outline, 1)).Concat(Openings.Select(opening => (opening, -1))))
            {
                var (points, normal) = (bound.Points, bound.EnclosedArea.Normalized() ?? default);
                for (var index = 2; index < points.Count; index++)
                {
                    var triangle = sign * (points[index - 1] - points[0]).Cross(points[index] - points[0]).Dot(normal);
                    moment += (points[0] + points[index - 1] + points[index]) * (triangle / 3);
                    area += triangle;
                }
            }

            return area > 0 ? moment / area : Points[0];
        }
    }

    /// <summary>Whether a point, seen along the plane's normal, is inside a closed curve.</summary>
    internal static bool Encloses(Curve bound, Frame plane, Vector3D point)
    {
        var isInside = false;
        foreach (var segment in bound.Segments)
        {
            Vector3D from = plane.VectorToLocal(segment.Start - point), to = plane.VectorToLocal(segment.End - point);
            if (from.Y > 0 != to.Y > 0 && from.X - from.Y * (to.X - from.X) / (to.Y - from.Y) > 0)
                isInside = !isInside;
            if (!segment.IsStraight && IsBetweenChordAndArc(segment, point))
                isInside = !isInside;
        }

        return isInside;
    }

    internal bool Covers(Vector3D point) => Spanned is { } plane && AnyEncloses(Outlines, plane, point) && !AnyEncloses(Openings, plane, point);

    /// <summary>For a curved face, the distance to its bounds.</summary>
    internal override double DistanceTo(Vector3D point)
    {
        // Nodes mostly lie on corners, and a meshed face has many of both.
        if (Points.Count > FewPoints ? (_corners ??= [.. Points]).Contains(point) : Array.IndexOf(_points!, point) >= 0)
            return 0;
        var toBounds = Bounds.Min(bound => bound.DistanceTo(point));
        return Covers(point) ? Math.Min(toBounds, Math.Abs(Spanned!.PointToLocal(point).Z)) : toBounds;
    }

    private static bool AnyEncloses(IReadOnlyList<Curve> bounds, Frame plane, Vector3D point) => bounds.Any(bound => Encloses(bound, plane, point));

    private static bool IsBetweenChordAndArc(Segment arc, Vector3D point)
    {
        var fraction = arc.FractionNearest(point);
        return fraction is > 0 and < 1 && (point - arc.Start).Dot(arc.Bulge) > 0
            && (point - arc.PointAt(fraction)).Dot(arc.Bulge.Across(arc.TangentAt(fraction) ?? default)) < 0;
    }
}
