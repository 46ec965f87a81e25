namespace SchemaGen.Structural;

/// <summary>A circle or an ellipse in the XY plane of a frame.</summary>
internal sealed record Conic(Frame Position, double RadiusX, double RadiusY)
{
    private const double CircleStep = Math.PI / 2;
    private const double EllipseStep = Math.PI / 64;

    /// <summary>The arc from the first point through the second to the third; straight lines where they are in line.</summary>
    public static Curve ArcThrough(Vector3D start, Vector3D via, Vector3D end)
    {
        Vector3D first = via - start, second = end - start, normal = first.Cross(second);
        if (normal.Length <= 1e-9 * first.Length * second.Length)
            return new(new Segment(start, via), new Segment(via, end));
        var toCentre = (second * first.Dot(first) - first * second.Dot(second)).Cross(normal) / (2 * normal.Dot(normal));
        var circle = new Conic(Frame.WithZ(start + toCentre, normal / normal.Length), toCentre.Length, toCentre.Length);
        return circle.Arc(circle.AngleOf(start), circle.AngleOf(end), isForward: true);
    }

    public double AngleOf(Vector3D point)
    {
        var local = Position.PointToLocal(point);
        return Math.Atan2(local.Y / RadiusY, local.X / RadiusX);
    }

    /// <summary>The arc between two angles; a whole turn where they are the same.</summary>
    public Curve Arc(double from, double to, bool isForward)
    {
        var sweep = (isForward ? to - from : from - to) % Math.Tau;
        if (sweep < 1e-9)
            sweep += Math.Tau;
        var count = Math.Max(1, (int)Math.Ceiling(sweep / (RadiusX == RadiusY ? CircleStep : EllipseStep) - 1e-9));
        var step = (isForward ? sweep : -sweep) / count;
        return new([.. Enumerable.Range(0, count).Select(index =>
            Segment.Through(PointAt(from + index * step), PointAt(from + (index + 0.5) * step), PointAt(from + (index + 1) * step)))]);
    }

    public Vector3D PointAt(double angle) => Position.PointToOuter(new(RadiusX * Math.Cos(angle), RadiusY * Math.Sin(angle), 0));
}
