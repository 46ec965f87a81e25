namespace SchemaGen.Structural;

/// <summary>A straight line or a circular arc. <c>Bulge</c> leads from the middle of the chord to the middle of the arc.</summary>
internal readonly record struct Segment(Vector3D Start, Vector3D End, Vector3D Bulge = default)
{
    private const double DrawingStep = Math.PI / 36;

    public bool IsStraight => Bulge == default;

    public double Length => IsStraight ? Chord : 2 * Radius * HalfAngle;

    /// <summary>How many chords draw it.</summary>
    public int Steps => IsStraight ? 1 : Math.Max(1, (int)Math.Ceiling(2 * HalfAngle / DrawingStep));

    private double Chord => Start.DistanceTo(End);

    private double HalfAngle => 2 * Math.Atan(2 * Bulge.Length / Chord);

    private double Radius => Chord / (2 * Math.Sin(HalfAngle));

    private Vector3D Middle => (Start + End) / 2;

    /// <summary>The arc through three points, the second of them about halfway.</summary>
    public static Segment Through(Vector3D start, Vector3D halfway, Vector3D end)
    {
        var bulge = (end - start).Normalized() is { } along ? (halfway - (start + end) / 2).Across(along) : default;
        return new(start, end, bulge.Length > 1e-9 * start.DistanceTo(end) ? bulge : default);
    }

    public Vector3D PointAt(double fraction)
    {
        if (fraction is <= 0 or >= 1)
            return fraction <= 0 ? Start : End;
        if (IsStraight)
            return Start + (End - Start) * fraction;
        var angle = (2 * fraction - 1) * HalfAngle;
        var drop = 2 * Radius * Math.Pow(Math.Sin(angle / 2), 2);
        return Middle + Bulge * (1 - drop / Bulge.Length) + (End - Start) * (Radius * Math.Sin(angle) / Chord);
    }

    public Vector3D? TangentAt(double fraction)
    {
        if (IsStraight)
            return (End - Start).Normalized();
        var angle = (2 * fraction - 1) * HalfAngle;
        return (End - Start) * (Math.Cos(angle) / Chord) - Bulge * (Math.Sin(angle) / Bulge.Length);
    }

    public double FractionNearest(Vector3D point)
    {
        var along = End - Start;
        if (IsStraight)
            return along.Dot(along) is > 0 and var square ? Math.Clamp((point - Start).Dot(along) / square, 0, 1) : 0;
        var outward = Bulge / Bulge.Length;
        var fromCentre = point - Middle + outward * (Radius - Bulge.Length);
        var angle = Math.Atan2(fromCentre.Dot(along) / Chord, fromCentre.Dot(outward));
        return Math.Clamp((angle / HalfAngle + 1) / 2, 0, 1);
    }

    /// <summary>The area swept from <paramref name="pole"/>, as a vector along its normal.</summary>
    public Vector3D AreaFrom(Vector3D pole)
    {
        var triangle = (Start - pole).Cross(End - pole) / 2;
        if (IsStraight)
            return triangle;
        var cap = Radius * Radius * (2 * HalfAngle - Math.Sin(2 * HalfAngle)) / 2;
        return triangle + Bulge.Cross(End - Start) * (cap / (Bulge.Length * Chord));
    }

    public Segment Part(double from, double to) =>
        IsStraight ? new(PointAt(from), PointAt(to)) : Through(PointAt(from), PointAt((from + to) / 2), PointAt(to));

    public Segment Reversed() => new(End, Start, Bulge);
}
