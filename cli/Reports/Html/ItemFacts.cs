using SchemaGen.Cli.Extract;
using SchemaGen.Cli.Hosting;
using SchemaGen.Structural;
using static System.FormattableString;

namespace SchemaGen.Cli.Reports.Html;

/// <summary>Words what the view says about an item or a load case.</summary>
internal static class ItemFacts
{
    private static readonly string[] DirectionNames = ["ux", "uy", "uz", "rx", "ry", "rz"];

    public static string Kind(StructuralItem item) => item switch
    {
        Node => "Node",
        CurveMember => "Curve member",
        SurfaceMember => "Surface member",
        CurveConnection => "Curve connection",
        _ => "Surface connection",
    };

    /// <summary>Labels and values in turn.</summary>
    public static IEnumerable<string> Of(StructuralItem item) => Facts(item).Where(fact => !string.IsNullOrWhiteSpace(fact.Value)).SelectMany(fact => new[] { fact.Label, fact.Value! });

    public static bool IsClamped(Restraints support) => Array.TrueForAll(support.Directions(), direction => direction.Kind == RestraintKind.Fixed);

    public static string Summary(LoadCase loadCase)
    {
        var resultant = loadCase.Resultant is { } sum ? Invariant($"resultant ({Kilo(sum.X):#,0.##}; {Kilo(sum.Y):#,0.##}; {Kilo(sum.Z):#,0.##}) kN") : "resultant unknown";
        return $"{Wording.Count(loadCase.Actions.Count, "action")}, {resultant}{(loadCase.HasSelfWeight ? ", plus self-weight" : "")}";
    }

    private static double Kilo(double number) => Math.Round(number / 1000, 2) + 0.0;

    private static (string Label, string? Value)[] Facts(StructuralItem item) => item switch
    {
        CurveMember member => [("Length", Measure(member.Length, "m")), ("Section", member.Section?.Name), ("Material", member.Material?.Name), ("Nodes", Nodes(member))],
        SurfaceMember member => [("Area", Measure(member.Area, "m²")), ("Thickness", Measure(member.Thickness * 1000, "mm")), ("Material", member.Material?.Name)],
        Connection connection => [("Position", (connection as Node)?.Position is { } position ? $"{position} m" : null), ("Support", Support(connection))],
        _ => [],
    };

    private static string? Measure(double? number, string unit) => number is null ? null : Invariant($"{number:#,0.###} {unit}");

    private static string Nodes(CurveMember member) => member.Nodes.Count > 4 ? $"{member.Nodes.Count}" : string.Join(", ", member.Nodes.Select(node => $"#{node.Id}"));

    private static string? Support(Connection connection) => connection is not { IsSupported: true, Support: { } support } ? null
        : IsClamped(support) ? "fixed"
        : string.Join("; ", support.Directions().Zip(DirectionNames).Where(direction => direction.First.Holds)
            .GroupBy(direction => direction.First.Kind, direction => direction.Second).Select(kind => $"{string.Join(", ", kind)} {Wording.Lower(kind.Key)}"));
}
