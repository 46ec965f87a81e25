using static SchemaGen.Tests.StructuralView.Sketch;

namespace SchemaGen.Tests.StructuralView;

internal static partial class ConceptExamples
{
    private static Dictionary<string, Action<Sketch>> OfTopology() => new()
    {
        ["VBL-355"] = s =>
        {
            s.Met(s.Add(PointConnection, new { ObjectPlacement = s.Placement() }));
            s.Unmet(s.Add(PointConnection));
            s.Unmet(s.Add(SurfaceMember, new { ObjectPlacement = s.Add("LocalPlacement") }));
            s.MetIf(s.IsIfc2X3, s.Add(CurveMember, new { ObjectPlacement = s.Placement() }));
            s.MetIf(s.IsIfc2X3, s.Add(CurveConnection, new { ObjectPlacement = s.Placement() }));
            if (s.IsIfc2X3)
                return;
            var axis = s.Direction(0, 0, 1);
            s.Met(s.Add(CurveMember, new { ObjectPlacement = s.Placement(), Axis = axis }));
            s.Met(s.Add(CurveConnection, s.IsIfc4X3 ? new { ObjectPlacement = s.Placement(), AxisDirection = axis } : new { ObjectPlacement = s.Placement(), Axis = axis }));
            s.Unmet(s.Add(CurveMember, new { Axis = axis }));
        },
        ["VBL-132"] = Edges(straight: true, curved: true) + Faces(straight: true, curved: true) + Vertices,
        ["VBL-133"] = Edges(straight: true, curved: false),
        ["VBL-134"] = Edges(straight: false, curved: true),
        ["VBL-147"] = Faces(straight: true, curved: false),
        ["VBL-148"] = Faces(straight: false, curved: true),
        ["VBL-151"] = Vertices,
    };

    private static Action<Sketch> Edges(bool straight, bool curved) => ForEach([CurveMember, CurveConnection], (s, item) =>
    {
        s.MetIf(straight, s.Shaped(item, s.Edge()));
        s.MetIf(straight, s.Shaped(item, s.Oriented(s.Edge())));
        s.MetIf(straight, s.Shaped(item, s.EdgeOn(s.Line())));
        s.MetIf(straight, s.Shaped(item, s.EdgeOn(s.Trimmed(s.Line()))));
        s.MetIf(straight, s.Shaped(item, s.Oriented(s.EdgeOn(s.Polyline(2)))));
        s.MetIf(curved, s.Shaped(item, s.EdgeOn(s.Circle())));
        s.MetIf(curved, s.Shaped(item, s.Oriented(s.EdgeOn(s.Trimmed(s.Circle())))));
        s.Unmet(s.Shaped(item, s.EdgeOn(s.Polyline(3))));
        s.Unmet(s.Shaped(item, s.Oriented(s.EdgeOn(s.Ellipse()))));
        s.Unmet(s.Shaped(item, s.Edge(s.Vertex(0, 0, 0), s.Vertex(1, 0))));
        s.Unmet(s.Shaped(item, s.Edge(s.Add("Vertex"), s.Vertex(1, 0, 0))));
        s.Unmet(s.Shaped(item, s.Edge(), s.EdgeOn(s.Circle())));
        s.Unmet(s.Shaped(item, s.Vertex(0, 0, 0)));
        s.Unmet(s.Add(item));
    });

    private static Action<Sketch> Faces(bool straight, bool curved) => ForEach([SurfaceMember, SurfaceConnection], (s, item) =>
    {
        s.MetIf(straight, s.Shaped(item, s.Face(s.PolyLoop())));
        s.MetIf(straight, s.Shaped(item, s.Face(s.EdgeLoop(s.Edge(), s.EdgeOn(s.Line()), s.EdgeOn(s.Polyline(2))), s.PolyLoop())));
        s.MetIf(straight, s.Shaped(item, s.FaceOn(s.Add("CurveBoundedPlane"), s.PolyLoop())));
        s.MetIf(curved, s.Shaped(item, s.Face(s.EdgeLoop(s.Edge(), s.EdgeOn(s.Trimmed(s.Circle()))))));
        s.MetIf(curved, s.Shaped(item, s.Face(s.PolyLoop(), s.EdgeLoop(s.EdgeOn(s.Circle())))));
        s.Unmet(s.Shaped(item, s.Face(s.EdgeLoop(s.EdgeOn(s.Circle()), s.EdgeOn(s.Ellipse())))));
        s.Unmet(s.Shaped(item, s.Face(s.PolyLoop(), s.EdgeLoop(s.EdgeOn(s.Polyline(3))))));
        s.Unmet(s.Shaped(item, s.Face(s.PolyLoop(), s.Add("VertexLoop"))));
        s.Unmet(s.Shaped(item, s.FaceOn(s.Add(s.IsIfc2X3 ? "SurfaceOfRevolution" : "CylindricalSurface"), s.PolyLoop())));
        s.Unmet(s.Shaped(item, s.Face(s.PolyLoop()), s.Face(s.PolyLoop())));
        s.Unmet(s.Shaped(item, s.Add("Face")));
        s.Unmet(s.Add(item));
    });

    private static void Vertices(Sketch s)
    {
        s.Met(s.Shaped(PointConnection, s.Vertex(0, 0, 0)));
        s.Unmet(s.Shaped(PointConnection, s.Vertex(0, 0)));
        s.Unmet(s.Shaped(PointConnection, s.Vertex(0, 0, 0), s.Vertex(1, 0, 0)));
        s.Unmet(s.Shaped(PointConnection, s.Edge()));
        s.Unmet(s.Add(PointConnection));
    }
}
