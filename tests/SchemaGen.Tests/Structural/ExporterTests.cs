using SchemaGen.Structural;

namespace SchemaGen.Tests.Analysis;

/// <summary>The corpus's analysis models, under their official schemas.</summary>
public class ExporterTests
{
    public static TheoryData<string> Files => Corpus.Files("structural", "*.ifc");

    [SkippableTheory]
    [MemberData(nameof(Files))]
    public void Every_item_is_read_with_its_geometry(string path)
    {
        var expected = File.ReadLines(Corpus.File("structural/expected.tsv")).Select(line => line.Split('\t')).Single(row => row[0] == Path.GetFileName(path));

        var structure = StructuralModel.Read(Corpus.Load(path));
        var model = Assert.Single(structure.Models);

        Assert.Equal(expected[2..6].Select(int.Parse), [model.CurveMembers.Count, model.SurfaceMembers.Count, model.Nodes.Count, model.CurveConnections.Count]);

        // That file's group #832 leaves out its surface connection.
        Assert.Equal(path.Contains("bottom-slab", StringComparison.Ordinal) ? [427] : null, structure.Unassigned?.Items.Select(item => item.Id));
        Assert.All(model.Items, item => Assert.NotNull(item.Shape));
        Assert.All(model.LoadCases, loadCase => Assert.NotNull(loadCase.Resultant));
    }

    [SkippableTheory]
    [InlineData("bsi-ifc4-curve-member-revised")]
    [InlineData("bsi-ifc4x3-curve-member")]
    public void Inches_and_pounds_become_metres_and_newtons(string name)
    {
        var model = Read(name);

        Near.Equal(4.8768, model.CurveMembers.Single(member => member.Id == 296).Length);
        Assert.Equal([236, 271], model.Nodes.Where(node => node.IsSupported).Select(node => node.Id));
        Near.Equal((0, 0, -42702.9), model.LoadCases.Single(loadCase => loadCase.Id == 312).Resultant, 0.05);
        Near.Equal((0, 0, 42702.9), model.Results[0].SupportResultant, 0.5);
        Near.Equal(170 * Math.Pow(0.0254, 4), model.Sections[0].InertiaY);
        Assert.Empty(AnalysisFindings(name));
    }

    [SkippableFact]
    public void Rfem_has_its_factors_on_a_group_around_each_case()
    {
        const string Name = "rfem6-ifc4-frame-load-combinations.transcribed";
        var model = Read(Name);

        Assert.Equal([(388, 1.5), (400, 0.9)], Factors(model, 417));
        Assert.Equal([new Vector3D(0, 0, 90_000), new Vector3D(14_000, 0, 0), new Vector3D(0, 30_000, 0)], model.LoadCases.Select(loadCase => Rounded(loadCase.Resultant.Value)));
        Assert.All(model.SurfaceMembers, slab => Near.Equal(30, slab.Area, 1e-6));
        Assert.All(model.SurfaceMembers, slab => Near.Equal(-3.5, slab.Face.Points[0].Z, 1e-6));
        Assert.Empty(AnalysisFindings(Name));
    }

    [SkippableTheory]
    [InlineData("rfem6-ifc4-slab-wall-eccentric.transcribed")]
    [InlineData("ifcopenshell-ifc4-slab-wall-eccentric")]
    public void Two_exporters_agree_on_an_eccentric_hinge(string name)
    {
        var joints = Read(name).CurveMembers.SelectMany(member => member.Joints).Where(joint => joint.IsEccentric).ToList();

        Assert.Equal([new Vector3D(0.15, 0, 0), new Vector3D(0.15, 0, 0)], joints.Select(joint => joint.Eccentricity));
        Assert.Equal((RestraintKind.Fixed, RestraintKind.Free), (joints[0].Release.RotationX.Kind, joints[0].Release.RotationY.Kind));
    }

    [SkippableFact]
    public void Both_exports_of_the_small_building_give_the_same_structure()
    {
        var (older, newer) = (Read("etabs17-ifc2x3-building-small"), Read("etabs17-ifc4-building-small"));

        Assert.Equal(newer.Nodes.Select(node => (node.Name, node.Position, node.Support)), older.Nodes.Select(node => (node.Name, node.Position, node.Support)));
        Assert.Equal(newer.CurveMembers.Select(Describe), older.CurveMembers.Select(Describe));
        Assert.Equal(newer.SurfaceMembers.Select(slab => (slab.Name, slab.Area, slab.Thickness)), older.SurfaceMembers.Select(slab => (slab.Name, slab.Area, slab.Thickness)));
        Assert.Equal(newer.LoadCases.Select(loadCase => loadCase.Resultant), older.LoadCases.Select(loadCase => loadCase.Resultant));
        Near.Equal(0.45 * 0.45, older.Sections.Single(section => section.Name == "ConcCol").Area);

        static string Describe(CurveMember member) => string.Join(' ', [
            member.Name, member.Curve.Start, member.Curve.End, Rounded(member.Axes.Z), member.Section.Name, member.Material.YoungModulus,
            .. member.Nodes.Select(node => node.Name), .. member.Joints.Select(joint => joint.Eccentricity)]);
    }

    [SkippableFact]
    public void Etabs_has_its_factors_on_the_relationship() => Assert.Equal([(100, 1.4), (102, 1.6), (104, 1.4)], Factors(Read("etabs17-ifc4-building-large"), 112));

    [SkippableFact]
    public void AxisVM_has_its_factors_in_properties_and_marks_self_weight_with_abstract_actions()
    {
        var model = Read("axisvm12-ifc2x3-steel-frame");

        Assert.Equal([(5183, 1), (5184, 1), (5186, 1.5)], Factors(model, 5360));
        Assert.True(model.LoadCases[0].HasSelfWeight);
        Near.Equal((0, 0, 0), model.LoadCases[0].Resultant);
        Near.Equal((0, 0, -3000 * ((Curve)Action(5568).Shape).Length), Action(5568).Resultant, 1e-6);
        Near.Equal(0.75, ((Curve)Action(6293).Item.Shape).StationOf(Action(6293).Shape.Points[0]));
        Assert.DoesNotContain(model.CurveMembers.SelectMany(member => member.Joints), joint => joint.IsEccentric);

        Activity Action(long id) => model.Actions.Single(action => action.Id == id);
    }

    [SkippableFact]
    public void AxisVM_has_meshed_faces_and_a_condition_on_every_node()
    {
        var model = Read("axisvm12-ifc2x3-slab-on-columns");

        Near.Equal(100, model.SurfaceMembers[0].Area, 1e-6);
        Assert.Equal(8, model.Nodes.Count(node => node.Support.Z.Kind == RestraintKind.Fixed));
        Assert.Equal(8, model.Nodes.Count(node => node.IsSupported));
        Near.Equal((0, 0, -100_000), model.LoadCases[0].Resultant);

        // Each support is written a second time, at the foot of its column and joined to nothing.
        Assert.Equal(
            ["CoincidentNodes 183", "CoincidentNodes 212", "CoincidentNodes 241", "CoincidentNodes 270"],
            AnalysisFindings("axisvm12-ifc2x3-slab-on-columns").Select(finding => $"{finding.Rule} {finding.Instance}"));
    }

    private static AnalysisModel Read(string name) => Assert.Single(StructuralModel.Read(Corpus.Load($"structural/{name}.ifc")).Models);

    private static IEnumerable<Finding> AnalysisFindings(string name) =>
        Corpus.Load($"structural/{name}.ifc").Validate(AnalysisChecks.Instance).Findings.Where(finding => finding.Kind == FindingKind.Analysis);

    private static IEnumerable<(long, double)> Factors(AnalysisModel model, long id) =>
        model.Combinations.Single(combination => combination.Id == id).Factors.Select(part => (part.Load.Id, Math.Round(part.Factor, 6)));

    private static Vector3D Rounded(Vector3D vector) => new(Math.Round(vector.X, 3), Math.Round(vector.Y, 3), Math.Round(vector.Z, 3));
}
