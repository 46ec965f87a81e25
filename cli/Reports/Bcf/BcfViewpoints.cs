using System.Xml.Linq;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Reports.Bcf;

/// <summary>Selects the elements of a topic, and aims a camera at those that are structural items.</summary>
internal sealed class BcfViewpoints(Model? model)
{
    private const double FieldOfView = 60;

    // From the front, the right and above.
    private static readonly Vector3D Direction = new(-1 / 3.0, 2 / 3.0, -2 / 3.0);
    private static readonly Vector3D Up = new Vector3D(-2, 4, 5) / Math.Sqrt(45);

    private readonly AffectedProducts? _affected = model is null ? null : new(model);

    private ILookup<Entity, Vector3D> PointsInWorld => field ??= (
        from analysisModel in StructuralModel.Read(model!).ModelsAndUnassigned
        from item in analysisModel.Items
        from point in item.Shape?.Points ?? []
        select (item.Source, Point: (analysisModel.Placement ?? Frame.Identity).PointToOuter(point))).ToLookup(found => found.Source, found => found.Point);

    /// <summary>Null where no finding leads to anything with a GlobalId.</summary>
    public XElement? Of(BcfTopic topic)
    {
        var products = topic.Findings.SelectMany(finding => _affected?.Of(finding) ?? []).Distinct().ToList();
        var globalIds = topic.Findings.Select(finding => finding.GlobalId).Concat(products.Select(product => product.GetValue("GlobalId").AsString()))
            .Where(BcfTopic.IsGlobalId).Distinct().ToList();
        return globalIds.Count == 0 ? null : new XElement(
            "VisualizationInfo",
            new XAttribute("Guid", topic.ViewpointId),
            new XElement(
                "Components",
                new XElement("Selection", globalIds.Select(globalId => new XElement("Component", new XAttribute("IfcGuid", globalId!)))),
                new XElement("Visibility", new XAttribute("DefaultVisibility", true))),
            Camera([.. products.SelectMany(product => PointsInWorld[product])]));
    }

    private static XElement? Camera(List<Vector3D> points)
    {
        if (points.Count == 0)
            return null;
        var centre = points.Aggregate((sum, point) => sum + point) / points.Count;

        // Half the field of view has a sine of one half, so twice the radius takes all in.
        var distance = 2.5 * Math.Max(1, points.Max(centre.DistanceTo));
        return !double.IsFinite(distance) ? null : new XElement(
            "PerspectiveCamera",
            Vector("CameraViewPoint", centre - Direction * distance),
            Vector("CameraDirection", Direction),
            Vector("CameraUpVector", Up),
            new XElement("FieldOfView", FieldOfView));
    }

    private static XElement Vector(string name, Vector3D vector) => new(name, new XElement("X", vector.X), new XElement("Y", vector.Y), new XElement("Z", vector.Z));
}
