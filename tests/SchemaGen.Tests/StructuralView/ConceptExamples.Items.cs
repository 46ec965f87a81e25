using static SchemaGen.Tests.StructuralView.Sketch;

namespace SchemaGen.Tests.StructuralView;

internal static partial class ConceptExamples
{
    private const string Eccentric = "RelConnectsWithEccentricity";
    private const string Plain = "RelConnectsStructuralMember";

    private static Dictionary<string, Action<Sketch>> OfItems() => new()
    {
        ["VBL-144"] = Bears(PointAction, LinearAction, PlanarAction),
        ["Point Action Assignment"] = Bears(PointAction),
        ["VBL-124"] = Bears(LinearAction),
        ["VBL-139"] = Bears(PlanarAction),
        ["VBL-452"] = Reacts("SingleForce", "SingleDisplacement"),
        ["VBL-453"] = Reacts("SingleForce"),
        ["VBL-454"] = Reacts("SingleDisplacement"),
        ["VBL-128"] = ForEach([PointConnection, CurveConnection, SurfaceConnection], (s, connection) =>
        {
            s.Met(s.Joined(s.Add(SurfaceMember), connection, Plain));
            s.Met(s.Joined(s.Add(SurfaceMember), connection, Eccentric));
            s.Unmet(s.Add(SurfaceMember));
        }),
        ["VBL-129"] = Joins(PointConnection, Eccentric),
        ["VBL-130"] = Joins(PointConnection, Plain),
        ["VBL-143"] = Joins(CurveConnection, Eccentric),
        ["VBL-145"] = Joins(CurveConnection, Plain),
        ["VBL-131"] = s =>
        {
            Token Assign(Token subject, Token assigned, Token owner) =>
                s.Relate(subject, "RelAssignsToProduct", new { RelatedObjects = new[] { assigned }, RelatingProduct = owner });
            var members = Enumerable.Range(0, 4).Select(_ => s.Add(CurveMember)).ToArray();
            s.MetIf(!s.IsIfc2X3, Assign(members[0], members[0], s.Add("Beam")));
            s.MetIf(!s.IsIfc2X3, Assign(members[1], s.Add("Beam"), members[1]));
            s.Unmet(Assign(members[2], members[2], s.Add("Building")));
            if (s.IsIfc2X3)
                s.Met(s.Relate(members[3], "RelConnectsStructuralElement", new { RelatingElement = s.Add("Beam"), RelatedStructuralMember = members[3] }));
        },
        ["VBL-120"] = s => Typed(s, CurveMember, "CABLE"),
        ["Structural Curve Member Type"] = HasType(CurveMember, "RIGID_JOINED_MEMBER", "PIN_JOINED_MEMBER", "CABLE", "TENSION_MEMBER", "COMPRESSION_MEMBER"),
        ["VBL-136"] = s =>
        {
            var shell = Token.Item("SHELL");
            s.Met(s.Add(SurfaceMember, new { GlobalId = GoodId, Name = "A", PredefinedType = shell, Thickness = 0.2 }));
            s.Unmet(s.Add(SurfaceMember, new { Name = "A", PredefinedType = shell, Thickness = 0.2 }));
            s.Unmet(s.Add(SurfaceMember, new { GlobalId = GoodId, PredefinedType = shell, Thickness = 0.2 }));
            s.Unmet(s.Add(SurfaceMember, new { GlobalId = GoodId, Name = "A", Thickness = 0.2 }));
            s.Unmet(s.Add(SurfaceMember, new { GlobalId = GoodId, Name = "A", PredefinedType = shell }));
        },
        ["VBL-137"] = HasType(SurfaceMember, "BENDING_ELEMENT", "MEMBRANE_ELEMENT", "SHELL"),
        ["VBL-149"] = IsIdentified(PointConnection),
        ["VBL-152"] = IsIdentified(CurveConnection),
        ["VBL-150"] = IsSupported(PointConnection, "BoundaryNodeCondition", ""),
        ["VBL-153"] = IsSupported(CurveConnection, "BoundaryEdgeCondition", "ByLength"),
    };

    private static Action<Sketch> Bears(params string[] wanted) => s =>
    {
        foreach (var activity in new[] { PointAction, LinearAction, PlanarAction, "StructuralPointReaction" })
            s.MetIf(wanted.Contains(activity), s.Bearing(s.Add(SurfaceMember), s.Add(activity)));
        if (s.IsIfc2X3)
            return;
        s.MetIf(wanted.Contains(LinearAction), s.Bearing(s.Add(CurveConnection), s.Add("StructuralCurveAction")));
        s.MetIf(wanted.Contains(PlanarAction), s.Bearing(s.Add(SurfaceMember), s.Add("StructuralSurfaceAction")));
    };

    private static Action<Sketch> Reacts(params string[] wanted) => ForEach(["SingleForce", "SingleDisplacement", "LinearForce"], (s, load) =>
    {
        s.MetIf(wanted.Contains(load), s.Bearing(s.Add(PointConnection), s.Applying("StructuralPointReaction", s.Load(load))));
        s.Unmet(s.Bearing(s.Add(PointConnection), s.Applying(PointAction, s.Load(load))));
        if (!s.IsIfc2X3)
            s.MetIf(wanted.Contains(load), s.Bearing(s.Add(CurveMember), s.Applying("StructuralCurveReaction", s.Samples(1, s.Load(load), s.Load(load)))));
    });

    private static Action<Sketch> Joins(string connection, string relation) => s =>
    {
        var otherConnection = connection == PointConnection ? CurveConnection : PointConnection;
        var otherRelation = relation == Plain ? Eccentric : Plain;
        s.Met(s.Joined(s.Add(CurveMember), connection, relation));
        s.Unmet(s.Joined(s.Joined(s.Add(CurveMember), connection, otherRelation), otherConnection, relation));
    };

    private static Action<Sketch> HasType(string member, params string[] types) => s =>
    {
        foreach (var type in types.Concat(["USERDEFINED", "NOTDEFINED"]))
            s.Met(s.Add(member, new { PredefinedType = Token.Item(type) }));
        s.Unmet(s.Add(member));
    };

    private static Action<Sketch> IsIdentified(string entity) => s =>
    {
        s.Met(s.Add(entity, new { GlobalId = GoodId, Name = "A" }));
        s.Unmet(s.Add(entity, new { GlobalId = GoodId }));
        s.Unmet(s.Add(entity, new { Name = "A" }));
    };

    private static Action<Sketch> IsSupported(string connection, string condition, string suffix) => s =>
    {
        // Free counts as given, just as rigid does.
        object free = s.IsIfc2X3 ? 0.0 : new Token("IFCBOOLEAN(.F.)");
        string[] kinds = [s.IsIfc2X3 ? "Linear" : "Translational", "Rotational"];
        var stiffnesses = kinds.SelectMany(kind => "XYZ".Select(axis => $"{kind}Stiffness{suffix}{axis}")).ToList();
        Token Supported(IEnumerable<string> given) => s.Add(connection, new { AppliedCondition = s.Add(condition, given.ToDictionary(name => name, _ => free)) });

        s.Met(Supported(stiffnesses));
        foreach (var missing in stiffnesses)
            s.Unmet(Supported(stiffnesses.Except([missing])));
        s.Unmet(s.Add(connection));
    };
}
