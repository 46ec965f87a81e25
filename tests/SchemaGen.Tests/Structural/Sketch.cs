using System.Text;
using SchemaGen.Metadata;
using SchemaGen.Structural;
using static System.FormattableString;

namespace SchemaGen.Tests.Analysis;

/// <summary>Writes a small IFC4 analysis model. Each method gives the name of the instance that it adds, such as "#7".</summary>
internal sealed class Sketch
{
    public const string Fixed = "IFCBOUNDARYNODECONDITION($,IFCBOOLEAN(.T.),IFCBOOLEAN(.T.),IFCBOOLEAN(.T.),IFCBOOLEAN(.T.),IFCBOOLEAN(.T.),IFCBOOLEAN(.T.))";

    private readonly List<string> _records = [];
    private int _rootCount;

    public Sketch() => Units = [Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)"), Add("IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.)")];

    public List<string> Units { get; }

    public List<string> Items { get; } = [];

    public string Precision { get; set; } = "1.E-5";

    /// <summary>The analysis model's attributes from PredefinedType to SharedPlacement.</summary>
    public string ModelAttributes { get; set; } = ".LOADING_3D.,$,$,$,$";

    /// <summary>The placement of the items that are added from now on.</summary>
    public string Placement { get; set; } = "$";

    /// <summary>The name of the next instance.</summary>
    public string Next => $"#{_records.Count + 1}";

    public static long Id(string name) => long.Parse(name[1..], null);

    public static string Real(double number) => Invariant($"{number:0.0###########}");

    public static string List(params IEnumerable<string> names) => $"({string.Join(',', names)})";

    public string Add(string record)
    {
        _records.Add(record);
        return $"#{_records.Count}";
    }

    /// <summary>A rooted instance, with its attributes after Description.</summary>
    public string Root(string entity, string attributes, string name = "$") => Add($"{entity}('{++_rootCount:D22}',$,{name},$,{attributes})");

    public string Point(double x, double y, double z) => Add($"IFCCARTESIANPOINT(({Real(x)},{Real(y)},{Real(z)}))");

    public string Direction(double x, double y, double z) => Add($"IFCDIRECTION(({Real(x)},{Real(y)},{Real(z)}))");

    public string Vertex(double x, double y, double z) => Add($"IFCVERTEXPOINT({Point(x, y, z)})");

    public string Axes(double x = 0, double y = 0, double z = 0, string axis = "$", string reference = "$") => Add($"IFCAXIS2PLACEMENT3D({Point(x, y, z)},{axis},{reference})");

    public string Edge((double X, double Y, double Z) from, (double X, double Y, double Z) to) => Add($"IFCEDGE({Vertex(from.X, from.Y, from.Z)},{Vertex(to.X, to.Y, to.Z)})");

    public string Shape(string item) => Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({Add($"IFCTOPOLOGYREPRESENTATION($,$,$,({item}))")}))");

    public string Item(string entity, string topology, string attributes, string name = "$")
    {
        Items.Add(Root(entity, $"$,{Placement},{Shape(topology)},{attributes}", name));
        return Items[^1];
    }

    public string Node(double x, double y, double z, string? support = null) =>
        Item("IFCSTRUCTURALPOINTCONNECTION", Vertex(x, y, z), $"{(support is null ? "$" : Add(support))},$");

    public string Member(string edge, string? axis = null, string name = "$") => Item("IFCSTRUCTURALCURVEMEMBER", edge, $".RIGID_JOINED_MEMBER.,{axis ?? Direction(0, 0, 1)}", name);

    /// <summary>A member that is joined to a fixed node at its start.</summary>
    public string Cantilever((double X, double Y, double Z) from, (double X, double Y, double Z) to)
    {
        var member = Member(Edge(from, to));
        Join(member, Node(from.X, from.Y, from.Z, Fixed));
        return member;
    }

    public string Bound(params (double X, double Y, double Z)[] corners) =>
        Add($"IFCFACEBOUND({Add($"IFCPOLYLOOP({List(corners.Select(corner => Point(corner.X, corner.Y, corner.Z)).ToList())})")},.T.)");

    public string Face(params string[] bounds) => Add($"IFCFACESURFACE({List(bounds)},{Add($"IFCPLANE({Axes()})")},.T.)");

    public string Surface(string face) => Item("IFCSTRUCTURALSURFACEMEMBER", face, ".SHELL.,0.2");

    /// <summary>A slab of 4 by 3 at the origin.</summary>
    public string Slab(params string[] openings) => Surface(Face([Bound((0, 0, 0), (4, 0, 0), (4, 3, 0), (0, 3, 0)), .. openings]));

    public string Join(string member, string connection, string release = "$") => Root("IFCRELCONNECTSSTRUCTURALMEMBER", $"{member},{connection},{release},$,$,$");

    public string JoinEccentrically(string member, string connection, string geometry) => Root("IFCRELCONNECTSWITHECCENTRICITY", $"{member},{connection},$,$,$,$,{Add(geometry)}");

    public string Force(double x, double y, double z) => Add($"IFCSTRUCTURALLOADSINGLEFORCE($,{Real(x)},{Real(y)},{Real(z)},$,$,$)");

    public string LineLoad(double z) => Add($"IFCSTRUCTURALLOADLINEARFORCE($,$,$,{Real(z)},$,$,$)");

    public string AreaLoad(double z) => Add($"IFCSTRUCTURALLOADPLANARFORCE($,$,$,{Real(z)})");

    public string Apply(string? item, string entity, string attributes, string shape = "$")
    {
        var activity = Root(entity, $"$,$,{shape},{attributes}");
        if (item is not null)
            Root("IFCRELCONNECTSSTRUCTURALACTIVITY", $"{item},{activity}");
        return activity;
    }

    public string PointAction(string? item, double z) => Apply(item, "IFCSTRUCTURALPOINTACTION", $"{Force(0, 0, z)},.GLOBAL_COORDS.,$");

    public string Group(string type, string coefficient, params string[] held) =>
        Holding(Root("IFCSTRUCTURALLOADGROUP", $"$,.{type}.,.NOTDEFINED.,.NOTDEFINED.,{coefficient},$"), held);

    public string Case(params string[] held) => CaseWith("$", "$", held);

    public string CaseWith(string coefficient, string selfWeight, params string[] held) =>
        Holding(Root("IFCSTRUCTURALLOADCASE", $"$,.LOAD_CASE.,.NOTDEFINED.,.NOTDEFINED.,{coefficient},$,{selfWeight}"), held);

    public string Holding(string group, params string[] held)
    {
        if (held.Length > 0)
            Root("IFCRELASSIGNSTOGROUP", $"{List(held)},$,{group}");
        return group;
    }

    public void HoldBy(string group, double factor, string held) => Root("IFCRELASSIGNSTOGROUPBYFACTOR", $"({held}),$,{group},{Real(factor)}");

    /// <summary>Makes an analysis model of the items so far.</summary>
    public string CloseModel()
    {
        var model = Holding(Root("IFCSTRUCTURALANALYSISMODEL", $"$,{ModelAttributes}"), [.. Items]);
        Items.Clear();
        return model;
    }

    /// <summary>Ends the sketch.</summary>
    public string ToText()
    {
        if (Items.Count > 0)
            CloseModel();
        var context = Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,{Precision},{Axes()},$)");
        Root("IFCPROJECT", $"$,$,$,({context}),{Add($"IFCUNITASSIGNMENT({List(Units)})")}", "'Sketch'");
        var records = string.Join('\n', _records.Select((record, index) => $"#{index + 1}={record.Replace("IFCTOPOLOGYREPRESENTATION($", $"IFCTOPOLOGYREPRESENTATION({context}")};"));
        return $"""
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION(('A sketch'),'2;1');
            FILE_NAME('sketch','2026-01-01T00:00:00',('a'),('b'),'c','d','e');
            FILE_SCHEMA(('IFC4'));
            ENDSEC;
            DATA;
            {records}
            ENDSEC;
            END-ISO-10303-21;
            """;
    }

    public Model Load(Schema? schema = null) => Model.Load(schema ?? Ifc4.Schema, new MemoryStream(Encoding.UTF8.GetBytes(ToText())));

    public AnalysisModel Read(Schema? schema = null) => Assert.Single(StructuralModel.Read(Load(schema)).Models);

    public Report Check() => Load().Validate(AnalysisChecks.Instance);
}
