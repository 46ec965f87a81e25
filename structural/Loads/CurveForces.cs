namespace SchemaGen.Structural;

/// <summary>A force per length.</summary>
internal sealed class CurveForces(Activity activity, Curve curve) : ForceField
{
    private const int StepsWhereCurved = 32;

    // Gauss's three-point rule on the interval from 0 to 1.
    private static readonly (double Place, double Weight)[] Quadrature =
        [(0.5 - Math.Sqrt(0.15), 5 / 18.0), (0.5, 8 / 18.0), (0.5 + Math.Sqrt(0.15), 5 / 18.0)];

    public override Vector3D? Total()
    {
        if (activity is { Distribution: Distribution.Constant, IsLocal: false, IsProjected: false })
            return activity.Values[0].Linear * curve.Length;
        var steps = activity.Distribution is Distribution.Sine || curve.Segments.Any(segment => !segment.IsStraight) || activity.IsProjected ? StepsWhereCurved : 1;
        Vector3D? total = default(Vector3D);
        foreach (var stretch in Stretches())
        {
            // The direction jumps where segments meet, so no step spans such a place.
            double[] stops = [Clamp(stretch.From), .. curve.Stations.Where(station => station > stretch.From && station < stretch.To), Clamp(stretch.To)];
            for (var stop = 1; stop < stops.Length; stop++)
            {
                var width = (stops[stop] - stops[stop - 1]) / steps;
                for (var step = 0; step < steps && width > 0; step++)
                {
                    foreach (var (place, weight) in Quadrature)
                        total += PerTrueLength(stretch, stops[stop - 1] + (step + place) * width) * (weight * width);
                }
            }
        }

        return total;
    }

    public override IEnumerable<ForceSample> Sample(double spacing)
    {
        foreach (var stretch in Stretches())
        {
            var (from, to) = (Clamp(stretch.From), Clamp(stretch.To));
            var count = Math.Max(activity.Distribution is Distribution.Sine or Distribution.Parabola ? 4 : 1, Count(to - from, spacing));
            for (var index = 0; index <= count && to > from; index++)
            {
                var station = from + (to - from) * index / count;
                if (ForceAt(stretch, station) is { } force)
                    yield return new(LoadKind.LinearForce, curve.PointAt(station), force);
            }
        }
    }

    private IEnumerable<Stretch> Stretches()
    {
        var values = activity.Values;
        if (activity.Distribution != Distribution.Linear)
            return [new(0, curve.Length, values[0].Linear, values[0].Linear)];
        var placed = values.Select((value, index) => (Station: value.Location?.X ?? curve.Length * index / (values.Count - 1), value.Linear))
            .OrderBy(value => value.Station).ToList();
        return placed.Zip(placed.Skip(1), (from, to) => new Stretch(from.Station, to.Station, from.Linear, to.Linear));
    }

    private double Clamp(double station) => Math.Clamp(station, 0, curve.Length);

    private Vector3D? PerTrueLength(Stretch stretch, double station)
    {
        var force = ForceAt(stretch, station);
        return activity.IsProjected && force?.Normalized() is { } direction ? force * curve.TangentAt(station)?.Cross(direction).Length : force;
    }

    private Vector3D? ForceAt(Stretch stretch, double station)
    {
        var share = (station - stretch.From) / (stretch.To - stretch.From);
        var force = activity.Distribution switch
        {
            Distribution.Sine => stretch.AtFrom * Math.Sin(Math.PI * share),
            Distribution.Parabola => stretch.AtFrom * (4 * share * (1 - share)),
            _ => stretch.AtFrom + (stretch.AtTo - stretch.AtFrom) * share,
        };
        return activity.IsLocal && force != default ? AxesAt(station)?.VectorToOuter(force) : force;
    }

    private Frame? AxesAt(double station) => activity.Item switch
    {
        { Shape: Face, Axes: { } face } => curve.TangentAt(station) is { } along ? Frame.Along(default, along, face.Z) : null,
        { } item => item.Shape == curve ? item.AxesAt(curve, station) : item.AxesNear(curve.PointAt(station)),
        _ => null,
    };

    private readonly record struct Stretch(double From, double To, Vector3D AtFrom, Vector3D AtTo);
}
