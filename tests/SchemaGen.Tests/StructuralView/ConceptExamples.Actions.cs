using static SchemaGen.Tests.StructuralView.Sketch;

namespace SchemaGen.Tests.StructuralView;

internal static partial class ConceptExamples
{
    private static Dictionary<string, Action<Sketch>> OfActions()
    {
        var single = Constant(PointAction, "SingleForce", "Force", "Moment");
        var linear = Constant(LinearAction, "LinearForce", "LinearForce", "LinearMoment");
        var planar = Constant(PlanarAction, "PlanarForce", "PlanarForce");
        var global = Token.Item("GLOBAL_COORDS");
        return new()
        {
            ["VBL-350"] = s =>
            {
                s.Met(s.Add(PointAction, new { GlobalId = GoodId, Name = "A", GlobalOrLocal = global }));
                s.Unmet(s.Add(PointAction, new { GlobalId = GoodId, Name = "A" }));
                s.Unmet(s.Add(PointAction, new { GlobalId = GoodId, GlobalOrLocal = global }));
            },
            ["VBL-351"] = DistributedAttributes(LinearAction),
            ["VBL-352"] = DistributedAttributes(PlanarAction),
            ["VBL-121"] = single + linear + planar + Varies("Linear") + Varies("Planar"),
            ["VBL-125"] = single,
            ["VBL-126"] = linear,
            ["VBL-348"] = planar,
            ["VBL-127"] = Varies("Linear") + (s => s.Unmet(s.Applying(LinearAction, s.Load("LinearForce", new { LinearForceZ = 1.0 })))),
            ["VBL-349"] = Varies("Planar") + (s => s.Unmet(s.Applying(PlanarAction, s.Load("PlanarForce", new { PlanarForceZ = 1.0 })))),
        };
    }

    private static Action<Sketch> DistributedAttributes(string action) => s =>
    {
        var (local, length) = (Token.Item("LOCAL_COORDS"), Token.Item("TRUE_LENGTH"));
        s.Met(s.Add(action, new { GlobalId = GoodId, Name = "A", GlobalOrLocal = local, ProjectedOrTrue = length }));
        s.Unmet(s.Add(action, new { GlobalId = GoodId, Name = "A", GlobalOrLocal = local }));
        s.Unmet(s.Add(action, new { GlobalId = GoodId, Name = "A", ProjectedOrTrue = length }));
        s.Unmet(s.Add(action, new { Name = "A", GlobalOrLocal = local, ProjectedOrTrue = length }));
    };

    private static Action<Sketch> Constant(string action, string load, params string[] components) => s =>
    {
        foreach (var component in components.SelectMany(component => "XYZ".Select(axis => $"{component}{axis}")))
            s.Met(s.Applying(action, s.Load(load, new Dictionary<string, object> { [component] = 0.0 })));
        s.Unmet(s.Applying(action, s.Load(load)));
        s.Unmet(s.Applying(action, s.Load("SingleDisplacement", new { DisplacementX = 1.0 })));
    };

    private static Action<Sketch> Varies(string kind) => s =>
    {
        Token Force() => s.Load($"{kind}Force");
        s.Met(s.Varying(kind, isLocated: true, Force(), Force(), Force()));
        s.Unmet(s.Varying(kind, isLocated: false, Force(), Force(), Force()));
        s.Unmet(s.Varying(kind, isLocated: true, Force(), Force(), s.Load("Temperature")));
        s.Unmet(s.Varying(kind, isLocated: true, s.Load("Temperature"), Force(), Force()));
        if (kind == "Linear")
            s.Met(s.Varying(kind, isLocated: true, Force(), Force()));
        if (!s.IsIfc2X3)
            s.Unmet(s.Distributed(kind == "Linear" ? "StructuralCurveAction" : "StructuralSurfaceAction", "DISCRETE", s.Samples(1, Force(), Force())));
    };
}
