namespace SchemaGen.Structural;

/// <summary>Joins edges end to end. RFEM lists those of a loop out of order and without their direction.</summary>
internal static class EdgeChain
{
    public static Curve? Of(Curve[] edges, double tolerance)
    {
        if (edges.Length == 0)
            return null;
        var segments = new List<Segment>(edges.Length);
        foreach (var edge in IsInOrder(edges, tolerance) ? edges : Sorted(edges, tolerance))
        {
            if (segments.Count > 0 && segments[^1].End != edge.Start)
                segments.Add(new(segments[^1].End, edge.Start));
            segments.AddRange(edge.Segments);
        }

        return new([.. segments]);
    }

    private static bool IsInOrder(Curve[] edges, double tolerance)
    {
        for (var index = 1; index < edges.Length; index++)
        {
            if (edges[index - 1].End.DistanceTo(edges[index].Start) > tolerance)
                return false;
        }

        return true;
    }

    private static IEnumerable<Curve> Sorted(Curve[] edges, double tolerance)
    {
        // Edge n has the ends 2n and 2n + 1.
        var (grid, corners) = (new PointGrid(tolerance), new DisjointSets(2 * edges.Length));
        for (var end = 0; end < 2 * edges.Length; end++)
            grid.Add(end % 2 == 0 ? edges[end / 2].Start : edges[end / 2].End, end, corners.Join);
        var endsAt = Enumerable.Range(0, 2 * edges.Length).GroupBy(corners.Find).ToDictionary(corner => corner.Key, corner => new Queue<int>(corner));
        var isUsed = new bool[edges.Length];
        for (var first = 0; first < edges.Length; first++)
        {
            // The first edge of an open chain may point away from the rest.
            var end = endsAt[corners.Find(2 * first + 1)].Count == 1 && endsAt[corners.Find(2 * first)].Count > 1 ? 2 * first + 1 : 2 * first;
            while (!isUsed[end / 2])
            {
                isUsed[end / 2] = true;
                yield return end % 2 == 0 ? edges[end / 2] : edges[end / 2].Reversed();
                var waiting = endsAt[corners.Find(end ^ 1)];
                while (isUsed[end / 2] && waiting.TryDequeue(out var next))
                    end = next;
            }
        }
    }
}
