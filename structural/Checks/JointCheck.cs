namespace SchemaGen.Structural;

/// <summary>NodeOffMember.</summary>
internal static class JointCheck
{
    public static void Run(AnalysisModel model, CheckLog log)
    {
        foreach (var member in model.Items.OfType<Member>())
        {
            for (var index = 0; index < member.Joints.Count; index++)
            {
                if (member.Joints[index] is { IsEccentric: false } or { IsEccentricityUnreadable: true })
                    Check(member.Joints[index], log);
            }
        }
    }

    private static void Check(Joint joint, CheckLog log)
    {
        var (member, connection) = (joint.Member, joint.Connection);
        if (member.Shape is not { } shape || connection.Shape is not { } place)
        {
            log.Unchecked(AnalysisRule.NodeOffMember, connection.Source, CheckLog.NoGeometry);
            return;
        }

        var gap = place is Spot spot ? shape.DistanceTo(spot.Position) : Overlap(place, shape, log.Tolerance) ? 0 : place.Points.Max(shape.DistanceTo);
        if (gap <= log.Tolerance)
            return;
        if (joint.IsEccentricityUnreadable)
            log.Unchecked(AnalysisRule.NodeOffMember, connection.Source, CheckLog.Unreadable);
        else if (shape is Face { Plane: null } || place is Face { Plane: null })
            log.Unchecked(AnalysisRule.NodeOffMember, connection.Source, "a connection is away from the bounds of a curved face");
        else
            log.Measured(AnalysisRule.NodeOffMember, connection.Source, $"The connection lies {(place is Spot ? "" : "up to ")}{CheckLog.Length(gap)} off member {member}.", member.Source);
    }

    /// <summary>A line or an area may serve several members, so it need only share a stretch with each, or carry the end of one.</summary>
    private static bool Overlap(Shape connection, Shape member, double tolerance)
    {
        if (member is Curve curve && Math.Min(connection.DistanceTo(curve.Start), connection.DistanceTo(curve.End)) <= tolerance && !RunsBeside(connection, curve, tolerance))
            return true;
        Vector3D? first = null;
        foreach (var contact in connection.Points.Where(point => member.DistanceTo(point) <= tolerance).Concat(member.Points.Where(point => connection.DistanceTo(point) <= tolerance)))
        {
            if ((first ??= contact).DistanceTo(contact) > tolerance)
                return true;
        }

        return false;
    }

    // One that nearly follows the member was meant to lie along it.
    private static bool RunsBeside(Shape connection, Curve member, double tolerance) =>
        connection.Points.Max(member.DistanceTo) is var gap && gap > tolerance && gap < member.Length / 10 && connection is Curve line && gap < line.Length / 10;
}
