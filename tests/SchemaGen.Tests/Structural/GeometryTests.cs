using SchemaGen.Structural;

namespace SchemaGen.Tests.Analysis;

public class GeometryTests
{
    private readonly Sketch _sketch = new();

    [Theory]
    [InlineData(".T.", 0.5)]
    [InlineData(".F.", 1.5)]
    public void The_sense_of_an_edge_chooses_the_way_round_its_circle(string sameSense, double halfTurns)
    {
        _sketch.Member(EdgeOn(Circle(2), (2, 0), (0, 2), sameSense));

        var member = _sketch.Read().CurveMembers[0];

        Near.Equal(2 * Math.PI * halfTurns, member.Length);
        Near.Equal((0, sameSense == ".T." ? 1 : -1, 0), member.Axes.X);
        Assert.All(member.Curve.Points, point => Near.Equal(2, point.Length));
    }

    [Fact]
    public void A_circle_is_trimmed_in_the_unit_of_angle()
    {
        var degree = _sketch.Add($"IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),{_sketch.Add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)")})");
        _sketch.Units.Add(_sketch.Add($"IFCCONVERSIONBASEDUNIT({_sketch.Add("IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0)")},.PLANEANGLEUNIT.,'degree',{degree})"));
        _sketch.Member(EdgeOn(_sketch.Add($"IFCTRIMMEDCURVE({Circle(2)},(IFCPARAMETERVALUE(90.)),(IFCPARAMETERVALUE(0.)),.T.,.PARAMETER.)"), (0, 2), (2, 0)));

        Near.Equal(3 * Math.PI, _sketch.Read().CurveMembers[0].Length);
    }

    [Fact]
    public void An_ellipse_has_its_length()
    {
        _sketch.Member(EdgeOn(_sketch.Add($"IFCELLIPSE({_sketch.Axes()},2.,1.)"), (2, 0), (-2, 0)));

        Near.Equal(4.844224110273838, _sketch.Read().CurveMembers[0].Length, 1e-5);
    }

    [Fact]
    public void An_edge_takes_the_part_of_a_polyline_between_its_vertices()
    {
        _sketch.Member(EdgeOn(_sketch.Add($"IFCPOLYLINE(({_sketch.Point(0, 0, 0)},{_sketch.Point(4, 0, 0)},{_sketch.Point(4, 3, 0)}))"), (4, 2), (1, 0), ".F."));

        Assert.Equal([new(4, 2, 0), new(4, 0, 0), new(1, 0, 0)], _sketch.Read().CurveMembers[0].Curve.Points);
    }

    [Fact]
    public void An_indexed_curve_has_lines_and_arcs()
    {
        var points = _sketch.Add("IFCCARTESIANPOINTLIST3D(((1.,-3.,0.),(1.,0.,0.),(0.6,0.8,0.),(-1.,0.,0.)))");
        _sketch.Member(EdgeOn(_sketch.Add($"IFCINDEXEDPOLYCURVE({points},(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4))),$)"), (1, -3), (-1, 0)));

        Near.Equal(3 + Math.PI, _sketch.Read().CurveMembers[0].Length);
    }

    [SkippableFact]
    public void A_rational_spline_is_followed()
    {
        var points = Sketch.List(_sketch.Point(1, 0, 0), _sketch.Point(1, 1, 0), _sketch.Point(0, 1, 0));
        var quarterCircle = _sketch.Add($"IFCRATIONALBSPLINECURVEWITHKNOTS(2,{points},.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.,(1.,0.7071067811865476,1.))");
        _sketch.Member(EdgeOn(quarterCircle, (1, 0), (0, 1)));

        Near.Equal(Math.PI / 2, _sketch.Read(Corpus.Schema(Corpus.Ifc4).Schema).CurveMembers[0].Length, 1e-6);
    }

    [Fact]
    public void Openings_are_found_where_no_bound_is_marked_outer()
    {
        var circle = _sketch.Add($"IFCCIRCLE({_sketch.Axes(2, 1.5)},1.)");
        var round = _sketch.Add($"IFCFACEBOUND({Loop(EdgeOn(circle, (3, 1.5), (3, 1.5)))},.T.)");
        _sketch.Surface(_sketch.Face(round, _sketch.Bound((0, 0, 0), (4, 0, 0), (4, 3, 0), (0, 3, 0))));

        var slab = _sketch.Read().SurfaceMembers[0];

        Near.Equal(12 - Math.PI, slab.Area);
        Assert.Single(slab.Face.Openings);
    }

    [Fact]
    public void The_cells_of_a_meshed_face_add_up()
    {
        _sketch.Slab(_sketch.Bound((4, 0, 0), (6, 0, 0), (4, 3, 0)));

        Near.Equal(15, _sketch.Read().SurfaceMembers[0].Area);
    }

    [Fact]
    public void The_edges_of_a_loop_may_come_in_any_order_and_direction()
    {
        var loop = Loop(_sketch.Edge((0, 0, 0), (4, 0, 0)), _sketch.Edge((0, 3, 0), (4, 3, 0)), _sketch.Edge((0, 0, 0), (0, 3, 0)), _sketch.Edge((4, 3, 0), (4, 0, 0)));
        _sketch.Surface(_sketch.Face(_sketch.Add($"IFCFACEBOUND({loop},.T.)")));

        Near.Equal(12, _sketch.Read().SurfaceMembers[0].Area);
    }

    [Fact]
    public void A_face_on_a_cylinder_is_measured_unrolled()
    {
        var top = _sketch.Add($"IFCEDGECURVE({_sketch.Vertex(0, 2, 3)},{_sketch.Vertex(2, 0, 3)},{_sketch.Add($"IFCCIRCLE({_sketch.Axes(z: 3)},2.)")},.F.)");
        var loop = Loop(EdgeOn(Circle(2), (2, 0), (0, 2)), _sketch.Edge((0, 2, 0), (0, 2, 3)), top, _sketch.Edge((2, 0, 3), (2, 0, 0)));
        _sketch.Surface(_sketch.Add($"IFCFACESURFACE(({_sketch.Add($"IFCFACEOUTERBOUND({loop},.T.)")}),{_sketch.Add($"IFCCYLINDRICALSURFACE({_sketch.Axes()},2.)")},.T.)"));

        var face = _sketch.Read().SurfaceMembers[0].Face;

        Near.Equal(3 * Math.PI, face.Area);
        Assert.Null(face.Plane);
    }

    [Fact]
    public void Items_are_given_in_the_system_of_the_shared_placement()
    {
        var shared = _sketch.Add($"IFCLOCALPLACEMENT($,{_sketch.Axes(10, 0, 0, reference: _sketch.Direction(0, 1, 0))})");
        _sketch.ModelAttributes = $".LOADING_3D.,$,$,$,{shared}";
        _sketch.Node(1, 2, 3);
        _sketch.Placement = shared;
        _sketch.Node(1, 2, 3);
        _sketch.Placement = _sketch.Add($"IFCLOCALPLACEMENT($,{_sketch.Axes()})");
        _sketch.Node(10, 5, 0);

        var model = _sketch.Read();

        Assert.Equal([new Vector3D(1, 2, 3), new Vector3D(1, 2, 3), new Vector3D(5, 0, 0)], model.Nodes.Select(node => node.Position));
        Near.Equal((10, 0, 0), model.Placement.Origin);
    }

    [Fact]
    public void A_chain_of_100000_placements_is_followed_and_a_cycle_is_not()
    {
        var step = _sketch.Axes(z: 0.001);
        _sketch.Node(0, 0, 0);
        for (var link = 0; link < 100_000; link++)
            _sketch.Placement = _sketch.Add($"IFCLOCALPLACEMENT({_sketch.Placement},{step})");
        _sketch.Node(0, 0, 0);
        _sketch.Placement = _sketch.Add($"IFCLOCALPLACEMENT({_sketch.Next},{step})");
        _sketch.Node(0, 0, 0);

        var nodes = _sketch.Read().Nodes;

        Near.Equal((0, 0, 100), nodes[1].Position, 1e-6);
        Assert.Null(nodes[2].Position);
    }

    [Fact]
    public void A_curve_that_contains_itself_gives_no_geometry()
    {
        var segment = _sketch.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#{Sketch.Id(_sketch.Next) + 1})");
        _sketch.Member(EdgeOn(_sketch.Add($"IFCCOMPOSITECURVE(({segment},{segment}),.F.)"), (0, 0), (1, 0)));
        _sketch.Member(_sketch.Add($"IFCORIENTEDEDGE(*,*,{_sketch.Next},.T.)"));

        Assert.Equal([null, null], _sketch.Read().CurveMembers.Select(member => member.Curve));
    }

    private string Circle(double radius) => _sketch.Add($"IFCCIRCLE({_sketch.Axes()},{Sketch.Real(radius)})");

    private string EdgeOn(string curve, (double X, double Y) from, (double X, double Y) to, string sameSense = ".T.") =>
        _sketch.Add($"IFCEDGECURVE({_sketch.Vertex(from.X, from.Y, 0)},{_sketch.Vertex(to.X, to.Y, 0)},{curve},{sameSense})");

    private string Loop(params string[] edges) => _sketch.Add($"IFCEDGELOOP({Sketch.List(Array.ConvertAll(edges, edge => _sketch.Add($"IFCORIENTEDEDGE(*,*,{edge},.T.)")))})");
}
