namespace SchemaGen.Structural;

/// <summary>PlaneMissing and OutOfPlane.</summary>
internal static class PlaneChecks
{
    public static void Run(AnalysisModel model, CheckLog log)
    {
        if (model is not { Source: { } source, Type: "IN_PLANE_LOADING_2D" or "OUT_PLANE_LOADING_2D" })
            return;
        if (source.IsUnset("OrientationOf2DPlane"))
            log.Fault(AnalysisRule.PlaneMissing, source, $"The model is {model.Type} and has no plane.");
        else if (model.Plane is not { } plane)
            log.Unchecked(AnalysisRule.OutOfPlane, source, CheckLog.Unreadable);
        else
            CheckItems(model, plane, log);
    }

    public static (Vector3D Point, double Distance) Farthest(Shape shape, Frame plane)
    {
        var (points, farthest) = (shape.Points, (Point: default(Vector3D), Distance: 0.0));
        for (var index = 0; index < points.Count; index++)
        {
            var distance = Math.Abs((points[index] - plane.Origin).Dot(plane.Z));
            if (distance > farthest.Distance)
                farthest = (points[index], distance);
        }

        return farthest;
    }

    private static void CheckItems(AnalysisModel model, Frame plane, CheckLog log)
    {
        foreach (var item in model.Items.Where(item => item is not Member { HasParts: true, Shape: null }))
        {
            if (item.Shape is null)
                log.Unchecked(AnalysisRule.OutOfPlane, item.Source, CheckLog.NoGeometry);
            else if (Farthest(item.Shape, plane) is var (point, distance) && distance > log.Tolerance)
                log.Measured(AnalysisRule.OutOfPlane, item.Source, $"The point {point} lies {CheckLog.Length(distance)} off the plane of model #{model.Id}.");
        }
    }
}
