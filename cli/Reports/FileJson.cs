using System.Text.Json;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Reports;

/// <summary>What the JSON report and the HTML report's data both say about a file.</summary>
internal static class FileJson
{
    public static void WriteFacts(this Utf8JsonWriter json, CheckedFile file)
    {
        json.WriteString("path", file.Path);
        json.WriteString("schema", file.Schema);
        json.WriteString("schemaOrigin", file.SchemaOrigin);
        json.WriteString("failure", file.Failure);
        json.WriteNumber("instances", file.Model?.Instances.Count ?? 0);
        json.WriteNumber("unchecked", file.Report?.UncheckedInstances ?? 0);
    }

    public static void WriteUncheckedRules(this Utf8JsonWriter json, CheckedFile file) =>
        json.WriteObjects("uncheckedRules", file.Report?.UncheckedRules ?? [], rule =>
        {
            json.WriteString("rule", rule.Rule);
            json.WriteNumber("instances", rule.Instances);
            json.WriteString("reason", rule.Reason);
        });
}
