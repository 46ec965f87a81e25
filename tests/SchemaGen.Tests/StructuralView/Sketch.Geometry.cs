namespace SchemaGen.Tests.StructuralView;

internal sealed partial class Sketch
{
    public Token Point(params double[] coordinates) => Add("CartesianPoint", new { Coordinates = coordinates });

    public Token Direction(params double[] ratios) => Add("Direction", new { DirectionRatios = ratios });

    public Token Axes() => Add("Axis2Placement3D", new { Location = Point(0, 0, 0) });

    public Token Placement() => Add("LocalPlacement", new { RelativePlacement = Axes() });

    public Token Line() => Add("Line", new { Pnt = Point(0, 0, 0) });

    public Token Circle() => Add("Circle", new { Position = Axes(), Radius = 1.0 });

    public Token Ellipse() => Add("Ellipse", new { Position = Axes(), SemiAxis1 = 1.0, SemiAxis2 = 2.0 });

    public Token Polyline(int points) => Add("Polyline", new { Points = Points(points) });

    public Token Trimmed(Token basis) => Add("TrimmedCurve", new { BasisCurve = basis });

    public Token Composite(params Token[] curves) =>
        Add("CompositeCurve", new { Segments = curves.Select(curve => Add("CompositeCurveSegment", new { ParentCurve = curve })).ToList() });

    public Token Indexed(params string[] segments) =>
        Add("IndexedPolyCurve", new { Segments = segments.Length == 0 ? null : segments.Select(segment => new Token(segment)) });

    public Token Vertex(params double[] coordinates) => Add("VertexPoint", new { VertexGeometry = Point(coordinates) });

    /// <summary>An edge from the origin to (1, 0, 0).</summary>
    public Token Edge() => Edge(Vertex(0, 0, 0), Vertex(1, 0, 0));

    public Token Edge(Token start, Token end) => Add("Edge", new { EdgeStart = start, EdgeEnd = end });

    public Token EdgeOn(Token curve) => Add("EdgeCurve", new { EdgeStart = Vertex(0, 0, 0), EdgeEnd = Vertex(1, 0, 0), EdgeGeometry = curve });

    public Token Oriented(Token edge) => Add("OrientedEdge", new { EdgeElement = edge, Orientation = false });

    public Token PolyLoop() => Add("PolyLoop", new { Polygon = Points(3) });

    public Token EdgeLoop(params Token[] edges) => Add("EdgeLoop", new { EdgeList = edges.Select(Oriented).ToList() });

    public Token Face(params Token[] loops) => FaceOn(Add("Plane"), loops);

    public Token FaceOn(Token surface, params Token[] loops) =>
        Add("FaceSurface", new { FaceSurface = surface, Bounds = loops.Select(loop => Add("FaceBound", new { Bound = loop })).ToList() });

    /// <summary>A topology without labels, as exporters write it.</summary>
    public Token Topology(params Token[] items) =>
        Add("ProductDefinitionShape", new { Representations = new[] { Add("TopologyRepresentation", new { Items = items }) } });

    public Token Shaped(string entity, params Token[] items) => Add(entity, new { Representation = Topology(items) });

    private List<Token> Points(int count) => [.. Enumerable.Range(0, count).Select(x => Point(x, 0, 0))];
}
