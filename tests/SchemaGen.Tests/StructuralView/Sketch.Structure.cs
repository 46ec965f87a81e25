namespace SchemaGen.Tests.StructuralView;

// A method that relates two things returns the one that a test goes on to ask about: its first argument.
internal sealed partial class Sketch
{
    public const string AnalysisModel = "StructuralAnalysisModel";
    public const string CurveMember = "StructuralCurveMember";
    public const string SurfaceMember = "StructuralSurfaceMember";
    public const string PointConnection = "StructuralPointConnection";
    public const string CurveConnection = "StructuralCurveConnection";
    public const string SurfaceConnection = "StructuralSurfaceConnection";
    public const string PointAction = "StructuralPointAction";
    public const string LinearAction = "StructuralLinearAction";
    public const string PlanarAction = "StructuralPlanarAction";

    public Token Grouping(Token group, params Token[] members) =>
        Relate(group, "RelAssignsToGroup", new { RelatingGroup = group, RelatedObjects = members });

    public Token Aggregating(Token whole, params Token[] parts) =>
        Relate(whole, "RelAggregates", new { RelatingObject = whole, RelatedObjects = parts });

    public Token Serving(Token model, string structure) =>
        Relate(model, "RelServicesBuildings", new { RelatingSystem = model, RelatedBuildings = new[] { Add(structure) } });

    public Token ReferencedIn(Token model, string structure) =>
        Relate(model, "RelReferencedInSpatialStructure", new { RelatedElements = new[] { model }, RelatingStructure = Add(structure) });

    public Token Joined(Token member, string connection, string relation = "RelConnectsStructuralMember") =>
        Relate(member, relation, new { RelatingStructuralMember = member, RelatedStructuralConnection = Add(connection) });

    public Token Bearing(Token item, Token activity) =>
        Relate(item, "RelConnectsStructuralActivity", new { RelatingElement = item, RelatedStructuralActivity = activity });

    public Token MadeOf(Token member, Token material) =>
        Relate(member, "RelAssociatesMaterial", new { RelatedObjects = new[] { member }, RelatingMaterial = material });

    public Token Relate(Token subject, string relation, object values)
    {
        Add(relation, values);
        return subject;
    }

    public Token Material(string name) => Add("Material", new { Name = name });

    public Token LayerSet(Token material) =>
        Add("MaterialLayerSet", new { MaterialLayers = new[] { Add("MaterialLayer", new { Material = material }) } });

    public Token ProfileSet(Token material, Token profile = null) =>
        Add("MaterialProfileSet", new { MaterialProfiles = new[] { Add("MaterialProfile", new { Material = material, Profile = profile }) } });

    /// <summary>A curve member with that profile, attached as this version attaches it.</summary>
    public Token WithProfile(Token profile)
    {
        var member = Add(CurveMember);
        return IsIfc2X3
            ? WithProfileProperties(member, new { ProfileDefinition = profile })
            : MadeOf(member, Add("MaterialProfileSetUsage", new { ForProfileSet = ProfileSet(null, profile) }));
    }

    public Token WithProfileProperties(Token member, object properties) => Relate(member, "RelAssociatesProfileProperties",
        new { RelatedObjects = new[] { member }, RelatingProfileProperties = Add("GeneralProfileProperties", properties) });

    public Token LoadGroup(string type, params Token[] members)
    {
        var entity = type == "LOAD_CASE" && !IsIfc2X3 ? "StructuralLoadCase" : "StructuralLoadGroup";
        var group = Add(entity, new { PredefinedType = Token.Item(type) });
        return members.Length == 0 ? group : Grouping(group, members);
    }

    public Token Load(string kind, object values = null) => Add($"StructuralLoad{kind}", values);

    public Token Applying(string activity, Token load) => Add(activity, new { AppliedLoad = load });

    public Token Distributed(string activity, string distribution, Token load) =>
        Add(activity, new { AppliedLoad = load, PredefinedType = Token.Item(distribution) });

    /// <summary>A load configuration; with no dimensions, it has no locations.</summary>
    public Token Samples(int dimensions, params Token[] values) => Add("StructuralLoadConfiguration", new
    {
        Values = values,
        Locations = dimensions == 0 ? null : values.Select((_, index) => Enumerable.Repeat((double)index, dimensions)),
    });

    /// <summary>A linear or planar action that varies between the loads, as this version writes it.</summary>
    public Token Varying(string kind, bool isLocated, params Token[] loads)
    {
        if (IsIfc2X3)
        {
            return Add($"Structural{kind}ActionVarying",
                new { AppliedLoad = loads[0], SubsequentAppliedLoads = loads[1..], VaryingAppliedLoadLocation = isLocated ? Add("ShapeAspect") : null });
        }

        return kind == "Linear"
            ? Distributed("StructuralCurveAction", loads.Length == 2 ? "LINEAR" : "POLYGONAL", Samples(isLocated ? 1 : 0, loads))
            : Distributed("StructuralSurfaceAction", "BILINEAR", Samples(isLocated ? 2 : 0, loads));
    }
}
