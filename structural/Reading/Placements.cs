namespace SchemaGen.Structural;

/// <summary>Reads points, directions and coordinate systems, in metres.</summary>
internal sealed class Placements(Units units)
{
    private readonly Dictionary<Entity, Frame?> _inWorld = [];

    public Vector3D? Point(Entity? point) => Coordinates(point?.GetValue("Coordinates") ?? default) * units.Length;

    public static Vector3D? Direction(Entity? direction) => Coordinates(direction?.GetValue("DirectionRatios") ?? default)?.Normalized();

    /// <summary>A list of one to three numbers.</summary>
    public static Vector3D? Coordinates(Value list) =>
        list.Count is >= 1 and <= 3 && list[0].AsReal() is { } x && (list.Count < 2 ? 0 : list[1].AsReal()) is { } y && (list.Count < 3 ? 0 : list[2].AsReal()) is { } z
        && new Vector3D(x, y, z) is { IsFinite: true } vector
            ? vector
            : null;

    /// <summary>An axis placement in two or three dimensions.</summary>
    public Frame? Axes(Entity? placement)
    {
        if (placement is null || Point(placement.Instance("Location")) is not { } origin)
            return null;
        return Optional(placement, "Axis", Vector3D.UnitZ) is { } z && Optional(placement, "RefDirection", Vector3D.UnitX) is { } x ? Frame.WithZ(origin, z, x) : null;
    }

    /// <summary>An object placement in the world; null where its chain is broken, endless or not made of local placements.</summary>
    public Frame? InWorld(Entity placement)
    {
        if (_inWorld.TryGetValue(placement, out var frame))
            return frame;
        var chain = new Stack<Entity>();
        var next = placement;
        for (; next is not null && _inWorld.TryAdd(next, null); next = next.Instance("PlacementRelTo"))
            chain.Push(next);
        frame = next is not null ? _inWorld[next] : chain.Peek().IsUnset("PlacementRelTo") ? Frame.Identity : null;
        foreach (var link in chain)
            _inWorld[link] = frame = Axes(link.Instance("RelativePlacement")) is { } relative ? frame?.ToOuter(relative) : null;
        return frame;
    }

    /// <summary>Where a mapped item puts the representation that it maps. The axes carry its scale.</summary>
    public Frame? Mapping(Entity mappedItem)
    {
        if (mappedItem.Instance("MappingTarget") is not { } target || Point(target.Instance("LocalOrigin")) is not { } origin
            || Axes(mappedItem.Instance("MappingSource")?.Instance("MappingOrigin")) is not { } source)
        {
            return null;
        }

        var axes = Frame.WithZ(origin, Direction(target.Instance("Axis3")) ?? Vector3D.UnitZ, Direction(target.Instance("Axis1")));
        var mirror = Direction(target.Instance("Axis2"))?.Dot(axes.Y) < 0 ? -1 : 1;
        var scale = target.Number("Scale") ?? 1;
        return new Frame(origin, axes.X * scale, axes.Y * (mirror * (target.Number("Scale2") ?? scale)), axes.Z * (target.Number("Scale3") ?? scale)).ToOuter(source);
    }

    private static Vector3D? Optional(Entity placement, string attribute, Vector3D otherwise) =>
        placement.GetValue(attribute) is { Kind: not ValueKind.Unset } given ? Direction(given.AsEntity()) : otherwise;
}
