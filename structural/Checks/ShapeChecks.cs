namespace SchemaGen.Structural;

/// <summary>ZeroLengthMember and NonPlanarSurface.</summary>
internal static class ShapeChecks
{
    public static void Run(AnalysisModel model, CheckLog log)
    {
        foreach (var item in model.Items)
        {
            // A varying member may leave its geometry to its parts.
            if (item is Member { HasParts: true, Shape: null })
                continue;
            if (item is Member)
                CheckSize(item, log);
            if (item is SurfaceMember or SurfaceConnection)
                CheckFlatness(item, log);
        }
    }

    private static void CheckSize(StructuralItem member, CheckLog log)
    {
        switch (member.Shape)
        {
            case Curve curve when curve.Length <= log.Tolerance:
                log.Measured(AnalysisRule.ZeroLengthMember, member.Source, $"The member is {CheckLog.Length(curve.Length)} long, at {curve.Start}.");
                break;

            // A strip no wider than the tolerance has an area of no more than half its perimeter times that width.
            case Face { Area: { } area } face when area <= log.Tolerance * face.Outlines.Max(outline => outline.Length) / 2:
                log.Measured(AnalysisRule.ZeroLengthMember, member.Source, $"The surface at {face.Points[0]} has no area.");
                break;
            case null or Face { Area: null }:
                log.Unchecked(AnalysisRule.ZeroLengthMember, member.Source, CheckLog.NoGeometry);
                break;
        }
    }

    private static void CheckFlatness(StructuralItem item, CheckLog log)
    {
        if (item.Shape is null or Face { IsSurfaceUnknown: true })
        {
            log.Unchecked(AnalysisRule.NonPlanarSurface, item.Source, CheckLog.NoGeometry);
        }
        else if (item.Shape is Face { Plane: { } plane } face && PlaneChecks.Farthest(face, plane) is var (point, distance) && distance > log.Tolerance)
        {
            log.Measured(AnalysisRule.NonPlanarSurface, item.Source, $"The point {point} lies {CheckLog.Length(distance)} off the face's plane.");
        }
    }
}
