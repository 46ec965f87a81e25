using SchemaGen.Structural;

namespace BuildModels;

internal sealed partial class ModelBuilder
{
    public IfcStructuralPointConnection Node(string name, IfcVertex vertex, IfcBoundaryNodeCondition? support = null) =>
        Model.Add(new IfcStructuralPointConnection
        {
            GlobalId = NewId(),
            Name = name,
            ObjectPlacement = _placement,
            Representation = Topology("Vertex", vertex),
            AppliedCondition = support,
        });

    public IfcStructuralCurveConnection Seam(string name, IfcEdge edge, IfcBoundaryEdgeCondition? support = null) =>
        Model.Add(new IfcStructuralCurveConnection
        {
            GlobalId = NewId(),
            Name = name,
            ObjectPlacement = _placement,
            Representation = Topology("Edge", edge),
            AppliedCondition = support,
            Axis = Geometry.Direction(0, 0, 1),
        });

    public IfcStructuralCurveMember Bar(string name, IfcEdge edge, IfcDirection axis, IfcStructuralCurveMemberTypeEnum type) =>
        Model.Add(new IfcStructuralCurveMember
        {
            GlobalId = NewId(),
            Name = name,
            ObjectPlacement = _placement,
            Representation = Topology("Edge", edge),
            PredefinedType = type,
            Axis = axis,
        });

    public IfcStructuralSurfaceMember Shell(string name, IfcFaceSurface face, double thickness) =>
        Model.Add(new IfcStructuralSurfaceMember
        {
            GlobalId = NewId(),
            Name = name,
            ObjectPlacement = _placement,
            Representation = Topology("Face", face),
            PredefinedType = IfcStructuralSurfaceMemberTypeEnum.SHELL,
            Thickness = thickness,
        });

    public void Join(IfcStructuralMember member, params IfcStructuralConnection[] connections)
    {
        foreach (var connection in connections)
            Model.Add(new IfcRelConnectsStructuralMember { GlobalId = NewId(), RelatingStructuralMember = member, RelatedStructuralConnection = connection });
    }

    public void JoinEccentrically(IfcStructuralMember member, IfcStructuralConnection connection, IfcConnectionGeometry offset) =>
        Model.Add(new IfcRelConnectsWithEccentricity
        {
            GlobalId = NewId(),
            RelatingStructuralMember = member,
            RelatedStructuralConnection = connection,
            ConnectionConstraint = offset,
        });

    public void GiveMaterial(IfcMaterialSelect material, params IfcStructuralMember[] members) =>
        Model.Add(new IfcRelAssociatesMaterial { GlobalId = NewId(), RelatingMaterial = material, RelatedObjects = [.. members] });

    public void GiveSection(IfcMaterial material, IfcProfileDef profile, params IfcStructuralMember[] members) =>
        GiveMaterial(new IfcMaterialProfileSetUsage { ForProfileSet = new() { MaterialProfiles = [new() { Material = material, Profile = profile }] } }, members);

    private IfcProductDefinitionShape Topology(string type, IfcTopologicalRepresentationItem item) => new()
    {
        Representations =
        [
            new IfcTopologyRepresentation { ContextOfItems = _context, RepresentationIdentifier = "Reference", RepresentationType = type, Items = [item] },
        ],
    };
}
