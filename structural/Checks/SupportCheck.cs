namespace SchemaGen.Structural;

/// <summary>UnsupportedPart.</summary>
internal static class SupportCheck
{
    public static void Run(AnalysisModel model, Relations relations, CheckLog log)
    {
        var parts = new DisjointSets(model.Reached.Count);
        foreach (var member in model.Items.OfType<Member>())
        {
            for (var index = 0; index < member.Joints.Count; index++)
                parts.Join(member.Index, member.Joints[index].Connection.Index);
            parts.Join(member.Index, (member.PartOf ?? member).Index);
        }

        if (Unsupported(model, parts).Count == 0)
            return;
        JoinByPosition(model, parts, log.Tolerance);
        var isModelInDoubt = relations.Grouping.Doubts(model.Source!) || model.Reached.Any(item => item is Connection && relations.Joints.Doubts(item.Source));
        var inDoubt = model.Reached.Where(item => IsInDoubt(item, relations)).Select(item => parts.Find(item.Index)).ToHashSet();
        foreach (var part in Unsupported(model, parts))
        {
            List<Member> members = [.. part.OrderBy(member => member.Id)];
            log.FaultUnless(isModelInDoubt || inDoubt.Contains(part.Key), AnalysisRule.UnsupportedPart, members[0].Source, members.Count == 1
                ? "No support holds this member, and no other member is joined to it."
                : $"No support holds this part of {members.Count} members: {CheckLog.Some(members)}.");
        }
    }

    private static List<IGrouping<int, Member>> Unsupported(AnalysisModel model, DisjointSets parts)
    {
        var supported = model.Reached.Where(item => item is Connection { IsSupported: true }).Select(item => parts.Find(item.Index)).ToHashSet();
        return [.. model.Items.OfType<Member>().Where(member => !supported.Contains(parts.Find(member.Index))).GroupBy(member => parts.Find(member.Index))];
    }

    /// <summary>
    /// IFC cannot relate one connection to another, so RFEM's lines meet its nodes by position alone.
    /// So do AxisVM's surfaces, which have no joints at all.
    /// </summary>
    private static void JoinByPosition(AnalysisModel model, DisjointSets parts, double tolerance)
    {
        var grid = new PointGrid(tolerance);
        var meet = parts.Join;
        foreach (var item in model.Reached.Where(MeetsByPosition))
        {
            foreach (var point in item.Shape?.Points ?? [])
                grid.Add(point, item.Index, meet);
        }

        foreach (var node in model.Reached.OfType<Node>())
        {
            if (node.Position is { } position)
                grid.Search(position, node.Index, meet);
        }
    }

    private static bool MeetsByPosition(StructuralItem item) => item is CurveConnection or SurfaceConnection or SurfaceMember { Joints.Count: 0 };

    private static bool IsInDoubt(StructuralItem item, Relations relations) =>
        item is Connection { Support.IsPartlyUnreadable: true } or Member { HasUnreadJoint: true } || relations.Joints.Doubts(item.Source);
}
