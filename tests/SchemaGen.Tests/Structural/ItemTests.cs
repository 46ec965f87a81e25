using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Structural;

namespace SchemaGen.Tests.Analysis;

public class ItemTests
{
    private static readonly string Frame = Repository.File("samples/portal-frame.ifc");

    private readonly Sketch _sketch = new();

    [Fact]
    public void The_sample_has_its_members_sections_and_materials()
    {
        var model = Assert.Single(StructuralModel.Read(Ifc4.Load(Frame)).Models);
        var column = model.CurveMembers[0];

        Assert.Equal([4, 6, 4], model.CurveMembers.Select(member => member.Length));
        Assert.Equal([true, false, false, true], model.Nodes.Select(node => node.IsSupported));
        Assert.Equal(["Left foot", "Left eave"], column.Nodes.Select(node => node.Name));
        Assert.Equal(new Frame(default, new(0, 0, 1), new(0, -1, 0), new(1, 0, 0)), column.Axes);
        Assert.Equal(("HEB 200", 0.009), (column.Section.Name, column.Section.Dimensions.Single(size => size.Key == "WebThickness").Value));
        Assert.Equal(("S355", 2.1e11, 0.3, 7850), (column.Material.Name, column.Material.YoungModulus, column.Material.PoissonRatio, column.Material.Density));
    }

    [Fact]
    public void Units_that_are_not_declared_are_derived()
    {
        _sketch.Units.Clear();
        _sketch.Units.AddRange([_sketch.Add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)"), _sketch.Add("IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.)")]);
        _sketch.Node(1500, 0, 0, "IFCBOUNDARYNODECONDITION($,IFCLINEARSTIFFNESSMEASURE(2.),IFCBOOLEAN(.F.),IFCBOOLEAN(.T.),$,$,$)");

        var node = _sketch.Read().Nodes[0];

        Near.Equal((1.5, 0, 0), node.Position);
        Assert.Equal(new Restraints(new(RestraintKind.Spring, 2e6), new(RestraintKind.Free), new(RestraintKind.Fixed), default, default, default), node.Support);
    }

    [Fact]
    public void A_unit_that_is_defined_by_itself_gives_no_value()
    {
        var factor = _sketch.Add($"IFCMEASUREWITHUNIT(IFCFORCEMEASURE(2.),#{Sketch.Id(_sketch.Next) + 1})");
        _sketch.Units[1] = _sketch.Add($"IFCCONVERSIONBASEDUNIT($,.FORCEUNIT.,'loop',{factor})");
        _sketch.Case(_sketch.PointAction(_sketch.Node(0, 0, 0), -5));

        Assert.Null(_sketch.Read().LoadCases[0].Resultant);
    }

    [Theory]
    [InlineData("along the member")]
    [InlineData("along the placement")]
    [InlineData("two vertices")]
    [InlineData("two local points")]
    public void An_eccentricity_leads_from_the_member_to_the_node_however_it_is_written(string form)
    {
        var member = _sketch.Member(_sketch.Edge((1, 1, 0), (1, 1, 3)), _sketch.Direction(1, 0, 0));
        _sketch.JoinEccentrically(member, _sketch.Node(1, 1, 3.25), form switch
        {
            "along the member" => $"IFCCONNECTIONPOINTECCENTRICITY({_sketch.Point(3, 0, 0)},$,0.25,$,$)",
            "along the placement" => $"IFCCONNECTIONPOINTECCENTRICITY({_sketch.Point(1, 1, 3)},$,0.,0.,0.25)",
            "two vertices" => $"IFCCONNECTIONPOINTGEOMETRY({_sketch.Vertex(1, 1, 3)},{_sketch.Vertex(1, 1, 3.25)})",
            _ => $"IFCCONNECTIONPOINTGEOMETRY({_sketch.Point(-0.25, 0, 0)},{_sketch.Point(0, 0, 0)})",
        });

        Near.Equal((0.25, 0, 0), _sketch.Read().CurveMembers[0].Joints[0].Eccentricity);
    }

    [Fact]
    public void A_surface_with_no_thickness_takes_that_of_its_layers()
    {
        var slab = _sketch.Item("IFCSTRUCTURALSURFACEMEMBER", _sketch.Face(_sketch.Bound((0, 0, 0), (1, 0, 0), (0, 1, 0))), ".SHELL.,$");
        string Layer(string material, string thickness) => _sketch.Add($"IFCMATERIALLAYER({_sketch.Add($"IFCMATERIAL('{material}',$,$)")},{thickness},$,$,$,$,$)");
        _sketch.Root("IFCRELASSOCIATESMATERIAL", $"({slab}),{_sketch.Add($"IFCMATERIALLAYERSET(({Layer("Screed", "0.05")},{Layer("Concrete", "0.2")}),$,$)")}");

        var member = _sketch.Read().SurfaceMembers[0];

        Assert.Equal((0.25, "Concrete"), (member.Thickness, member.Material.Name));
    }

    [Fact]
    public void A_whole_model_lists_the_items_of_its_parts()
    {
        var node = _sketch.Node(0, 0, 0);
        var part = _sketch.CloseModel();
        _sketch.Root("IFCRELAGGREGATES", $"{_sketch.CloseModel()},({part})");

        var models = StructuralModel.Read(_sketch.Load()).Models;

        Assert.Same(models[1], models[0].PartOf);
        Assert.All(models, model => Assert.Equal(Sketch.Id(node), Assert.Single(model.Nodes).Id));
    }

    [Fact]
    public void One_dangling_reference_does_not_empty_a_model()
    {
        _sketch.Node(0, 0, 0);
        _sketch.Items.Add("#999999");

        Assert.Single(_sketch.Read().Nodes);
    }

    [Fact]
    public void No_missing_record_and_no_wrong_reference_makes_reading_throw()
    {
        var text = File.ReadAllText(Frame);
        var records = Regex.Matches(text, @"^#\d+=.*\n", RegexOptions.Multiline);
        var references = Regex.Matches(text, @"(?<=[(,])#\d+");
        var random = new Random(1);
        var damaged = records.Select(record => text.Remove(record.Index, record.Length))
            .Concat(references.Select(reference => text.Remove(reference.Index, reference.Length).Insert(reference.Index, references[random.Next(references.Count)].Value)));

        Assert.All(damaged, copy =>
        {
            var report = Model.Load(Ifc4.Schema, new MemoryStream(Encoding.UTF8.GetBytes(copy))).Validate(AnalysisChecks.Instance);
            Assert.DoesNotContain(report.Findings, finding => finding.Rule == "NonPlanarSurface");
        });
    }
}
