using System.Text.Json.Nodes;
using Json.Schema;
using SchemaGen.Tests.Cli;

namespace SchemaGen.Tests.ReportFormats;

public sealed class SarifTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void A_result_has_its_rule_file_and_line()
    {
        var path = _bench.Write("a frame#1.ifc", File.ReadAllText(Workbench.FaultyFrame));

        var run = JsonNode.Parse(_bench.Run("check", path, "--format", "sarif").Exits(1).Output)["runs"][0];
        var result = run["results"].AsArray().Single(result => (string)result["ruleId"] == "ActionWithoutItem");
        var location = result["locations"][0]["physicalLocation"];

        Assert.Equal(_bench.Json("check", path).Findings().Count, run["results"].AsArray().Count);
        Assert.Equal(("warning", "ActionWithoutItem"), ((string)result["level"], (string)run["tool"]["driver"]["rules"][(int)result["ruleIndex"]]["id"]));
        Assert.Equal(path, new Uri((string)location["artifactLocation"]["uri"]).LocalPath);
        Assert.StartsWith("#131=", File.ReadAllLines(path)[(int)location["region"]["startLine"] - 1]);
    }

    [Fact]
    public void A_file_that_could_not_be_checked_fails_the_run()
    {
        var run = JsonNode.Parse(_bench.Run("check", Workbench.Frame, _bench.Write("empty.ifc", ""), "--format", "sarif").Exits(2).Output)["runs"][0];

        Assert.False((bool)run["invocations"][0]["executionSuccessful"]);
        Assert.Equal("error", (string)Assert.Single(run["results"].AsArray())["level"]);
    }

    [SkippableFact]
    public void It_follows_the_official_schema()
    {
        // The library does not know draft 4, whose keywords mean the same in draft 7 but for these two.
        var published = JsonNode.Parse(File.ReadAllText(Corpus.File("formats/sarif-2.1.0.json"))).AsObject();
        published["$schema"] = "http://json-schema.org/draft-07/schema#";
        published.Remove("id");
        var schema = JsonSchema.FromText(published.ToJsonString());
        var outcome = _bench.Run("check", Workbench.FaultyFrame, Corpus.File("structural/etabs17-ifc4-building-small.ifc"), _bench.Write("empty.ifc", ""), "--format", "sarif");

        Assert.True(IsValid(outcome));
        Assert.True(IsValid(_bench.Run("check", Workbench.Frame, "--format", "sarif")));
        Assert.False(IsValid(outcome with { Output = outcome.Output.Replace("\"startLine\"", "\"line\"") }));

        bool IsValid(Outcome report) => schema.Evaluate(report.Root(), new EvaluationOptions { RequireFormatValidation = true }).IsValid;
    }
}
