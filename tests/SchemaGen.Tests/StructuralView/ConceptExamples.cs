using static SchemaGen.Tests.StructuralView.Sketch;

namespace SchemaGen.Tests.StructuralView;

/// <summary>For each concept, by its code or else its name: instances that meet it and instances that do not.</summary>
internal static partial class ConceptExamples
{
    private const string GoodId = "3zZ_$0123456789abcdefG";

    private static readonly string[] Identified = [AnalysisModel, CurveMember, PointConnection, PointAction, "StructuralLoadGroup", "StructuralResultGroup"];

    public static Dictionary<string, Action<Sketch>> All { get; } = new([.. OfModels(), .. OfTopology(), .. OfItems(), .. OfMaterials(), .. OfActions()]);

    private static Dictionary<string, Action<Sketch>> OfModels() => new()
    {
        ["VBL-024"] = ForEach(Identified, (s, entity) =>
        {
            s.Met(s.Add(entity, new { GlobalId = GoodId }));
            s.Unmet(s.Add(entity, new { GlobalId = $"4{GoodId[1..]}" }));
            s.Unmet(s.Add(entity, new { GlobalId = $"{GoodId[..21]}-" }));
            s.Unmet(s.Add(entity));
        }),
        ["VBL-025"] = ForEach(Identified, (s, entity) =>
        {
            s.Met(s.Add(entity, new { Name = "A" }));
            s.Unmet(s.Add(entity, new { Name = " " }));
            s.Unmet(s.Add(entity));
        }),
        ["VBL-056"] = ForEach(Identified, (s, entity) =>
        {
            s.Met(s.Add(entity, new { OwnerHistory = s.Add("OwnerHistory") }));
            s.Unmet(s.Add(entity));
        }),
        ["VBL-114"] = s =>
        {
            Typed(s, AnalysisModel, "LOADING_3D");
            s.Unmet(s.Add(AnalysisModel, new { GlobalId = GoodId, Name = "A", PredefinedType = Token.Item("NOTDEFINED") }));
        },
        ["VBL-119"] = ForEach(["IN_PLANE_LOADING_2D", "OUT_PLANE_LOADING_2D", "LOADING_3D", "USERDEFINED", "NOTDEFINED"], (s, type) =>
            s.MetIf(type is not ("USERDEFINED" or "NOTDEFINED"), s.Add(AnalysisModel, new { PredefinedType = Token.Item(type) }))),
        ["Structural Analysis Model Members"] = s =>
        {
            var shared = s.Add(CurveMember);
            s.Met(s.Grouping(s.Add(AnalysisModel), s.Add(PointConnection), shared));
            s.Met(s.Grouping(s.Grouping(s.Add(AnalysisModel), s.Add(PointConnection)), shared));
            s.Met(s.Aggregating(s.Add(AnalysisModel), s.Add(AnalysisModel)));
            s.Unmet(s.Grouping(s.Add(AnalysisModel), s.Add(PointConnection)));
            s.Unmet(s.Add(AnalysisModel));
        },
        ["Structural Loaded By"] = s =>
        {
            Token LoadedBy(Token group) => s.Add(AnalysisModel, new { LoadedBy = new[] { group } });
            s.Met(LoadedBy(s.LoadGroup("LOAD_CASE", s.LoadGroup("LOAD_GROUP", s.Add(PointAction)))));
            s.Unmet(s.Add(AnalysisModel));
            if (!s.IsIfc2X3)
                return;
            s.Met(LoadedBy(s.LoadGroup("LOAD_COMBINATION", s.LoadGroup("LOAD_COMBINATION_GROUP", s.LoadGroup("LOAD_CASE", s.Add(PointAction))))));
            s.Met(LoadedBy(s.LoadGroup("LOAD_COMBINATION", s.LoadGroup("LOAD_CASE"))));
            s.Unmet(LoadedBy(s.LoadGroup("LOAD_CASE", s.LoadGroup("LOAD_COMBINATION"))));
            s.Unmet(LoadedBy(s.LoadGroup("LOAD_COMBINATION", s.LoadGroup("LOAD_COMBINATION"))));
            s.Unmet(LoadedBy(s.LoadGroup("LOAD_COMBINATION", s.LoadGroup("LOAD_CASE", s.LoadGroup("LOAD_COMBINATION_GROUP")))));
            s.Unmet(LoadedBy(s.LoadGroup("LOAD_COMBINATION", s.LoadGroup("LOAD_COMBINATION_GROUP", s.LoadGroup("LOAD_CASE", s.LoadGroup("LOAD_CASE"))))));
        },
        ["Structural Results"] = s =>
        {
            Token Results(Token loads) => s.Add("StructuralResultGroup", new { ResultForLoadGroup = loads });
            s.Met(s.Add(AnalysisModel, new { HasResults = new[] { Results(s.LoadGroup("LOAD_CASE")) } }));
            s.Unmet(s.Add(AnalysisModel, new { HasResults = new[] { Results(s.LoadGroup("LOAD_CASE")), Results(null) } }));
            s.Unmet(s.Add(AnalysisModel));
        },
        ["VBL-118"] = Serves("Building", "BuildingStorey"),
        ["VBL-353"] = Serves("Building"),
        ["VBL-354"] = Serves("BuildingStorey"),
        ["Aggregation"] = s =>
        {
            s.Met(s.Add(AnalysisModel));
            s.Met(s.Aggregating(s.Add(AnalysisModel), s.Add(AnalysisModel)));
            s.Unmet(s.Aggregating(s.Add(AnalysisModel), s.Add(AnalysisModel), s.Add(CurveMember)));
        },
        ["Group Assignment"] = s =>
        {
            s.Met(s.Grouping(s.Add(AnalysisModel), s.Add(CurveMember), s.Add(PointConnection)));
            s.Unmet(s.Grouping(s.Add(AnalysisModel), s.Add(CurveMember), s.Add(PointAction)));
            s.Unmet(s.Grouping(s.Grouping(s.Add(AnalysisModel), s.Add(CurveMember)), s.Add("Beam")));
        },
    };

    private static Action<Sketch> Serves(params string[] wanted) => ForEach(["Building", "BuildingStorey", "Site"], (s, structure) =>
    {
        s.MetIf(wanted.Contains(structure), s.Serving(s.Add(AnalysisModel), structure));
        if (s.IsIfc4X3)
            s.MetIf(wanted.Contains(structure), s.ReferencedIn(s.Add(AnalysisModel), structure));
    });

    private static void Typed(Sketch s, string entity, string type)
    {
        s.Met(s.Add(entity, new { GlobalId = GoodId, Name = "A", PredefinedType = Token.Item(type) }));
        s.Unmet(s.Add(entity, new { Name = "A", PredefinedType = Token.Item(type) }));
        s.Unmet(s.Add(entity, new { GlobalId = GoodId, PredefinedType = Token.Item(type) }));
        s.Unmet(s.Add(entity, new { GlobalId = GoodId, Name = "A" }));
    }

    private static Action<Sketch> ForEach(string[] variants, Action<Sketch, string> add) => s => Array.ForEach(variants, variant => add(s, variant));
}
