namespace SchemaGen.Structural;

/// <summary>The forces of an activity, along the model's axes.</summary>
internal abstract class ForceField
{
    /// <summary>The most samples along one direction.</summary>
    protected const int MostSamples = 12;

    public abstract Vector3D? Total();

    public abstract IEnumerable<ForceSample> Sample(double spacing);

    /// <summary>Null where the values do not fit the shape or the distribution.</summary>
    public static ForceField? Of(Activity activity)
    {
        var values = activity.Values;
        if (values.Count == 0 || (values.Count > 1 && values.Any(value => value.Kind != values[0].Kind)))
            return null;
        return (values[0].Kind, activity.Shape, activity.Distribution) switch
        {
            (LoadKind.Displacement or LoadKind.Temperature or LoadKind.SelfWeight, _, _) => new PointForces(activity, []),
            (LoadKind.Force, _, Distribution.Discrete) => new PointForces(activity, values),
            (_, _, Distribution.Unknown or Distribution.Discrete) => null,
            (LoadKind.LinearForce, Curve curve, _) => new CurveForces(activity, curve),
            (LoadKind.PlanarForce, Face face, Distribution.Constant or Distribution.Linear) => new FaceForces(activity, face),
            _ => null,
        };
    }

    protected static int Count(double length, double spacing) => length / spacing is > 1 and var count ? (int)Math.Min(Math.Round(count), MostSamples) : 1;
}
