namespace SchemaGen.Structural;

internal static class Graph
{
    /// <summary>The first nodes and all that can be reached from them, each once, the nearest first.</summary>
    public static List<T> Spread<T>(IEnumerable<T> first, Func<T, IEnumerable<T>> neighbours)
    {
        Func<T, bool> isNew = new HashSet<T>().Add;
        var all = first.Where(isNew).ToList();
        for (var next = 0; next < all.Count; next++)
            all.AddRange(neighbours(all[next]).Where(isNew));
        return all;
    }
}
