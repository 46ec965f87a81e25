namespace SchemaGen.Structural;

/// <summary>CoincidentNodes.</summary>
internal static class CoincidenceCheck
{
    public static void Run(AnalysisModel model, Relations relations, CheckLog log)
    {
        var nodes = model.Nodes;
        var (grid, places) = (new PointGrid(log.Tolerance), new DisjointSets(nodes.Count));
        var meet = places.Join;
        for (var index = 0; index < nodes.Count; index++)
        {
            if (nodes[index].Position is { } position)
                grid.Add(position, index, meet);
            else
                log.Unchecked(AnalysisRule.CoincidentNodes, nodes[index].Source, CheckLog.NoGeometry);
        }

        foreach (var later in Enumerable.Range(0, nodes.Count).Where(index => places.Find(index) != index).GroupBy(places.Find))
        {
            List<Node> cluster = [.. later.Append(later.Key).Select(index => nodes[index]).OrderBy(node => node.Id)];
            if (AreJoined(cluster))
                continue;
            if (cluster.Exists(node => relations.Joints.Doubts(node.Source) || node.Joints.Any(joint => joint.Member.HasUnreadJoint || relations.Joints.Doubts(joint.Member.Source))))
                log.Unchecked(AnalysisRule.CoincidentNodes, cluster[0].Source, CheckLog.Unreadable);
            else
                log.Measured(AnalysisRule.CoincidentNodes, cluster[0].Source, $"Nothing joins the nodes {CheckLog.Some(cluster)}, which lie at {cluster[0].Position}.");
        }
    }

    /// <summary>Whether members lead from each node to the others without leaving the cluster.</summary>
    private static bool AreJoined(List<Node> cluster)
    {
        var (joined, firstNodeOf) = (new DisjointSets(cluster.Count), new Dictionary<Member, int>());
        for (var index = 0; index < cluster.Count; index++)
        {
            foreach (var joint in cluster[index].Joints.Where(joint => !firstNodeOf.TryAdd(joint.Member, index)))
                joined.Join(index, firstNodeOf[joint.Member]);
        }

        return Enumerable.Range(0, cluster.Count).All(index => joined.Find(index) == 0);
    }
}
