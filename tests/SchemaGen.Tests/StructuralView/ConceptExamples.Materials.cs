using static SchemaGen.Tests.StructuralView.Sketch;

namespace SchemaGen.Tests.StructuralView;

internal static partial class ConceptExamples
{
    private const string VaryingCurveMember = "StructuralCurveMemberVarying";
    private const string VaryingSurfaceMember = "StructuralSurfaceMemberVarying";

    private static Dictionary<string, Action<Sketch>> OfMaterials() => new()
    {
        ["VBL-345"] = ForEach(["S355", ""], (s, name) =>
        {
            var (material, isNamed) = (s.Material(name), name != "");
            s.MetIf(isNamed, s.MadeOf(s.Add(CurveMember), material));
            s.MetIf(isNamed, s.MadeOf(s.Add(SurfaceMember), s.Add("MaterialLayer", new { Material = material })));
            s.MetIf(isNamed, s.MadeOf(s.Add(SurfaceMember), s.LayerSet(material)));
            s.MetIf(isNamed, s.MadeOf(s.Add(SurfaceMember), s.Add("MaterialLayerSetUsage", new { ForLayerSet = s.LayerSet(material) })));
            s.Unmet(s.MadeOf(s.Add(SurfaceMember), s.LayerSet(null)));
            if (s.IsIfc2X3)
                return;
            s.MetIf(isNamed, s.MadeOf(s.Add(CurveMember), s.Add("MaterialProfile", new { Material = material })));
            s.MetIf(isNamed, s.MadeOf(s.Add(CurveMember), s.ProfileSet(material)));
            s.MetIf(isNamed, s.MadeOf(s.Add(CurveMember), s.Add("MaterialProfileSetUsage", new { ForProfileSet = s.ProfileSet(material) })));
        }) + LeftToParts(CurveMember, VaryingCurveMember) + LeftToParts(SurfaceMember, VaryingSurfaceMember),
        ["VBL-138"] = LeftToParts(SurfaceMember, VaryingSurfaceMember) + (s =>
        {
            s.Met(s.Add(SurfaceMember, new { Thickness = 0.2 }));
            s.MetIf(!s.IsIfc2X3, s.MadeOf(s.Add(SurfaceMember), s.LayerSet(null)));
            s.MetIf(!s.IsIfc2X3, s.MadeOf(s.Add(SurfaceMember), s.Add("MaterialLayerSetUsage", new { ForLayerSet = s.LayerSet(null) })));
            s.Unmet(s.MadeOf(s.Add(SurfaceMember), s.Material("C30/37")));
        }),
        ["VBL-357"] = NamedProfiles + LeftToParts(CurveMember, VaryingCurveMember) + (s => s.Met(s.WithProfile(s.Add("RectangleProfileDef")))),
        ["VBL-346"] = NamedProfiles + LeftToParts(CurveMember, VaryingCurveMember) + (s => s.Unmet(s.WithProfile(s.Add("RectangleProfileDef")))),
        ["VBL-347"] = ArbitraryProfiles(straight: true),
        ["VBL-356"] = ArbitraryProfiles(straight: false),
    };

    private static Action<Sketch> LeftToParts(string member, string varying) => s =>
    {
        var part = s.Add(member);
        s.Exempt(s.Aggregating(s.Add(varying), part));
        s.Unmet(part);
        s.Unmet(s.Add(varying));
        s.Unmet(s.Aggregating(s.Add(member), s.Add(member)));
    };

    private static void NamedProfiles(Sketch s)
    {
        var profile = s.Add("ArbitraryClosedProfileDef", new { ProfileName = "P", OuterCurve = s.Polyline(4) });
        s.Met(s.WithProfile(profile));
        s.Met(s.IsIfc2X3 ? s.WithProfileProperties(s.Add(CurveMember), new { ProfileName = "P" }) : s.MadeOf(s.Add(CurveMember), s.ProfileSet(null, profile)));
        s.Unmet(s.WithProfile(s.Add("ArbitraryClosedProfileDef", new { OuterCurve = s.Polyline(4) })));
        s.Unmet(s.MadeOf(s.Add(CurveMember), s.Material("S355")));
    }

    private static Action<Sketch> ArbitraryProfiles(bool straight) => s =>
    {
        Token Closed(Token outline, string name = "P") => s.WithProfile(s.Add("ArbitraryClosedProfileDef", new { ProfileName = name, OuterCurve = outline }));
        Token Open(Token curve) => s.WithProfile(s.Add("ArbitraryOpenProfileDef", new { ProfileName = "P", Curve = curve }));
        Token Holed(params Token[] holes) =>
            s.WithProfile(s.Add("ArbitraryProfileDefWithVoids", new { ProfileName = "P", OuterCurve = s.Polyline(4), InnerCurves = holes }));

        s.MetIf(straight, Closed(s.Polyline(4)));
        s.MetIf(straight, Closed(s.Composite(s.Polyline(3), s.Trimmed(s.Line()))));
        s.MetIf(straight, Open(s.Polyline(3)));
        s.MetIf(straight, Holed(s.Polyline(4)));
        s.MetIf(!straight, Closed(s.Ellipse()));
        s.MetIf(!straight, Closed(s.Composite(s.Polyline(3), s.Trimmed(s.Circle()))));
        s.MetIf(!straight, Open(s.Trimmed(s.Circle())));
        s.MetIf(!straight, Holed(s.Polyline(4), s.Circle()));
        s.MetIf(!straight, Holed(s.Composite(s.Trimmed(s.Circle()))));
        s.Unmet(Closed(s.Polyline(4), name: null));
        s.Unmet(Closed(s.Circle(), name: null));
        s.Unmet(s.WithProfile(s.Add("CircleProfileDef", new { ProfileName = "P" })));
        if (s.IsIfc2X3)
            return;
        s.MetIf(straight, Closed(s.Indexed()));
        s.MetIf(straight, Closed(s.Indexed("IFCLINEINDEX((1,2,3,1))")));
        s.MetIf(!straight, Closed(s.Indexed("IFCLINEINDEX((1,2))", "IFCARCINDEX((2,3,1))")));
    };
}
