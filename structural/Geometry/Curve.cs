namespace SchemaGen.Structural;

/// <summary>A run of straight lines and circular arcs. Ellipses and splines are followed closely by arcs.</summary>
public sealed class Curve : Shape
{
    private Vector3D[]? _points;
    private double[]? _stations;

    internal Curve(params Segment[] segments)
    {
        Segments = segments;
        foreach (var segment in segments)
            Length += segment.Length;
    }

    /// <summary>Where it begins.</summary>
    public Vector3D Start => Segments[0].Start;

    /// <summary>Where it ends.</summary>
    public Vector3D End => Segments[^1].End;

    /// <summary>The length along it, in m.</summary>
    public double Length { get; }

    /// <summary>Whether it is one straight line.</summary>
    public bool IsStraight => Segments is [{ IsStraight: true }];

    /// <inheritdoc/>
    public override IReadOnlyList<Vector3D> Points => _points ??= Trace();

    internal Segment[] Segments { get; }

    /// <summary>The distance along the curve at which each segment begins, and last the length.</summary>
    internal double[] Stations => _stations ??= Measure();

    /// <summary>The area inside a closed curve, as a vector along its normal.</summary>
    internal Vector3D EnclosedArea
    {
        get
        {
            Vector3D sum = default;
            foreach (var segment in Segments)
                sum += segment.AreaFrom(Start);
            return sum;
        }
    }

    /// <summary>The point at a distance from the start, along the curve.</summary>
    public Vector3D PointAt(double station)
    {
        var (index, fraction) = Locate(station);
        return Segments[index].PointAt(fraction);
    }

    /// <summary>The distance from the start, along the curve, at which it comes nearest to a point.</summary>
    public double StationOf(Vector3D point)
    {
        var (index, fraction, _) = Nearest(point);
        return Stations[index] + fraction * Segments[index].Length;
    }

    internal static Curve? Through(IReadOnlyList<Vector3D> points)
    {
        var segments = new Segment[Math.Max(0, points.Count - 1)];
        for (var index = 0; index < segments.Length; index++)
            segments[index] = new(points[index], points[index + 1]);
        return segments.Length == 0 ? null : new(segments);
    }

    internal Vector3D? TangentAt(double station)
    {
        var (index, fraction) = Locate(station);
        return Segments[index].TangentAt(fraction);
    }

    internal override double DistanceTo(Vector3D point) => Nearest(point).Distance;

    internal Curve Reversed() => new([.. Enumerable.Reverse(Segments).Select(segment => segment.Reversed())]);

    /// <summary>The part between two stations, the lower first.</summary>
    internal Curve Part(double from, double to)
    {
        var (first, firstFraction) = Locate(from);
        var (last, lastFraction) = Locate(to);
        if (last > first && lastFraction == 0)
            (last, lastFraction) = (last - 1, 1);
        return new([.. Enumerable.Range(first, last - first + 1)
            .Select(index => Segments[index].Part(index == first ? firstFraction : 0, index == last ? lastFraction : 1))]);
    }

    private (int Index, double Fraction) Locate(double station)
    {
        var found = Segments.Length == 1 ? 0 : Array.BinarySearch(Stations, station);
        var index = Math.Clamp(found >= 0 ? found : ~found - 1, 0, Segments.Length - 1);
        var length = Segments[index].Length;
        return (index, length > 0 ? Math.Clamp((station - (index == 0 ? 0 : Stations[index])) / length, 0, 1) : 0);
    }

    private (int Index, double Fraction, double Distance) Nearest(Vector3D point)
    {
        var nearest = (Index: 0, Fraction: 0.0, Distance: double.PositiveInfinity);
        for (var index = 0; index < Segments.Length; index++)
        {
            var fraction = Segments[index].FractionNearest(point);
            var distance = Segments[index].PointAt(fraction).DistanceTo(point);
            if (distance < nearest.Distance)
                nearest = (index, fraction, distance);
        }

        return nearest;
    }

    private double[] Measure()
    {
        var stations = new double[Segments.Length + 1];
        for (var index = 0; index < Segments.Length; index++)
            stations[index + 1] = stations[index] + Segments[index].Length;
        return stations;
    }

    private Vector3D[] Trace()
    {
        var points = new List<Vector3D>(Segments.Length + 1) { Start };
        foreach (var segment in Segments)
        {
            for (int step = 1, steps = segment.Steps; step <= steps; step++)
                points.Add(segment.PointAt((double)step / steps));
        }

        return [.. points];
    }
}
