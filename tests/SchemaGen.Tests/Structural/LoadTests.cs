using SchemaGen.Structural;

namespace SchemaGen.Tests.Analysis;

public class LoadTests
{
    private readonly Sketch _sketch = new();

    [Theory]
    [InlineData("CONST", null, null, -50)]
    [InlineData("SINUS", null, null, -100 / Math.PI)]
    [InlineData("PARABOLA", null, null, -100 / 3.0)]
    [InlineData("CONST", new[] { -10.0 }, "$", -50)]
    [InlineData("LINEAR", new[] { -10.0, -20 }, "((1.),(3.))", -30)]
    [InlineData("POLYGONAL", new[] { 0.0, -10, 0 }, "((0.),(1.),(4.))", -20)]
    [InlineData("EQUIDISTANT", new[] { 0.0, -10, -10 }, "$", -37.5)]
    public void A_line_load_is_summed_by_its_distribution(string distribution, double[]? values, string? locations, double expected)
    {
        var load = values is null ? _sketch.LineLoad(-10) : Configuration(Array.ConvertAll(values, _sketch.LineLoad), locations);
        LoadRafter($"{load},.GLOBAL_COORDS.,$,$,.{distribution}.");

        Near.Equal((0, 0, expected), Resultant());
    }

    [Theory]
    [InlineData(".GLOBAL_COORDS.,$,.PROJECTED_LENGTH.", 0, -40)]
    [InlineData(".LOCAL_COORDS.,$,.TRUE_LENGTH.", 30, -40)]
    public void A_line_load_may_be_projected_or_local(string manner, double x, double z)
    {
        LoadRafter($"{_sketch.LineLoad(-10)},{manner},.CONST.");

        Near.Equal((x, 0, z), Resultant());
    }

    [Fact]
    public void Discrete_forces_add_up()
    {
        LoadRafter($"{Configuration([_sketch.Force(1, 0, 0), _sketch.Force(0, 0, -2)], "((1.),(2.5))")},.GLOBAL_COORDS.,$,$,.DISCRETE.");

        var action = _sketch.Read().Actions[0];

        Near.Equal((1, 0, -2), action.Resultant);
        Near.Equal((2, 0, 1.5), action.SampleForces(1).Last().Position);
    }

    [Theory]
    [InlineData(".GLOBAL_COORDS.,$,.PROJECTED_LENGTH.")]
    [InlineData(".LOCAL_COORDS.,$,.TRUE_LENGTH.")]
    public void Snow_and_pressure_on_an_arch_act_on_its_span(string manner)
    {
        var circle = _sketch.Add($"IFCCIRCLE({_sketch.Axes(axis: _sketch.Direction(0, -1, 0))},5.)");
        var arch = _sketch.Member(_sketch.Add($"IFCEDGECURVE({_sketch.Vertex(4, 0, 3)},{_sketch.Vertex(-4, 0, 3)},{circle},.T.)"));
        _sketch.Case(_sketch.Apply(arch, "IFCSTRUCTURALCURVEACTION", $"{_sketch.LineLoad(-10)},{manner},.CONST."));

        Near.Equal((0, 0, -80), Resultant(), 1e-6);
    }

    [Fact]
    public void An_area_load_leaves_out_the_openings()
    {
        var slab = _sketch.Slab(_sketch.Bound((1, 1, 0), (2, 1, 0), (2, 2, 0), (1, 2, 0)));
        _sketch.Case(_sketch.Apply(slab, "IFCSTRUCTURALPLANARACTION", $"{_sketch.AreaLoad(-10)},.GLOBAL_COORDS.,$,$,.CONST."));

        Near.Equal((0, 0, -110), Resultant());
    }

    [Theory]
    [InlineData(".GLOBAL_COORDS.,$,.PROJECTED_LENGTH.", 0)]
    [InlineData(".LOCAL_COORDS.,$,.TRUE_LENGTH.", 60)]
    public void An_area_load_may_be_projected_or_local(string manner, double x)
    {
        var plane = _sketch.Add($"IFCPLANE({_sketch.Axes(axis: _sketch.Direction(-3, 0, 4))})");
        var roof = _sketch.Surface(_sketch.Add($"IFCFACESURFACE(({_sketch.Bound((0, 0, 0), (4, 0, 3), (4, 2, 3), (0, 2, 0))}),{plane},.T.)"));
        _sketch.Case(_sketch.Apply(roof, "IFCSTRUCTURALPLANARACTION", $"{_sketch.AreaLoad(-10)},{manner},.CONST."));

        Near.Equal((x, 0, -80), Resultant());
    }

    [Fact]
    public void A_bilinear_load_is_the_plane_through_its_values()
    {
        var load = Configuration([_sketch.AreaLoad(0), _sketch.AreaLoad(-8), _sketch.AreaLoad(0)], "((0.,0.),(4.,0.),(0.,3.))");
        _sketch.Case(_sketch.Apply(_sketch.Slab(), "IFCSTRUCTURALSURFACEACTION", $"{load},.GLOBAL_COORDS.,$,$,.BILINEAR."));

        Near.Equal((0, 0, -48), Resultant());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_line_load_on_a_slab_needs_a_line_of_its_own(bool hasLine)
    {
        var line = hasLine ? _sketch.Shape(_sketch.Edge((1, 1, 0), (3, 1, 0))) : "$";
        _sketch.Case(_sketch.Apply(_sketch.Slab(), "IFCSTRUCTURALLINEARACTION", $"{_sketch.LineLoad(-10)},.GLOBAL_COORDS.,$,$,.CONST.", line));

        Assert.Equal(hasLine ? new Vector3D(0, 0, -20) : null, Resultant());
    }

    [Fact]
    public void An_unreadable_load_leaves_its_case_without_a_resultant()
    {
        var node = _sketch.Node(0, 0, 0);
        _sketch.Case(_sketch.PointAction(node, -1), _sketch.Apply(node, "IFCSTRUCTURALPOINTACTION", $"{_sketch.Add("IFCSTRUCTURALLOADSINGLEFORCE($,'x',$,$,$,$,$)")},.GLOBAL_COORDS.,$"));

        Assert.Null(Resultant());
    }

    [Fact]
    public void Factors_multiply_down_the_levels_and_add_up_across_them()
    {
        var loadCase = _sketch.CaseWith("2.", "$", _sketch.Group("LOAD_GROUP", "0.5", _sketch.PointAction(_sketch.Node(0, 0, 0), -10)));
        var inner = _sketch.Group("LOAD_COMBINATION", "3.", loadCase);
        var outer = _sketch.Group("LOAD_COMBINATION", "10.", _sketch.Group("LOAD_GROUP", "1.5", loadCase));
        _sketch.HoldBy(outer, -1, inner);

        var model = _sketch.Read();

        Near.Equal((0, 0, -5), model.LoadCases[0].Resultant);
        Assert.Equal(0.5, Assert.Single(model.LoadCases[0].Actions).Factor);
        Assert.Equal(10 * (1.5 * 2 - 3 * 2), Assert.Single(model.Combinations[1].Factors).Factor);
        Near.Equal((0, 0, 150), model.Combinations[1].Resultant);
    }

    [Fact]
    public void A_nest_of_100000_groups_is_resolved()
    {
        var group = _sketch.Case(_sketch.PointAction(_sketch.Node(0, 0, 0), -1));
        for (var level = 0; level < 100_000; level++)
            group = _sketch.Group(level % 2 == 0 ? "LOAD_GROUP" : "LOAD_COMBINATION", "$", group);

        Assert.Equal(50_000, _sketch.Read().Combinations.Reverse().Sum(combination => combination.Factors.Single().Factor));
    }

    [Fact]
    public void Groups_that_share_their_contents_are_walked_once()
    {
        var group = _sketch.Case(_sketch.PointAction(_sketch.Node(0, 0, 0), -1));
        for (var level = 0; level < 60; level++)
            group = _sketch.Group("LOAD_GROUP", "$", _sketch.Group("LOAD_GROUP", "$", group), _sketch.Group("LOAD_GROUP", "$", group));
        _sketch.Group("LOAD_COMBINATION", "$", group);

        Assert.Equal(Math.Pow(2, 60), _sketch.Read().Combinations[0].Factors[0].Factor);
    }

    [Fact]
    public void A_combination_on_a_cycle_is_incomplete()
    {
        var combination = _sketch.Group("LOAD_COMBINATION", "$", _sketch.Case(_sketch.PointAction(_sketch.Node(0, 0, 0), -1)));
        _sketch.Holding(combination, _sketch.Group("LOAD_COMBINATION", "$", combination));

        var read = _sketch.Read().Combinations[0];

        Assert.Equal((false, null, 1), (read.IsComplete, read.Resultant, read.Factors.Count));
    }

    [Fact]
    public void Of_several_models_each_has_the_loads_on_its_own_items()
    {
        var first = _sketch.PointAction(_sketch.Node(0, 0, 0), -1);
        _sketch.CloseModel();
        var second = _sketch.PointAction(_sketch.Node(0, 0, 0), -2);
        _sketch.Case(first, second);
        _sketch.Group("LOAD_COMBINATION", "$", _sketch.Case(second));

        var structure = StructuralModel.Read(_sketch.Load());

        Assert.Equal([[-1.0], [-2.0, -2.0]], structure.Models.Select(model => model.LoadCases.Select(loadCase => loadCase.Resultant.Value.Z).ToArray()));
        Assert.Equal([0, 1], structure.Models.Select(model => model.Combinations.Count));
        Assert.Null(structure.Unassigned);
    }

    private string Configuration(string[] values, string locations) => _sketch.Add($"IFCSTRUCTURALLOADCONFIGURATION($,{Sketch.List(values)},{locations})");

    /// <summary>Loads a member that spans 4 and rises 3.</summary>
    private void LoadRafter(string attributes) => _sketch.Case(_sketch.Apply(_sketch.Member(_sketch.Edge((0, 0, 0), (4, 0, 3))), "IFCSTRUCTURALCURVEACTION", attributes));

    private Vector3D? Resultant() => Assert.Single(_sketch.Read().LoadCases).Resultant;
}
