using static SchemaGen.Tests.StructuralView.Sketch;

namespace SchemaGen.Tests.StructuralView;

/// <summary>For each proposition, by its label: instances that keep it and instances that break it.</summary>
internal static class PropositionExamples
{
    public static Dictionary<string, Action<Sketch>> All { get; } = new()
    {
        ["SharedPlacementGiven"] = s =>
        {
            s.Met(s.Grouping(Sharing(s, s.Placement()), s.Add(CurveMember)));
            s.Met(s.Add(AnalysisModel));
            s.Met(s.Grouping(s.Add(AnalysisModel), s.Add(PointAction)));
            s.Unmet(s.Grouping(s.Add(AnalysisModel), s.Add(PointAction), s.Add(PointConnection)));
        },
        ["ItemsSharePlacement"] = s =>
        {
            var shared = s.Placement();
            Token Placed(Token placement, params Token[] models) => In(s, s.Add(CurveMember, new { ObjectPlacement = placement }), models);
            s.Met(Placed(shared, Sharing(s, shared)));
            s.Met(Placed(s.Placement(), Sharing(s, null)));
            s.Met(Placed(null, s.Add("Group")));
            s.Unmet(Placed(s.Placement(), Sharing(s, shared)));
            s.Unmet(Placed(null, Sharing(s, shared)));
            s.Unmet(Placed(shared, Sharing(s, shared), Sharing(s, s.Placement())));
        },
        ["ModelsOfItemAgree"] = s =>
        {
            var shared = s.Placement();
            s.Met(In(s, s.Add(PointConnection), Sharing(s, shared), Sharing(s, shared)));
            s.Met(In(s, s.Add(PointConnection), Sharing(s, shared), Sharing(s, null)));
            s.Unmet(In(s, s.Add(PointConnection), Sharing(s, shared), Sharing(s, s.Placement())));
        },
        ["NoPlaneIn3DModel"] = s =>
        {
            s.Met(s.Add(AnalysisModel, new { PredefinedType = Token.Item("LOADING_3D") }));
            s.Met(s.Add(AnalysisModel, new { PredefinedType = Token.Item("IN_PLANE_LOADING_2D"), OrientationOf2DPlane = s.Axes() }));
            s.Unmet(s.Add(AnalysisModel, new { PredefinedType = Token.Item("LOADING_3D"), OrientationOf2DPlane = s.Axes() }));
        },
        ["LoadGroupHoldsActions"] = s =>
        {
            s.Met(s.LoadGroup("LOAD_GROUP", s.Add(PointAction), s.Add(LinearAction)));
            s.Unmet(s.LoadGroup("LOAD_GROUP", s.Add(PointAction), s.LoadGroup("LOAD_GROUP")));
            s.Unmet(s.LoadGroup("LOAD_GROUP", s.Add("StructuralPointReaction")));
        },
        ["LoadCaseIsSubtype"] = s =>
        {
            s.Met(s.LoadGroup("LOAD_CASE"));
            s.Met(s.LoadGroup("LOAD_COMBINATION"));
            s.Unmet(PlainCase(s));
        },
        ["LoadCaseHoldsActionsOrGroups"] = s =>
        {
            s.Met(s.LoadGroup("LOAD_CASE", s.Add(PointAction), s.LoadGroup("LOAD_GROUP")));
            s.Unmet(s.LoadGroup("LOAD_CASE", s.Add(PointAction), s.LoadGroup("LOAD_CASE")));
            s.Unmet(s.Grouping(PlainCase(s), s.Add(CurveMember)));
        },
        ["CombinationHoldsCases"] = s =>
        {
            s.Met(s.LoadGroup("LOAD_COMBINATION", s.LoadGroup("LOAD_CASE"), PlainCase(s)));
            s.Unmet(s.LoadGroup("LOAD_COMBINATION", s.LoadGroup("LOAD_CASE"), s.Add(PointAction)));
            s.Unmet(s.LoadGroup("LOAD_COMBINATION", s.LoadGroup("LOAD_GROUP")));
        },
        ["LoadFitsDistribution"] = Distributions,
        ["ConfigurationValuesAlike"] = s =>
        {
            s.Met(s.Samples(1, s.Load("SingleForce"), s.Load("SingleForce")));
            s.Unmet(s.Samples(1, s.Load("SingleForce"), s.Load("SingleForce"), s.Load("LinearForce")));
            s.Unmet(s.Samples(1, s.Load("SingleForce"), s.Load("SingleForceWarping")));
        },
        ["ConfigurationLocationsAscend"] = s =>
        {
            Token At(params double[][] locations) => s.Load("Configuration", new { Locations = locations });
            s.Met(At([0], [1], [5]));
            s.Met(At([1, 1], [0, 0]));
            s.Met(s.Samples(0, s.Load("SingleForce")));
            s.Unmet(At([0], [5], [1]));
        },
        ["ConnectionFitsMember"] = s =>
        {
            Token Joint(string member, string connection) =>
                s.Add("RelConnectsStructuralMember", new { RelatingStructuralMember = s.Add(member), RelatedStructuralConnection = s.Add(connection) });
            s.Met(Joint(SurfaceMember, SurfaceConnection));
            s.Met(Joint(CurveMember, CurveConnection));
            s.Unmet(Joint(CurveMember, SurfaceConnection));
        },
        ["EccentricityFitsConnection"] = s =>
        {
            Token Joint(string connection, string geometry) => s.Add("RelConnectsWithEccentricity",
                new { RelatedStructuralConnection = s.Add($"Structural{connection}Connection"), ConnectionConstraint = s.Add($"Connection{geometry}") });
            string[] kinds = ["Point", "Curve", "Surface"];
            foreach (var (connection, geometry) in kinds.SelectMany(_ => kinds, (first, second) => (first, second)))
                s.MetIf(connection == geometry, Joint(connection, $"{geometry}Geometry"));
            s.Met(Joint("Point", "PointEccentricity"));
        },
        ["AxisNotAlongMember"] = s =>
        {
            Token Member(Token edge, params double[] axis) => s.Add(CurveMember, new { Representation = s.Topology(edge), Axis = s.Direction(axis) });
            s.Met(Member(s.Edge(), 0, 0, 1));
            s.Met(Member(s.Edge(), 1, 0, 0.001));
            s.Met(Member(s.EdgeOn(s.Trimmed(s.Circle())), 1, 0, 0));
            s.Met(Member(s.Edge(s.Vertex(1, 1, 1), s.Vertex(1, 1, 1)), 1, 0, 0));
            s.Met(s.Add(CurveMember, new { Axis = s.Direction(1, 0, 0) }));
            s.Unmet(Member(s.Edge(), 1, 0, 0));
            s.Unmet(Member(s.Oriented(s.EdgeOn(s.Line())), -2, 0, 0));
            s.Unmet(Member(s.EdgeOn(s.Polyline(2)), 1, 0, 0));
            s.Unmet(Member(s.Edge(s.Vertex(1000, 0, 0), s.Vertex(4000, 0, 4000)), 0.6, 0, 0.8));
        },
    };

    private static void Distributions(Sketch s)
    {
        // Each row: the fewest and most values, where none is a load that is no configuration, and the locations' dimension.
        (string Kind, string Distribution, int Fewest, int Most, int Dimensions)[] rows =
        [
            ("Curve", "CONST", 0, 0, 1), ("Curve", "SINUS", 0, 0, 1), ("Curve", "PARABOLA", 0, 0, 1), ("Curve", "LINEAR", 2, 2, 1),
            ("Curve", "POLYGONAL", 3, 4, 1), ("Curve", "DISCRETE", 2, 4, 1), ("Curve", "EQUIDISTANT", 2, 4, 0), ("Curve", "NOTDEFINED", 0, 4, 1),
            ("Surface", "CONST", 0, 0, 2), ("Surface", "BILINEAR", 3, 3, 2), ("Surface", "DISCRETE", 2, 4, 2), ("Surface", "ISOCONTOUR", 0, 4, 2),
        ];
        var force = s.Load("SingleForce");
        foreach (var (kind, distribution, fewest, most, dimensions) in rows)
        {
            foreach (var activity in new[] { $"Structural{kind}Action", $"Structural{kind}Reaction" })
            {
                Token With(int count, int given) => s.Distributed(activity, distribution, count == 0 ? force : s.Samples(given, [.. Enumerable.Repeat(force, count)]));
                for (var count = 0; count <= 4; count++)
                    s.MetIf(fewest <= count && count <= most, With(count, dimensions), $"{activity} {distribution} with {count} values");
                s.Unmet(With(Math.Max(fewest, 2), dimensions == 1 ? 2 : 1), $"{activity} {distribution} with locations of the wrong dimension");
            }
        }

        s.Unmet(s.Distributed("StructuralCurveAction", "LINEAR", s.Samples(0, force, force)));
        s.Met(s.Applying(PointAction, force));
    }

    private static Token Sharing(Sketch s, Token placement) => s.Add(AnalysisModel, new { SharedPlacement = placement });

    private static Token PlainCase(Sketch s) => s.Add("StructuralLoadGroup", new { PredefinedType = Token.Item("LOAD_CASE") });

    private static Token In(Sketch s, Token item, params Token[] groups)
    {
        Array.ForEach(groups, group => s.Grouping(group, item));
        return item;
    }
}
