using SchemaGen.Structural;

namespace SchemaGen.Tests.Analysis;

/// <summary>For each check, a model that trips it and one that nearly does.</summary>
public class AnalysisCheckTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void The_sample_is_clean()
    {
        var report = Ifc4.Load(Repository.File("samples/portal-frame.ifc")).Validate(AnalysisChecks.Instance);

        Assert.Empty(report.Findings);
    }

    [Theory]
    [InlineData(0.00009, "1.E-5", true)]
    [InlineData(0.00011, "1.E-5", false)]
    [InlineData(0.0009, "0.001", true)]
    public void ZeroLengthMember_on_a_curve(double length, string precision, bool trips)
    {
        _sketch.Precision = precision;

        Expect("ZeroLengthMember", trips, _sketch.Cantilever((0, 0, 0), (length, 0, 0)), Severity.Error);
    }

    [Theory]
    [InlineData(0.00009, true)]
    [InlineData(0.00011, false)]
    public void ZeroLengthMember_on_a_surface(double width, bool trips) =>
        Expect("ZeroLengthMember", trips, _sketch.Surface(_sketch.Face(_sketch.Bound((0, 0, 0), (5, 0, 0), (5, width, 0), (0, width, 0)))), Severity.Error);

    [Theory]
    [InlineData(0.00011, true)]
    [InlineData(0.00009, false)]
    public void NonPlanarSurface(double lift, bool trips) =>
        Expect("NonPlanarSurface", trips, _sketch.Surface(_sketch.Face(_sketch.Bound((0, 0, 0), (4, 0, 0), (4, 3, lift), (0, 3, 0)))), Severity.Error);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void LoadGroupCycle(bool trips)
    {
        var inner = _sketch.Group("LOAD_GROUP", "$");
        var middle = _sketch.Group("LOAD_GROUP", "$", inner);
        _sketch.Case(middle, inner);
        if (trips)
            _sketch.Holding(inner, middle);

        Assert.Equal(trips ? [Sketch.Id(inner), Sketch.Id(middle)] : [], Findings("LoadGroupCycle").Select(finding => finding.Instance.Value));
    }

    [Theory]
    [InlineData(2, 0.00011, true)]
    [InlineData(2, 0.00009, false)]
    [InlineData(4.001, 0, true)]
    public void NodeOffMember_on_a_line(double x, double y, bool trips)
    {
        var node = _sketch.Node(x, y, 0);
        _sketch.Join(_sketch.Cantilever((0, 0, 0), (4, 0, 0)), node);

        Expect("NodeOffMember", trips, node);
    }

    [Theory]
    [InlineData(1.00011, true)]
    [InlineData(1.00009, false)]
    public void NodeOffMember_on_an_arc(double scale, bool trips)
    {
        var arc = _sketch.Add($"IFCEDGECURVE({_sketch.Vertex(1, 0, 0)},{_sketch.Vertex(-1, 0, 0)},{_sketch.Add($"IFCCIRCLE({_sketch.Axes()},1.)")},.T.)");
        var node = _sketch.Node(0.6 * scale, 0.8 * scale, 0);
        _sketch.Join(_sketch.Member(arc), node);

        Expect("NodeOffMember", trips, node);
    }

    [Theory]
    [InlineData(1.5, 0, true)]
    [InlineData(2, 0, false)]
    [InlineData(3, 0, false)]
    [InlineData(3, 0.001, true)]
    public void NodeOffMember_on_a_slab_with_an_opening(double x, double z, bool trips)
    {
        var node = _sketch.Node(x, 1.5, z);
        _sketch.Join(_sketch.Slab(_sketch.Bound((1, 1, 0), (2, 1, 0), (2, 2, 0), (1, 2, 0))), node);

        Expect("NodeOffMember", trips, node);
    }

    [Fact]
    public void NodeOffMember_does_not_follow_from_a_misplaced_plane()
    {
        _sketch.Join(_sketch.Surface(_sketch.Face(_sketch.Bound((0, 0, 3), (4, 0, 3), (4, 3, 3), (0, 3, 3)))), _sketch.Node(1, 1, 3));

        Assert.Empty(Findings("NodeOffMember"));
    }

    [Theory]
    [InlineData(-0.01, true)]
    [InlineData(0, false)]
    public void NodeOffMember_for_a_line_that_runs_past_a_slab(double y, bool trips)
    {
        var line = _sketch.Item("IFCSTRUCTURALCURVECONNECTION", _sketch.Edge((0, 0, 0), (9, y, 0)), $"$,{_sketch.Direction(0, 0, 1)}");
        _sketch.Join(_sketch.Slab(), line);

        Expect("NodeOffMember", trips, line);
    }

    [Theory]
    [InlineData("0.", true)]
    [InlineData("0.5", false)]
    public void NodeOffMember_is_excused_by_an_eccentricity_that_is_not_zero(string eccentricity, bool trips)
    {
        var node = _sketch.Node(4.5, 0, 0);
        _sketch.JoinEccentrically(_sketch.Cantilever((0, 0, 0), (4, 0, 0)), node, $"IFCCONNECTIONPOINTECCENTRICITY({_sketch.Point(4, 0, 0)},$,{eccentricity},$,$)");

        Expect("NodeOffMember", trips, node);
    }

    [Theory]
    [InlineData(0.00009, true)]
    [InlineData(0.00011, false)]
    public void CoincidentNodes_are_reported_once(double gap, bool trips)
    {
        var first = _sketch.Node(0.00095, 0, 0);
        _sketch.Node(0.00095 + gap, 0, 0);
        _sketch.Node(0.00095 + 2 * gap, 0, 0);

        Expect("CoincidentNodes", trips, first);
    }

    [Fact]
    public void CoincidentNodes_passes_those_that_a_member_joins_and_those_of_other_models()
    {
        var member = _sketch.Cantilever((0, 0, 0), (4, 0, 0));
        _sketch.Join(member, _sketch.Node(0, 0, 0));
        _sketch.CloseModel();
        _sketch.Node(0, 0, 0);

        Assert.Empty(Findings("CoincidentNodes"));
    }

    [Theory]
    [InlineData("IFCBOOLEAN(.F.)", true)]
    [InlineData("IFCLINEARSTIFFNESSMEASURE(0.)", true)]
    [InlineData("IFCLINEARSTIFFNESSMEASURE(1.)", false)]
    public void UnsupportedPart_is_reported_once(string stiffness, bool trips)
    {
        _sketch.Cantilever((0, 9, 0), (4, 9, 0));
        var (first, second) = (_sketch.Member(_sketch.Edge((0, 0, 0), (4, 0, 0))), _sketch.Member(_sketch.Edge((4, 0, 0), (8, 0, 0))));
        var between = _sketch.Node(4, 0, 0);
        _sketch.Join(first, between);
        _sketch.Join(second, between);
        _sketch.Join(second, _sketch.Node(8, 0, 0, $"IFCBOUNDARYNODECONDITION($,$,$,{stiffness},$,$,$)"));

        Expect("UnsupportedPart", trips, first);
    }

    [Theory]
    [InlineData(0.001, true)]
    [InlineData(0, false)]
    public void UnsupportedPart_lets_a_line_rest_on_a_node_at_its_end(double gap, bool trips)
    {
        var slab = _sketch.Slab();
        _sketch.Join(slab, _sketch.Item("IFCSTRUCTURALCURVECONNECTION", _sketch.Edge((0, 0, 0), (4, 0, 0)), $"$,{_sketch.Direction(0, 0, 1)}"));
        _sketch.Node(0, 0, -gap, Sketch.Fixed);

        Expect("UnsupportedPart", trips, slab);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ItemOutsideModel_passes_the_part_of_a_varying_member(bool trips)
    {
        var whole = _sketch.Item("IFCSTRUCTURALCURVEMEMBERVARYING", _sketch.Edge((0, 0, 0), (4, 0, 0)), $".RIGID_JOINED_MEMBER.,{_sketch.Direction(0, 0, 1)}");
        var part = _sketch.Member(_sketch.Edge((0, 0, 0), (2, 0, 0)));
        _sketch.Items.Remove(part);
        if (!trips)
            _sketch.Root("IFCRELAGGREGATES", $"{whole},({part})");

        Expect("ItemOutsideModel", trips, part);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ActionWithoutItem_passes_an_action_on_a_building_element(bool trips) =>
        Expect("ActionWithoutItem", trips, _sketch.PointAction(trips ? null : _sketch.Root("IFCBEAM", "$,$,$,$,$"), -1));

    [Theory]
    [InlineData("LOAD_COMBINATION", true)]
    [InlineData("LOAD_CASE", false)]
    public void ActionInNoLoadCase(string outerType, bool trips)
    {
        var action = _sketch.PointAction(_sketch.Node(0, 0, 0), -1);
        _sketch.Group(outerType, "$", _sketch.Group("LOAD_GROUP", "$", action));

        Expect("ActionInNoLoadCase", trips, action);
    }

    [Theory]
    [InlineData("IN_PLANE_LOADING_2D", false, true)]
    [InlineData("OUT_PLANE_LOADING_2D", false, true)]
    [InlineData("IN_PLANE_LOADING_2D", true, false)]
    [InlineData("LOADING_3D", false, false)]
    public void PlaneMissing(string type, bool hasPlane, bool trips)
    {
        _sketch.ModelAttributes = $".{type}.,{(hasPlane ? _sketch.Axes() : "$")},$,$,$";

        Expect("PlaneMissing", trips, _sketch.CloseModel());
    }

    [Theory]
    [InlineData(0.00011, true)]
    [InlineData(0.00009, false)]
    public void OutOfPlane(double y, bool trips)
    {
        _sketch.ModelAttributes = $".IN_PLANE_LOADING_2D.,{_sketch.Axes(axis: _sketch.Direction(0, -1, 0))},$,$,$";

        Expect("OutOfPlane", trips, _sketch.Cantilever((0, 0, 0), (4, y, 3)));
    }

    [Theory]
    [InlineData(0, -1, "LENGTHUNIT")]
    [InlineData(1, -1, "FORCEUNIT")]
    [InlineData(1, 0, null)]
    [InlineData(null, -1, null)]
    public void UnitMissing(int? removed, double load, string? missing)
    {
        if (removed is { } index)
            _sketch.Units.RemoveAt(index);
        _sketch.Apply(_sketch.Cantilever((0, 0, 0), (4, 0, 0)), "IFCSTRUCTURALLINEARACTION", $"{_sketch.LineLoad(load)},.GLOBAL_COORDS.,$,$,.CONST.");

        Assert.Equal(missing is null ? [] : [missing], Findings("UnitMissing").Select(finding => finding.Detail.Split(' ')[1]));
    }

    [Theory]
    [InlineData(989, true)]
    [InlineData(991, false)]
    [InlineData(-1000, true)]
    public void Equilibrium(double reaction, bool trips) => Expect("Equilibrium", trips, Analysed(reaction, "(0.,0.,0.)"));

    [Fact]
    public void Equilibrium_is_unchecked_under_self_weight()
    {
        Analysed(5000, "(0.,0.,-1.)");

        ExpectUnchecked("Equilibrium");
    }

    [Fact]
    public void A_member_with_a_dangling_vertex_is_unchecked()
    {
        _sketch.Member(_sketch.Add($"IFCEDGE({_sketch.Vertex(0, 0, 0)},#999999)"));

        ExpectUnchecked("ZeroLengthMember");
    }

    [Fact]
    public void A_surface_outside_the_partial_schema_is_unchecked()
    {
        var surface = _sketch.Add($"IFCSPHERICALSURFACE({_sketch.Axes()},1.)");
        _sketch.Surface(_sketch.Add($"IFCFACESURFACE(({_sketch.Bound((0, 0, 0), (4, 0, 0), (4, 3, 1), (0, 3, 0))}),{surface},.T.)"));

        ExpectUnchecked("NonPlanarSurface");
    }

    [Fact]
    public void An_unreadable_support_is_unchecked()
    {
        _sketch.Join(_sketch.Member(_sketch.Edge((0, 0, 0), (4, 0, 0))), _sketch.Node(0, 0, 0, "IFCBOUNDARYNODECONDITION($,'stiff',$,$,$,$,$)"));

        ExpectUnchecked("UnsupportedPart");
    }

    [Fact]
    public void An_action_on_a_dangling_item_is_unchecked()
    {
        _sketch.PointAction("#999999", -1);

        ExpectUnchecked("ActionWithoutItem");
    }

    private string Analysed(double reaction, string selfWeight)
    {
        var (support, tip) = (_sketch.Node(0, 0, 0, Sketch.Fixed), _sketch.Node(4, 0, 0));
        var results = _sketch.Root("IFCSTRUCTURALRESULTGROUP", $"$,.FIRST_ORDER_THEORY.,{_sketch.CaseWith("$", selfWeight, _sketch.PointAction(tip, -1000))},.T.");
        return _sketch.Holding(results, _sketch.Apply(support, "IFCSTRUCTURALPOINTREACTION", $"{_sketch.Force(0, 0, reaction)},.GLOBAL_COORDS."));
    }

    private List<Finding> Findings(string rule)
    {
        var report = _sketch.Check();
        Assert.DoesNotContain(report.UncheckedRules, skipped => skipped.Rule == rule);
        return [.. report.Findings.Where(finding => finding.Rule == rule)];
    }

    private void Expect(string rule, bool trips, string instance, Severity severity = Severity.Warning) => Assert.Equal(
        trips ? [(Sketch.Id(instance), severity, FindingKind.Analysis)] : [],
        Findings(rule).Select(finding => (finding.Instance.Value, finding.Severity, finding.Kind)));

    private void ExpectUnchecked(string rule)
    {
        var report = _sketch.Check();
        Assert.DoesNotContain(report.Findings, finding => finding.Rule == rule);
        Assert.Equal(1, Assert.Single(report.UncheckedRules, skipped => skipped.Rule == rule).Instances);
    }
}
