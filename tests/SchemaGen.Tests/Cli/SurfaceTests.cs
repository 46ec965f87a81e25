using System.Text.Json;
using System.Text.RegularExpressions;

namespace SchemaGen.Tests.Cli;

/// <summary>Freezes the flags and the JSON. A snapshot may gain lines; a line that goes or changes breaks a release's promise.</summary>
public sealed partial class SurfaceTests : IDisposable
{
    private static readonly string[] Commands = ["check", "convert", "extract", "generate", "describe", "diff", "schemas list", "schemas add", "schemas fetch", "schemas remove"];

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public Task Flags() => Freeze(Commands.SelectMany(command =>
        Parameter().Matches(_bench.Run([.. command.Split(' '), "--help"]).Exits(0).Output).Select(parameter => $"{command} {parameter.Groups[1]}")));

    [Fact]
    public Task Json()
    {
        var outside = _bench.Model("outside.ifc", "IFC4", "#1=IFCWALL(); #2=IFCVERTEXPOINT(#1); #3=IFCAXIS2PLACEMENT3D(#1,#1,#1);");
        var older = _bench.Write("older.exp", Workbench.Shop);
        var newer = _bench.Write("newer.exp", Workbench.Shop.Replace("label : STRING", "label : OPTIONAL STRING; depth : REAL"));
        string[][] runs =
        [
            ["check", Workbench.FaultyFrame, outside, _bench.Write("empty.ifc", "")],
            .. Directory.GetFiles(Repository.File("samples"), "*.ifc").Select(sample => new[] { "extract", sample }),
            ["describe", "IfcStructuralAnalysisModel", "--view", "structural"],
            ["describe", "IfcSIUnit"],
            ["describe", "IfcLoadGroupTypeEnum"],
            ["describe", "IfcPositiveLengthMeasure"],
            ["describe", "IfcAxis2Placement"],
            ["diff", older, newer],
        ];
        return Freeze(runs.SelectMany(run => Leaves(_bench.Json(run).Root(), $"{run[0]} ")).Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public Task Csv()
    {
        _bench.Run("extract", Workbench.Frame, "--format", "csv", "--output", _bench.File("tables")).Exits(0);
        return Freeze(Directory.GetFiles(_bench.File("tables")).Order(StringComparer.Ordinal).Select(table => $"{Path.GetFileName(table)} {File.ReadLines(table).First()}"));
    }

    private static Task Freeze(IEnumerable<string> lines) => Verify(string.Join('\n', lines)).UseDirectory("Snapshots");

    private static IEnumerable<string> Leaves(JsonElement element, string path) => element.ValueKind switch
    {
        JsonValueKind.Object => element.EnumerateObject().SelectMany(member => Leaves(member.Value, $"{path}.{(path.EndsWith(".dimensions", StringComparison.Ordinal) ? "*" : member.Name)}")),
        JsonValueKind.Array => element.EnumerateArray().SelectMany(item => Leaves(item, $"{path}[]")),
        JsonValueKind.Null => [],
        JsonValueKind.True or JsonValueKind.False => [$"{path} Boolean"],
        var kind => [$"{path} {kind}"],
    };

    [GeneratedRegex(@"^  ((?:--|-\w, --|<)\S+(?: <\S+>)?)", RegexOptions.Multiline)]
    private static partial Regex Parameter();
}
