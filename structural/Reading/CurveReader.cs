namespace SchemaGen.Structural;

/// <summary>Reads curves, in the coordinates of their representation.</summary>
internal sealed class CurveReader(Units units, Placements placements)
{
    public const int DeepestNesting = 16;
    private const int MostSegments = 100_000;
    private const double SamePoint = 1e-7;

    /// <summary>A curve that has ends of its own, or a whole conic.</summary>
    public Curve? Whole(Entity? curve, int depth = 0)
    {
        if (curve is null || depth > DeepestNesting)
            return null;
        if (curve.Is("IfcPolyline"))
            return Points(curve.GetValue("Points")) is { } points ? Curve.Through(points) : null;
        if (curve.Is("IfcTrimmedCurve"))
            return Trimmed(curve, depth);
        if (curve.Is("IfcCompositeCurve"))
            return Join(curve.GetValue("Segments").Members.Select(segment => CompositeSegment(segment.AsEntity(), depth)));
        if (curve.Is("IfcIndexedPolyCurve"))
            return Indexed(curve);
        return curve.Is("IfcBSplineCurve") ? SplineOf(curve) : ConicOf(curve)?.Arc(0, Math.Tau, isForward: true);
    }

    /// <summary>The part of a curve between two of its points. The sense chooses the way round a closed one.</summary>
    public Curve? Between(Entity? curve, Vector3D start, Vector3D end, bool isForward, int depth = 0)
    {
        if (curve is null || depth > DeepestNesting)
            return null;
        if (curve.Is("IfcLine"))
            return new(new Segment(start, end));
        if (ConicOf(curve) is { } conic)
            return EndingAt(conic.Arc(conic.AngleOf(start), conic.AngleOf(end), isForward), start, end);
        return Whole(curve, depth + 1) is { } whole
            ? Cut(whole, start, end, isForward)
            : Between(curve.Instance("BasisCurve") is { } basis && curve.Is("IfcTrimmedCurve") ? basis : null, start, end, isForward != curve.IsFalse("SenseAgreement"), depth + 1);
    }

    public static Curve Cut(Curve whole, Vector3D start, Vector3D end, bool isForward)
    {
        if (whole.IsStraight)
            return new(new Segment(start, end));
        var isClosed = whole.Start.DistanceTo(whole.End) < SamePoint;
        if (isClosed && !isForward)
            whole = whole.Reversed();
        var (from, to) = (whole.StationOf(start), whole.StationOf(end));
        var part = from < to ? whole.Part(from, to)
            : isClosed ? new([.. whole.Part(from, whole.Length).Segments, .. whole.Part(0, to).Segments])
            : whole.Part(to, from).Reversed();
        return EndingAt(part, start, end);
    }

    public static Curve? Join(IEnumerable<Curve?> parts)
    {
        var segments = new List<Segment>();
        foreach (var part in parts)
        {
            if (part is null || segments.Count > MostSegments)
                return null;
            segments.AddRange(part.Segments);
        }

        return segments.Count == 0 ? null : new([.. segments]);
    }

    /// <summary>A Cartesian point, a vertex, or a point given by parameters on a curve or a plane.</summary>
    public Vector3D? Point(Entity? point, int depth = 0)
    {
        if (point is null || depth > DeepestNesting)
            return null;
        if (point.Instance("VertexGeometry") is { } geometry)
            point = geometry;
        if (placements.Point(point) is { } cartesian)
            return cartesian;
        if (point.Number("PointParameter") is { } parameter)
            return PointAt(point.Instance("BasisCurve"), parameter, depth + 1);
        return point.Number("PointParameterU") is { } u && point.Number("PointParameterV") is { } v && point.Instance("BasisSurface") is { } surface && surface.Is("IfcPlane")
            ? placements.Axes(surface.Instance("Position"))?.PointToOuter(new Vector3D(u, v, 0) * units.Length)
            : null;
    }

    public Vector3D[]? Points(Value list)
    {
        var points = new Vector3D[list.Count];
        for (var index = 0; index < points.Length; index++)
        {
            if (placements.Point(list[index].AsEntity()) is not { } point)
                return null;
            points[index] = point;
        }

        return points;
    }

    // An edge ends at its vertices, even where its curve misses them by a rounding.
    private static Curve EndingAt(Curve curve, Vector3D start, Vector3D end)
    {
        Segment[] segments = [.. curve.Segments.Where(segment => segment.Start.DistanceTo(segment.End) >= SamePoint).DefaultIfEmpty(curve.Segments[0])];
        segments[0] = Segment.Through(start, segments[0].IsStraight ? start : segments[0].PointAt(0.5), segments[0].End);
        segments[^1] = Segment.Through(segments[^1].Start, segments[^1].IsStraight ? end : segments[^1].PointAt(0.5), end);
        return new(segments);
    }

    private Vector3D? PointAt(Entity? curve, double parameter, int depth)
    {
        if (curve is null)
            return null;
        if (curve.Instance("Dir") is { } vector)
            return placements.Point(curve.Instance("Pnt")) + Placements.Direction(vector.Instance("Orientation")) * (vector.Number("Magnitude") * parameter * units.Length);
        if (ConicOf(curve) is { } conic)
            return units.Convert(parameter, Quantity.Angle, curve) is { } angle ? conic.PointAt(angle) : null;
        if (curve.Is("IfcTrimmedCurve"))
            return depth > DeepestNesting ? null : PointAt(curve.Instance("BasisCurve"), parameter, depth + 1);
        if (!curve.Is("IfcPolyline") || Whole(curve) is not { Segments: var segments })
            return null;
        var index = (int)Math.Clamp(parameter, 0, segments.Length - 1);
        return segments[index].PointAt(parameter - index);
    }

    private Conic? ConicOf(Entity curve) =>
        curve.Is("IfcConic") && placements.Axes(curve.Instance("Position")) is { } position
        && (curve.Number("Radius") ?? curve.Number("SemiAxis1")) is > 0 and var x && (curve.Number("Radius") ?? curve.Number("SemiAxis2")) is > 0 and var y
            ? new(position, x * units.Length, y * units.Length)
            : null;

    private Curve? Trimmed(Entity curve, int depth) => Trim(curve, "Trim1") is { } start && Trim(curve, "Trim2") is { } end
        ? Between(curve.Instance("BasisCurve"), start, end, !curve.IsFalse("SenseAgreement"), depth + DeepestNesting / 4)
        : null;

    private Vector3D? Trim(Entity curve, string attribute)
    {
        var trims = curve.GetValue(attribute).Members.ToList();
        return trims.Select(trim => placements.Point(trim.AsEntity())).FirstOrDefault(point => point is not null)
            ?? trims.Select(trim => trim.AsReal() is { } parameter ? PointAt(curve.Instance("BasisCurve"), parameter, 0) : null).FirstOrDefault(point => point is not null);
    }

    private Curve? CompositeSegment(Entity? segment, int depth) =>
        Whole(segment?.Instance("ParentCurve"), depth + 1) is { } parent ? segment!.IsFalse("SameSense") ? parent.Reversed() : parent : null;

    private Curve? Indexed(Entity curve)
    {
        var listed = (curve.Instance("Points")?.GetValue("CoordList") ?? default).Members.Select(point => Placements.Coordinates(point) * units.Length).ToList();
        if (listed.Contains(null))
            return null;
        var points = listed.ConvertAll(point => point!.Value);
        return curve.IsUnset("Segments") ? Curve.Through(points) : Join(curve.GetValue("Segments").Members.Select(segment =>
        {
            var indexes = segment.Members.Select(index => index.AsInteger() ?? 0).ToList();
            if (indexes.Exists(index => index < 1 || index > points.Count))
                return null;
            var run = indexes.ConvertAll(index => points[(int)index - 1]);
            return run.Count == 3 && "IfcArcIndex".Equals(segment.Type?.ToString(), StringComparison.OrdinalIgnoreCase) ? Conic.ArcThrough(run[0], run[1], run[2]) : Curve.Through(run);
        }));
    }

    private Curve? SplineOf(Entity curve)
    {
        if (Points(curve.GetValue("ControlPointsList")) is not { } points || curve.GetValue("Degree").AsInteger() is not (> 0 and <= Spline.HighestDegree and var degree))
            return null;
        var weights = curve.IsUnset("WeightsData") ? Enumerable.Repeat(1.0, points.Length) : Numbers("WeightsData");

        // IFC2X3 has Bézier curves only, whose knots are implied.
        var knots = curve.IsUnset("Knots")
            ? Enumerable.Range(0, points.Length + (int)degree + 1).Select(index => Math.Min((index - 1) / degree, (points.Length - 1) / degree) * 1.0)
            : Numbers("Knots").Zip(Numbers("KnotMultiplicities"), (knot, count) => Enumerable.Repeat(knot, count > 0 ? (int)Math.Min(count, degree + 2) : 0)).SelectMany(same => same);
        return new Spline((int)degree, points, [.. weights], [.. knots.Select((knot, index) => index == 0 && curve.IsUnset("Knots") ? 0 : knot)]).ToCurve();

        IEnumerable<double> Numbers(string attribute) => curve.GetValue(attribute).Members.Select(number => number.AsReal() ?? double.NaN);
    }
}
