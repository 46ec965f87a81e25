using SchemaGen;
using SchemaGen.Structural;
using static BuildModels.Geometry;
using static SchemaGen.Structural.IfcStructuralCurveMemberTypeEnum;

namespace BuildModels;

/// <summary>A footbridge in 2D, 8 m long and 2 m high: a circular arch, a deck that ties it, and a hanger. It has results.</summary>
public static class TiedArch
{
    public static Model Build()
    {
        var bridge = new ModelBuilder("tied-arch.ifc", "Tied arch", IfcAnalysisModelTypeEnum.IN_PLANE_LOADING_2D);
        bridge.Analysis.OrientationOf2DPlane = Upright(0, 0, 0);

        var (west, middle, east, crown) = (Vertex(0, 0, 0), Vertex(4, 0, 0), Vertex(8, 0, 0), Vertex(4, 0, 2));
        var pin = bridge.Node("West bearing", west, Bearing("Pin", holdsAlongSpan: true));
        var roller = bridge.Node("East bearing", east, Bearing("Roller", holdsAlongSpan: false));
        var midspan = bridge.Node("Midspan", middle);
        var top = bridge.Node("Crown", crown);

        var (up, centre, hangerFoot) = (Direction(0, 0, 1), Upright(4, 0, -3), Vertex(4, 0, 0.15));
        var eastArch = bridge.Bar("East arch", Arc(east, crown, centre, 5), up, RIGID_JOINED_MEMBER);
        var westArch = bridge.Bar("West arch", Arc(crown, west, centre, 5), up, RIGID_JOINED_MEMBER);
        var westDeck = bridge.Bar("West deck", Edge(west, middle), up, RIGID_JOINED_MEMBER);
        var eastDeck = bridge.Bar("East deck", Edge(middle, east), up, RIGID_JOINED_MEMBER);
        var hanger = bridge.Bar("Hanger", Edge(hangerFoot, crown), Direction(1, 0, 0), TENSION_MEMBER);
        bridge.Join(eastArch, roller, top);
        bridge.Join(westArch, top, pin);
        bridge.Join(westDeck, pin, midspan);
        bridge.Join(eastDeck, midspan, roller);
        bridge.Join(hanger, top);

        // The hanger ends on top of the deck, 0.15 m above the deck's axis.
        bridge.JoinEccentrically(hanger, midspan, new IfcConnectionPointGeometry { PointOnRelatingElement = hangerFoot, PointOnRelatedElement = middle });

        var steel = new IfcMaterial { Name = "S355", Category = "Steel" };
        bridge.GiveSection(steel, Tube(), eastArch, westArch);
        bridge.GiveSection(steel, Box(), westDeck, eastDeck);
        bridge.GiveSection(steel, RoundEdgedFlat(), hanger);

        var deckWeight = LineForce(-4000);
        var dead = bridge.Case("Dead", IfcActionTypeEnum.PERMANENT_G, IfcActionSourceTypeEnum.DEAD_LOAD_G,
            bridge.LineLoad("West decking", westDeck, IfcStructuralCurveActivityTypeEnum.CONST, deckWeight),
            bridge.LineLoad("East decking", eastDeck, IfcStructuralCurveActivityTypeEnum.CONST, deckWeight));
        var rising = new IfcStructuralLoadConfiguration { Values = [LineForce(0), LineForce(-6000)], Locations = [[0], [4]] };
        var live = bridge.Case("Live", IfcActionTypeEnum.VARIABLE_Q, IfcActionSourceTypeEnum.LIVE_LOAD_Q,
            bridge.LineLoad("Crowd", westDeck, IfcStructuralCurveActivityTypeEnum.LINEAR, rising),
            bridge.PointLoad("Cart", midspan, Force(-10000)));
        bridge.Combine("1.35 Dead + 1.5 Live", (1.35, dead), (1.5, live));

        // On a pin and a roller, the reactions follow from statics alone.
        var unmoved = new IfcStructuralLoadSingleDisplacement { DisplacementX = 0, DisplacementZ = 0 };
        bridge.Results(dead, bridge.Reaction(pin, Force(16000)), bridge.Reaction(roller, Force(16000)), bridge.Reaction(pin, unmoved));
        bridge.Results(live, bridge.Reaction(pin, Force(13000)), bridge.Reaction(roller, Force(9000)), bridge.Reaction(pin, unmoved));
        return bridge.Finish(bridge.Building);
    }

    private static IfcStructuralLoadSingleForce Force(double up) => new() { ForceZ = up };

    private static IfcStructuralLoadLinearForce LineForce(double up) => new() { LinearForceZ = up };

    private static IfcBoundaryNodeCondition Bearing(string name, bool holdsAlongSpan) => new()
    {
        Name = name,
        TranslationalStiffnessX = new IfcBoolean(holdsAlongSpan),
        TranslationalStiffnessY = new IfcBoolean(true),
        TranslationalStiffnessZ = new IfcBoolean(true),
        RotationalStiffnessX = new IfcBoolean(true),
        RotationalStiffnessY = new IfcBoolean(false),
        RotationalStiffnessZ = new IfcBoolean(true),
    };

    private static IfcCircleHollowProfileDef Tube() =>
        new() { ProfileType = IfcProfileTypeEnum.AREA, ProfileName = "CHS 168.3 x 8", Radius = 0.08415, WallThickness = 0.008 };

    private static IfcArbitraryProfileDefWithVoids Box() => new()
    {
        ProfileType = IfcProfileTypeEnum.AREA,
        ProfileName = "Welded box 200 x 300",
        OuterCurve = Rectangle(0.1, 0.15),
        InnerCurves = [Rectangle(0.092, 0.138)],
    };

    private static IfcPolyline Rectangle(double x, double y)
    {
        var first = Point(-x, -y);
        return new() { Points = [first, Point(x, -y), Point(x, y), Point(-x, y), first] };
    }

    private static IfcArbitraryClosedProfileDef RoundEdgedFlat() => new()
    {
        ProfileType = IfcProfileTypeEnum.AREA,
        ProfileName = "Round-edged flat 60 x 20",
        OuterCurve = new IfcIndexedPolyCurve
        {
            Points = new IfcCartesianPointList2D { CoordList = [[-0.02, -0.01], [0.02, -0.01], [0.03, 0], [0.02, 0.01], [-0.02, 0.01], [-0.03, 0]] },
            Segments = [new IfcLineIndex([1, 2]), new IfcArcIndex([2, 3, 4]), new IfcLineIndex([4, 5]), new IfcArcIndex([5, 6, 1])],
        },
    };
}
