using System.Text.Json;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Reports.Sarif;

/// <summary>SARIF 2.1.0: one run, with a result for each finding.</summary>
internal sealed class SarifReport(Utf8JsonWriter json)
{
    private readonly OrderedDictionary<string, Finding> _rules = [];
    private readonly Totals _totals = new();

    public static void Write(ReportRequest request) => JsonOutput.WriteWithoutVersion(request.Output, json =>
    {
        json.WriteString("$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.WriteObjects("runs", [request], new SarifReport(json).WriteRun);
    });

    private static string Level(Severity severity) => severity == Severity.Info ? "note" : Wording.Lower(severity);

    private static string UriOf(string path)
    {
        var parts = path.Replace(Path.DirectorySeparatorChar, '/').Split('/');
        var escaped = string.Join('/', parts.Select((part, index) => index == 0 && Path.IsPathFullyQualified(path) ? part : Uri.EscapeDataString(part)));
        return !Path.IsPathFullyQualified(path) ? escaped : escaped.StartsWith("//", StringComparison.Ordinal) ? $"file:{escaped}" : $"file:///{escaped.TrimStart('/')}";
    }

    // In a SARIF message, [text](target) is a link.
    private static string Inert(string text) => text.Contains("](") ? text.Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]") : text;

    // The results come first, since they tell which rules there are.
    private void WriteRun(ReportRequest request)
    {
        var results = request.Files.SelectMany(file =>
        {
            _totals.Add(file);
            return file.Findings.Select(finding => (file.Path, finding));
        });
        json.WriteObjects("results", results, result => WriteResult(result.Path, result.finding));
        Object("tool", () => Object("driver", () =>
        {
            json.WriteString("name", ToolVersion.Name);
            json.WriteString("version", ToolVersion.Number);
            json.WriteObjects("rules", _rules.Values, WriteRule);
        }));
        json.WriteObjects("invocations", [_totals], totals => json.WriteBoolean("executionSuccessful", totals.FilesNotChecked == 0));
    }

    private void WriteResult(string path, Finding finding)
    {
        _rules.TryAdd(finding.Rule, finding);
        json.WriteString("ruleId", finding.Rule);
        json.WriteNumber("ruleIndex", _rules.IndexOf(finding.Rule));
        json.WriteString("level", Level(finding.Severity));
        Message("message", finding.Instance is null ? finding.Message : $"#{finding.Instance} {finding.Entity}: {finding.Message}");
        json.WriteObjects("locations", [finding], _ => WriteLocation(path, finding));
        if (finding.GlobalId is { } globalId)
            Object("properties", () => json.WriteString("globalId", globalId));
    }

    private void WriteLocation(string path, Finding finding)
    {
        Object("physicalLocation", () =>
        {
            Object("artifactLocation", () => json.WriteString("uri", UriOf(path)));

            // Code scanning shows no result without a line, so one about the whole file gets the first.
            Object("region", () => json.WriteNumber("startLine", Math.Max(1, finding.Line ?? 1)));
        });
        if (finding.Instance is null)
            return;
        json.WriteObjects("logicalLocations", [finding], _ =>
        {
            json.WriteString("name", $"#{finding.Instance}");
            json.WriteString("fullyQualifiedName", $"#{finding.Instance} {finding.Entity}");
            json.WriteString("kind", "object");
        });
    }

    private void WriteRule(Finding first)
    {
        json.WriteString("id", first.Rule);
        Message("shortDescription", first.Rule);
        if (first.Requirement is { } requirement)
            Message("fullDescription", requirement);
        Object("defaultConfiguration", () => json.WriteString("level", Level(first.Severity)));
        Object("properties", () => json.WriteStrings("tags", [Wording.Lower(first.Kind)]));
    }

    private void Message(string name, string text) => Object(name, () => json.WriteString("text", Inert(text)));

    private void Object(string name, Action writeMembers)
    {
        json.WriteStartObject(name);
        writeMembers();
        json.WriteEndObject();
    }
}
