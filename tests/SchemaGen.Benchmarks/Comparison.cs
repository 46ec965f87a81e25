using System.Globalization;
using System.Text.RegularExpressions;

namespace SchemaGen.Benchmarks;

/// <summary>Runs the product and its baselines in turn, as whole processes, and prints a Markdown table of the ratios.</summary>
internal sealed partial class Comparison(Bench bench)
{
    public static readonly string[] Parts = ["large", "scale", "structural", "small", "build"];

    private const int Rounds = 5;
    private const string House = "buildings/archicad20-ifc4-house.ifc";

    public void Run(string[] parts)
    {
        Console.WriteLine("| Work | Measured | Against | Ratio | Target |\n|---|---|---|---|---|");
        Action[] runs = [Large, Scale, Structural, Small, Build];
        foreach (var (part, run) in Parts.Zip(runs))
        {
            if (parts.Length == 0 || parts.Contains(part))
                run();
        }
    }

    private static void Row(string work, double measured, string baseline, double against, string unit, double target) => Console.WriteLine(FormattableString.Invariant(
        $"| {work} | {measured.ToString(unit == "s" ? "0.00#" : "0", CultureInfo.InvariantCulture)} {unit} | {baseline}: {against.ToString(unit == "s" ? "0.00#" : "0", CultureInfo.InvariantCulture)} {unit} | {measured / against:0.00} | {target}{(measured / against > target ? ", missed" : "")} |"));

    private static double Mebibytes(long bytes) => bytes / (double)(1 << 20);

    [GeneratedRegex(@"Total generator execution time: ([\d.,]+)")]
    private static partial Regex GeneratorTime();

    private Command Check(string model, params string[] options) => bench.Tool(withOfficialSchemas: true, ["check", model, .. options]);

    private void Large()
    {
        Large("house", bench.Tiled(House, 37), bench.Loader("IFC4_ADD2_TC1.exp", "Ifc4"));
        Large("office", bench.Tiled("buildings/revit2011-ifc2x3-office.ifc", 23), bench.Loader("IFC2X3_TC1.exp", "Ifc2x3"));
    }

    private void Large(string name, string model, Func<string[], Command> loader)
    {
        var times = Command.Race(Rounds, bench.WebIfc(model), loader([model]), Check(model));
        Row($"Load, {name}", times[1], "web-ifc's open", times[0], "s", 0.7);
        Row($"Check, {name}", times[2], "web-ifc's open", times[0], "s", 1);
        Row($"Peak memory of that check", Mebibytes(Check(model).Run(watchMemory: true).PeakBytes), "the file", Mebibytes(new FileInfo(model).Length), "MiB", 5);
        var saves = Enumerable.Range(0, Rounds)
            .Select(_ => Array.ConvertAll(loader([model, bench.In("saved.ifc")]).Run().Output.Split(' '), seconds => double.Parse(seconds, CultureInfo.InvariantCulture))).ToList();
        Row($"Save, {name}", Command.Median(saves.Select(run => run[1])), "its load", Command.Median(saves.Select(run => run[0])), "s", 1);
    }

    private void Scale()
    {
        var small = Check(bench.Tiled(House, 37));
        var (time, peak) = (Command.Race(3, small)[0], small.Run(watchMemory: true).PeakBytes);
        foreach (var factor in new[] { 10, 21 })
        {
            var model = bench.Tiled(House, 37 * factor);
            var large = Check(model).Run(watchMemory: true);
            Row(FormattableString.Invariant($"Check, {factor} times the house ({Mebibytes(new FileInfo(model).Length):0} MiB)"), Check(model).Run().Seconds, "once", time, "s", factor * 11 / 10.0);
            Row("Peak memory of that check", Mebibytes(large.PeakBytes), "once", Mebibytes(peak), "MiB", factor * 11 / 10.0);
            File.Delete(model);
        }
    }

    private void Structural()
    {
        var model = bench.Tiled("structural/etabs17-ifc4-building-large.ifc", 50);
        var times = Command.Race(Rounds, Check(model, "--view", "none"), Check(model));
        Row("Check with the structural view, ETABS", times[1], "the schema alone", times[0], "s", 2);
    }

    private void Small()
    {
        var model = bench.Corpus("structural/bsi-ifc4-curve-member-revised.ifc");
        var times = Command.Race(Rounds * 3, bench.WebIfc(model), bench.Tool(withOfficialSchemas: false, "check", model), Check(model));
        Row("Check, 15 KB, built-in schema", times[1], "web-ifc's open", times[0], "s", 0.5);
        Row("Check, 15 KB, official schema", times[2], "web-ifc's open", times[0], "s", 1);
    }

    private void Build()
    {
        var (empty, full) = (bench.Library("Empty", null), bench.Library("Full", "IFC4_ADD2_TC1.exp"));
        string[] rebuild = ["build", "--no-restore", "--no-incremental"];
        var times = Command.Race(Rounds, bench.Dotnet(empty, rebuild), bench.Dotnet(full, rebuild));
        Row("Clean build with all of IFC4", times[1], "an empty library", times[0], "s", 5);
        string[] cold = [.. rebuild, "-p:UseSharedCompilation=false"];
        times = Command.Race(3, bench.Dotnet(empty, cold), bench.Dotnet(full, cold));
        Row("The same with no compiler server", times[1], "an empty library", times[0], "s", 5);
        var log = bench.Dotnet(full, [.. cold, "-p:ReportAnalyzer=true", "-v:d"]).Run().Output;
        Row("The generator alone on IFC4, cold", double.Parse(GeneratorTime().Match(log).Groups[1].Value, CultureInfo.CurrentCulture), "the aim", 1.5, "s", 1);
    }
}
