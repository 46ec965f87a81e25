using System.Text.Json;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Reports.Json;

/// <summary>Every finding and concept, for programs to read.</summary>
internal static class JsonReport
{
    public static void Write(ReportRequest request) =>
        JsonOutput.Write(request.Output, json => json.WriteObjects("files", request.Files, file => WriteFile(json, file)));

    private static void WriteFile(Utf8JsonWriter json, CheckedFile file)
    {
        json.WriteFacts(file);
        json.WriteObjects("findings", file.Findings, finding => WriteFinding(json, finding));
        json.WriteObjects("concepts", file.Report?.Concepts ?? [], concept => WriteConcept(json, concept));
        json.WriteUncheckedRules(file);
    }

    private static void WriteFinding(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("severity", Wording.Lower(finding.Severity));
        json.WriteString("kind", Wording.Lower(finding.Kind));
        json.WriteString("rule", finding.Rule);
        json.WriteNumberOrNull("instance", finding.Instance);
        json.WriteString("entity", finding.Entity);
        json.WriteString("globalId", finding.GlobalId);
        json.WriteNumberOrNull("line", finding.Line);
        json.WriteString("message", finding.Message);
    }

    private static void WriteConcept(Utf8JsonWriter json, ConceptResult concept)
    {
        json.WriteString("view", concept.View);
        json.WriteString("uuid", concept.Uuid);
        json.WriteString("code", concept.Code);
        json.WriteString("name", concept.Name);
        json.WriteString("entity", concept.Entity);
        json.WriteString("requirement", concept.Requirement);
        json.WriteString("status", concept.IsChecked ? "checked" : "unchecked");
        json.WriteNumbers("met", concept.Met);
        json.WriteNumbers("unmet", concept.Unmet);
        json.WriteNumbers("unchecked", concept.Unchecked);
    }
}
