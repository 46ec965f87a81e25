using System.Text.Json;
using SchemaGen.Cli.Hosting;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Reports.Html;

/// <summary>What the 3D view draws of one analysis model, turned as the world is, so that Z is up.</summary>
internal sealed class SceneData(Utf8JsonWriter json, AnalysisModel model)
{
    private const int ArrowsAcrossModel = 14;

    private readonly Frame _world = model.Placement ?? Frame.Identity;

    // The view computes in single precision, so it gets coordinates near zero.
    private readonly Vector3D _origin = model.Items.First(item => item.Shape is not null).Shape!.Points[0];

    public void Write()
    {
        var size = model.Items.SelectMany(item => item.Shape?.Points ?? []).Max(_origin.DistanceTo);
        json.WriteString("name", model.Source is null ? "In no analysis model" : string.IsNullOrWhiteSpace(model.Name) ? $"Model #{model.Id}" : model.Name);
        WriteNumbers("axes", [_world.X, _world.Y, _world.Z]);
        json.WriteObjects("items", model.Items, WriteItem);
        json.WriteObjects("actions", model.Actions, action => WriteAction(action, size / ArrowsAcrossModel));
        json.WriteObjects("cases", model.LoadCases, loadCase =>
        {
            json.WriteString("name", string.IsNullOrWhiteSpace(loadCase.Name) ? $"Case #{loadCase.Id}" : loadCase.Name);
            json.WriteString("summary", ItemFacts.Summary(loadCase));
            json.WriteObjects("actions", loadCase.Actions.Where(action => double.IsFinite(action.Factor)), action =>
            {
                json.WriteString("id", $"{action.Load.Id}");
                json.WriteNumber("factor", action.Factor);
            });
        });
    }

    private void WriteItem(StructuralItem item)
    {
        json.WriteString("id", $"{item.Id}");
        json.WriteString("name", item.Name);
        json.WriteString("kind", ItemFacts.Kind(item));
        json.WriteStrings("facts", ItemFacts.Of(item));
        if (item is Connection { IsSupported: true, Support: { } support })
            json.WriteString("support", ItemFacts.IsClamped(support) ? "fixed" : "pinned");
        if (item.Shape is Face face)
        {
            WriteLoops("outlines", face.Outlines);
            WriteLoops("openings", face.Openings);
        }
        else if (item.Shape is { } shape)
        {
            WriteNumbers("points", shape.Points.Select(InView));
        }

        if (item is Member { Shape: Curve curve })
            WriteEccentricities(item, curve);
    }

    private void WriteEccentricities(StructuralItem member, Curve curve)
    {
        var nodes = member.Joints.Where(joint => joint.IsEccentric).Select(joint => (joint.Connection as Node)?.Position).OfType<Vector3D>().ToList();
        if (nodes.Count > 0)
            WriteNumbers("offsets", nodes.SelectMany(node => new[] { node, curve.PointAt(curve.StationOf(node)) }).Select(InView));
    }

    private void WriteAction(Activity action, double spacing)
    {
        var samples = action.SampleForces(spacing).ToList();
        json.WriteString("id", $"{action.Id}");
        json.WriteString("unit", samples.FirstOrDefault().Kind switch { LoadKind.LinearForce => "N/m", LoadKind.PlanarForce => "N/m²", _ => "N" });
        WriteNumbers("points", samples.Select(sample => InView(sample.Position)));
        WriteNumbers("forces", samples.Select(sample => _world.VectorToOuter(sample.Force)));
    }

    private Vector3D InView(Vector3D point) => _world.VectorToOuter(point - _origin);

    private void WriteLoops(string name, IReadOnlyList<Curve> loops) =>
        json.WriteObjects(name, loops, loop => WriteNumbers("points", loop.Points.SkipLast(1).Select(InView)));

    private void WriteNumbers(string name, IEnumerable<Vector3D> vectors)
    {
        json.WriteStartArray(name);
        foreach (var vector in vectors)
        {
            foreach (var number in (ReadOnlySpan<double>)[vector.X, vector.Y, vector.Z])
                json.WriteNumberValue(double.IsNaN(number) ? 0 : Math.Round(Math.Clamp(number, -1e12, 1e12), 5));
        }

        json.WriteEndArray();
    }
}
