using System.Text.Json;
using Microsoft.VisualBasic.FileIO;
using SchemaGen.Tests.Cli;

namespace SchemaGen.Tests.Analysis;

public sealed class ExtractTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Json_holds_the_frame_its_loads_and_their_combination()
    {
        var outcome = _bench.Run("extract", Workbench.Frame).Exits(0);
        var model = Assert.Single(outcome.Root().Items("models"));
        var (foot, beam) = (model.Items("nodes")[3], model.Items("curveMembers")[1]);

        Assert.Equal(("", "1", "30"), (outcome.Error, outcome.Root().Text("version"), model.Text("id")));
        Assert.Equal(("55", "[6, 0, 0]", true), (foot.Text("id"), foot.Text("position"), foot.GetProperty("supported").GetBoolean()));
        Assert.Equal(("75", "6", "[45, 50]", "111"), (beam.Text("id"), beam.Text("length"), beam.Text("nodes"), beam.Text("section")));
        Assert.Equal(["[0, 0, -60000]", "[5000, 0, 0]"], model.Each("loadCases", "resultant"));
        Assert.Equal([("120", "1.35"), ("130", "1.5")], model.Items("combinations")[0].Items("factors").Select(part => (part.Text("case"), part.Text("factor"))));
    }

    [Fact]
    public void A_file_that_is_cut_off_gives_what_is_there_and_says_so()
    {
        var text = File.ReadAllText(Workbench.Frame);

        var outcome = _bench.Run("extract", _bench.Write("cut.ifc", text[..text.IndexOf("#77=", StringComparison.Ordinal)])).Exits(0);

        Assert.Equal([JsonValueKind.Number, JsonValueKind.Null], outcome.Root().Items("models")[0].Items("curveMembers").Select(member => member.GetProperty("length").ValueKind));
        Assert.Contains("something may be missing", outcome.Error);
        Assert.Contains("No geometry could be read for 1 item.", outcome.Error);
    }

    [Fact]
    public void Items_outside_any_model_are_listed_apart()
    {
        var outcome = _bench.Run("extract", _bench.Edited(Workbench.Frame, "#70,#75,#80),$,#30", "#70,#75),$,#30")).Exits(0);

        Assert.Equal(["80"], outcome.Root().GetProperty("unassigned").Each("curveMembers", "id"));
        Assert.Contains("No analysis model holds 1 item.", outcome.Error);
    }

    [Fact]
    public void A_folder_gets_a_file_for_each_table_with_rows_as_wide_as_their_heading()
    {
        _bench.Run("extract", Workbench.Frame, "--format", "csv", "--output", _bench.File("tables")).Exits(0);

        var tables = Directory.GetFiles(_bench.File("tables")).ToDictionary(path => Path.GetFileName(path), path => Rows(File.ReadAllText(path)));

        Assert.Equal(13, tables.Count);
        Assert.All(tables.Values, rows => Assert.All(rows, row => Assert.Equal(rows[0].Length, row.Length)));
        Assert.Equal(["6", "0", "0", "true", "fixed"], tables["nodes.csv"][4][4..9]);
        Assert.Equal([["120", "1.35"], ["130", "1.5"]], tables["combinations.csv"].Skip(1).Select(row => row[^2..]));
    }

    [Fact]
    public void Tables_in_one_stream_name_themselves()
    {
        var lines = _bench.Run("extract", Workbench.Frame, "--format", "csv").Exits(0).Output.Split('\n');

        Assert.StartsWith("table,model,id,name", lines[0]);
        Assert.Equal(3, lines.Count(line => line.StartsWith("curve-members,30,", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("a,\"b\"", "a,\"b\"")]
    public void A_name_stays_text_in_a_spreadsheet(string name, string cell)
    {
        var outcome = _bench.Run("extract", _bench.Edited(Workbench.Frame, "'Beam'", $"'{name}'"), "--table", "curve-members").Exits(0);

        Assert.Equal(cell, Rows(outcome.Output)[2][2]);
    }

    [Fact]
    public void A_table_does_not_go_with_json() => _bench.Run("extract", Workbench.Frame, "--format", "json", "--table", "nodes").FailsWith("--table");

    private static List<string[]> Rows(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [","], TrimWhiteSpace = false };
        var rows = new List<string[]>();
        while (parser.ReadFields() is { } row)
            rows.Add(row);
        return rows;
    }
}
