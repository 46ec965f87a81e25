using SchemaGen;
using SchemaGen.Structural;
using static BuildModels.Geometry;

namespace BuildModels;

/// <summary>A 6 m by 4 m slab with a stair opening, on two walls, with a downstand beam and a half-round balcony.</summary>
public static class BalconySlab
{
    public static Model Build()
    {
        var floor = new ModelBuilder("balcony-slab.ifc", "Slab with a balcony", IfcAnalysisModelTypeEnum.LOADING_3D);

        var (southWest, southEast, northEast, northWest) = (Vertex(0, 0, 0), Vertex(6, 0, 0), Vertex(6, 4, 0), Vertex(0, 4, 0));
        var (south, east, north, west) = (Edge(southWest, southEast), Edge(southEast, northEast), Edge(northEast, northWest), Edge(northWest, southWest));
        var opening = new IfcPolyLoop { Polygon = [Point(1, 1, 0), Point(3, 1, 0), Point(3, 2, 0), Point(1, 2, 0)] };
        var slab = floor.Shell("Slab", LevelFace(Loop(south, east, north, west), opening), 0.22);
        var balcony = floor.Shell("Balcony", LevelFace(Loop(Arc(southEast, northEast, Horizontal(6, 2, 0), 2), Edge(northEast, southEast))), 0.18);
        var beamAxis = Edge(Vertex(0, 0, -0.3), Vertex(6, 0, -0.3));
        var beam = floor.Bar("Downstand beam", beamAxis, Direction(0, 0, 1), IfcStructuralCurveMemberTypeEnum.RIGID_JOINED_MEMBER);

        var eastWall = floor.Seam("East wall", east, WallSupport());
        var freeEdge = floor.Seam("South edge", south);
        floor.Join(slab, floor.Seam("West wall", west, WallSupport()), eastWall, freeEdge);
        floor.Join(balcony, eastWall);
        floor.JoinEccentrically(beam, freeEdge, new IfcConnectionCurveGeometry { CurveOnRelatingElement = AlongX(-0.3), CurveOnRelatedElement = AlongX(0) });

        var concrete = new IfcMaterial { Name = "C30/37", Category = "Concrete" };
        floor.GiveMaterial(new IfcMaterialLayerSet { MaterialLayers = [new() { Material = concrete, LayerThickness = 0.22 }] }, slab);
        floor.GiveMaterial(concrete, balcony);
        floor.GiveSection(concrete, new IfcRectangleProfileDef { ProfileType = IfcProfileTypeEnum.AREA, XDim = 0.25, YDim = 0.38 }, beam);

        var finishes = floor.Case("Finishes", IfcActionTypeEnum.PERMANENT_G, IfcActionSourceTypeEnum.COMPLETION_G1,
            floor.AreaLoad("Screed", slab, IfcStructuralSurfaceActivityTypeEnum.CONST, AreaForce(-1500)));
        var drift = new IfcStructuralLoadConfiguration { Values = [AreaForce(-2000), AreaForce(-2000), AreaForce(-800)], Locations = [[6, 0], [6, 4], [8, 2]] };
        var snow = floor.Case("Snow", IfcActionTypeEnum.VARIABLE_Q, IfcActionSourceTypeEnum.SNOW_S,
            floor.AreaLoad("Drift against the wall", balcony, IfcStructuralSurfaceActivityTypeEnum.BILINEAR, drift));
        floor.Combine("1.35 Finishes + 1.5 Snow", (1.35, finishes), (1.5, snow));

        var storey = new IfcBuildingStorey { GlobalId = floor.NewId(), Name = "First floor" };
        var element = new IfcSlab { GlobalId = floor.NewId(), Name = "Slab", PredefinedType = IfcSlabTypeEnum.FLOOR };
        floor.Model.Add(new IfcRelAggregates { GlobalId = floor.NewId(), RelatingObject = floor.Building, RelatedObjects = [storey] });
        floor.Model.Add(new IfcRelContainedInSpatialStructure { GlobalId = floor.NewId(), RelatingStructure = storey, RelatedElements = [element] });
        floor.Model.Add(new IfcRelAssignsToProduct { GlobalId = floor.NewId(), RelatingProduct = element, RelatedObjects = [slab, balcony] });
        return floor.Finish(storey);
    }

    private static IfcStructuralLoadPlanarForce AreaForce(double up) => new() { PlanarForceZ = up };

    private static IfcPolyline AlongX(double z) => new() { Points = [Point(0, 0, z), Point(6, 0, z)] };

    private static IfcBoundaryEdgeCondition WallSupport() => new()
    {
        Name = "Hinged",
        TranslationalStiffnessByLengthX = new IfcBoolean(true),
        TranslationalStiffnessByLengthY = new IfcBoolean(true),
        TranslationalStiffnessByLengthZ = new IfcBoolean(true),
        RotationalStiffnessByLengthX = new IfcBoolean(false),
        RotationalStiffnessByLengthY = new IfcBoolean(false),
        RotationalStiffnessByLengthZ = new IfcBoolean(false),
    };
}
