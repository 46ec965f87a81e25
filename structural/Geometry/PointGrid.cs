namespace SchemaGen.Structural;

/// <summary>Finds the points within a tolerance of a new one, in constant time.</summary>
internal sealed class PointGrid(double tolerance)
{
    private readonly double _cellSize = 16 * tolerance;
    private readonly Dictionary<(long, long, long), int> _lastInCell = [];
    private readonly List<(Vector3D Point, int Owner, int Previous)> _entries = [];

    /// <summary>Adds a point, and tells <paramref name="meet"/> its owner with that of each earlier point near it.</summary>
    public void Add(Vector3D point, int owner, Action<int, int> meet)
    {
        // An earlier point stands in for one that is all but the same, so that no cell fills up.
        if (Search(point, owner, meet) <= tolerance / 8)
            return;
        var cell = CellOf(point);
        _entries.Add((point, owner, _lastInCell.GetValueOrDefault(cell, -1)));
        _lastInCell[cell] = _entries.Count - 1;
    }

    /// <summary>Meets the points near one without adding it.</summary>
    /// <returns>The distance to the nearest of those that were looked at.</returns>
    public double Search(Vector3D point, int owner, Action<int, int> meet)
    {
        var reach = new Vector3D(tolerance, tolerance, tolerance);
        var ((lowX, lowY, lowZ), (highX, highY, highZ)) = (CellOf(point - reach), CellOf(point + reach));
        var nearest = double.PositiveInfinity;
        for (var x = lowX; x <= highX; x++)
        {
            for (var y = lowY; y <= highY; y++)
            {
                for (var z = lowZ; z <= highZ; z++)
                    nearest = Math.Min(nearest, Search((x, y, z), point, owner, meet));
            }
        }

        return nearest;
    }

    private double Search((long, long, long) cell, Vector3D point, int owner, Action<int, int> meet)
    {
        var nearest = double.PositiveInfinity;
        for (var index = _lastInCell.GetValueOrDefault(cell, -1); index >= 0; index = _entries[index].Previous)
        {
            var distance = _entries[index].Point.DistanceTo(point);
            nearest = Math.Min(nearest, distance);
            if (distance <= tolerance)
                meet(owner, _entries[index].Owner);
        }

        return nearest;
    }

    private (long, long, long) CellOf(Vector3D point) => (Index(point.X), Index(point.Y), Index(point.Z));

    // The offset keeps round coordinates away from the cells' walls.
    private long Index(double coordinate) => (long)Math.Clamp(Math.Floor(coordinate / _cellSize + 0.37), -1e18, 1e18);
}
