using SchemaGen.Structural;

namespace BuildModels;

/// <summary>Short names for points, axes, edges and faces.</summary>
internal static class Geometry
{
    public static IfcCartesianPoint Point(params IfcLengthMeasure[] coordinates) => new() { Coordinates = coordinates };

    public static IfcDirection Direction(double x, double y, double z) => new() { DirectionRatios = [x, y, z] };

    public static IfcVertexPoint Vertex(double x, double y, double z) => new() { VertexGeometry = Point(x, y, z) };

    public static IfcAxis2Placement3D Horizontal(double x, double y, double z) => new() { Location = Point(x, y, z) };

    /// <summary>Axes whose own xy plane is the model's xz plane.</summary>
    public static IfcAxis2Placement3D Upright(double x, double y, double z) =>
        new() { Location = Point(x, y, z), Axis = Direction(0, -1, 0), RefDirection = Direction(1, 0, 0) };

    public static IfcEdge Edge(IfcVertex start, IfcVertex end) => new() { EdgeStart = start, EdgeEnd = end };

    /// <summary>The arc that runs counterclockwise, seen from the circle's z axis, from start to end.</summary>
    public static IfcEdgeCurve Arc(IfcVertex start, IfcVertex end, IfcAxis2Placement3D centre, double radius) => new()
    {
        EdgeStart = start,
        EdgeEnd = end,
        EdgeGeometry = new IfcCircle { Position = centre, Radius = radius },
        SameSense = true,
    };

    public static IfcEdgeLoop Loop(params IfcEdge[] edges) =>
        new() { EdgeList = [.. edges.Select(edge => new IfcOrientedEdge { EdgeElement = edge, Orientation = true })] };

    public static IfcFaceSurface LevelFace(IfcLoop outline, params IfcLoop[] openings) => new()
    {
        Bounds =
        [
            new IfcFaceOuterBound { Bound = outline, Orientation = true },
            .. openings.Select(opening => new IfcFaceBound { Bound = opening, Orientation = false }),
        ],
        FaceSurface = new IfcPlane { Position = Horizontal(0, 0, 0) },
        SameSense = true,
    };
}
