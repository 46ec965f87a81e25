namespace SchemaGen.Structural;

/// <summary>Reads the shape of an item or an activity from its representation, whatever labels that has.</summary>
internal sealed class TopologyReader(Placements placements, CurveReader curves, double tolerance)
{
    /// <summary>The shape, moved by <paramref name="placement"/>. Topology counts before plain geometry.</summary>
    public TShape? Read<TShape>(Entity product, Frame placement)
        where TShape : Shape
    {
        var representations = product.Instance("Representation")?.GetValue("Representations") ?? default;
        return Find<TShape>(representations, placement, topologyOnly: true) ?? Find<TShape>(representations, placement, topologyOnly: false);
    }

    public Curve? Edge(Entity? edge, int depth = 0)
    {
        if (edge is null || depth > CurveReader.DeepestNesting)
            return null;
        if (edge.GetValue("EdgeElement") is { Kind: not ValueKind.Unset } element)
            return Edge(element.AsEntity(), depth + 1) is { } inner ? edge.IsFalse("Orientation") ? inner.Reversed() : inner : null;
        if (curves.Point(edge.Instance("EdgeStart")) is not { } start || curves.Point(edge.Instance("EdgeEnd")) is not { } end)
            return null;
        if (edge.GetValue("EdgeGeometry") is { Kind: not ValueKind.Unset } geometry)
            return curves.Between(geometry.AsEntity(), start, end, !edge.IsFalse("SameSense"));
        if (edge.GetValue("ParentEdge") is { Kind: not ValueKind.Unset } parent)
            return Edge(parent.AsEntity(), depth + 1) is { } whole ? CurveReader.Cut(whole, start, end, isForward: true) : null;
        return new(new Segment(start, end));
    }

    private static bool IsSame(Frame placement) => ReferenceEquals(placement, Frame.Identity);

    private static Curve? Moved(Curve? curve, Frame placement) => curve is null || !double.IsFinite(curve.Length) ? null
        : IsSame(placement) ? curve
        : new(Array.ConvertAll(curve.Segments, segment =>
            new Segment(placement.PointToOuter(segment.Start), placement.PointToOuter(segment.End), placement.VectorToOuter(segment.Bulge))));

    private TShape? Find<TShape>(Value representations, Frame placement, bool topologyOnly)
        where TShape : Shape
    {
        foreach (var representation in representations)
        {
            if (InRepresentation<TShape>(representation.AsEntity(), placement, topologyOnly, 0) is { } shape)
                return shape;
        }

        return null;
    }

    private TShape? InRepresentation<TShape>(Entity? representation, Frame placement, bool topologyOnly, int depth)
        where TShape : Shape
    {
        var items = representation?.GetValue("Items") ?? default;
        if (items.Count == 0 || items[0].AsEntity() is not { } item || depth > CurveReader.DeepestNesting)
            return null;
        if (item.Is("IfcTopologicalRepresentationItem"))
        {
            return (typeof(TShape) == typeof(Spot) ? SpotOf(item, placement)
                : typeof(TShape) == typeof(Curve) ? Moved(items.Count == 1 && !item.Is("IfcPath") ? Edge(item) : Chain(items.Count == 1 ? item.GetValue("EdgeList") : items), placement)
                : (Shape?)FaceOf(item, placement)) as TShape;
        }

        if (item.Instance("MappingSource") is { } map)
            return placements.Mapping(item) is { } mapping ? InRepresentation<TShape>(map.Instance("MappedRepresentation"), placement.ToOuter(mapping), topologyOnly, depth + 1) : null;
        return topologyOnly ? null : (SpotOf(item, placement) ?? (Shape?)Moved(curves.Whole(item), placement)) as TShape;
    }

    private Spot? SpotOf(Entity item, Frame placement) => curves.Point(item) is { } point ? new(placement.PointToOuter(point)) : null;

    private Face? FaceOf(Entity face, Frame placement)
    {
        var bounds = new List<(Curve Loop, bool IsMarkedOuter)>(1);
        foreach (var member in face.GetValue("Bounds"))
        {
            if (member.AsEntity() is not { } bound || bound.Instance("Bound") is not { } loop)
                return null;
            if (loop.Is("IfcVertexLoop"))
                continue;
            if (Moved(Loop(loop), placement) is not { } curve)
                return null;
            bounds.Add((curve, bound.Is("IfcFaceOuterBound")));
        }

        if (bounds.Count == 0)
            return null;
        var builder = new FaceBuilder(bounds, face.IsFalse("SameSense"), tolerance);
        var surface = face.Instance("FaceSurface");
        if (surface?.Instance("BasisSurface") is { } basis)
            surface = basis;
        if (surface is null)
            return builder.OnPlane(null);
        var position = placements.Axes(surface.Instance("Position")) is { } local ? IsSame(placement) ? local : Orthonormal(placement.ToOuter(local)) : null;
        return surface.Is("IfcPlane") ? builder.OnPlane(position)
            : position is not null && surface.Is("IfcCylindricalSurface") ? builder.OnCylinder(position)
            : builder.OnOtherSurface(surface.EntityType.IsUnknown);
    }

    private static Frame? Orthonormal(Frame frame) => frame.X.Cross(frame.Y).Normalized() is { } z ? Frame.WithZ(frame.Origin, z, frame.X) : null;

    private Curve? Loop(Entity loop)
    {
        if (loop.GetValue("Polygon") is { Count: > 0 } polygon)
            return curves.Points(polygon) is { } points ? Curve.Through([.. points, points[0]]) : null;
        var chain = Chain(loop.GetValue("EdgeList"));
        return chain is null || chain.End == chain.Start ? chain : new([.. chain.Segments, new(chain.End, chain.Start)]);
    }

    private Curve? Chain(Value edgeList)
    {
        var edges = new Curve[edgeList.Count];
        for (var index = 0; index < edges.Length; index++)
        {
            if (Edge(edgeList[index].AsEntity()) is not { } edge)
                return null;
            edges[index] = edge;
        }

        return EdgeChain.Of(edges, tolerance);
    }
}
