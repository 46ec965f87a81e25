using System.Text.Json;
using SchemaGen.Cli.Hosting;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Reports.Html;

/// <summary>The JSON that the page's script shows.</summary>
internal sealed class ReportData(Utf8JsonWriter json)
{
    private Dictionary<long, Member> _members = [];

    public Totals Totals { get; } = new();

    /// <summary>Whether any file has something to draw.</summary>
    public bool HasStructure { get; private set; }

    public void Write(ReportRequest request)
    {
        json.WriteStartObject();
        json.WriteString("tool", $"{ToolVersion.Name} {ToolVersion.Number}");
        json.WriteBoolean("strict", request.IsStrict);
        json.WriteObjects("files", request.Files, WriteFile);
        json.WriteEndObject();
    }

    private void WriteFile(CheckedFile file)
    {
        Totals.Add(file);
        var scenes = file.IsChecked ? StructuralModel.Read(file.Model).ModelsAndUnassigned.Where(model => model.Items.Any(item => item.Shape is not null)).ToList() : [];
        HasStructure |= scenes.Count > 0;
        _members = scenes.Where(scene => scene.PartOf is null).SelectMany(scene => scene.Items).OfType<Member>().DistinctBy(member => member.Id).ToDictionary(member => member.Id);
        json.WriteFacts(file);
        json.WriteString("system", file.Model?.Header.OriginatingSystem);
        WriteRules(file, scenes.Count > 0 ? new AffectedProducts(file.Model!) : null);
        json.WriteObjects("concepts", file.Report?.Concepts ?? [], WriteConcept);
        json.WriteUncheckedRules(file);
        json.WriteObjects("scenes", scenes, scene => new SceneData(json, scene).Write());
    }

    private void WriteRules(CheckedFile file, AffectedProducts? affected) =>
        json.WriteObjects("rules", file.Findings.GroupBy(finding => (finding.Rule, finding.Severity, finding.Kind)), rule =>
        {
            var shared = rule.Select(finding => finding.Requirement).Distinct().ToList() is [var only] ? only : null;
            json.WriteString("name", rule.Key.Rule);
            json.WriteString("severity", Wording.Lower(rule.Key.Severity));
            json.WriteString("kind", Wording.Lower(rule.Key.Kind));
            json.WriteString("requirement", shared);
            json.WriteObjects("findings", rule, finding => WriteFinding(finding, shared is null ? finding.Message : finding.Detail, file.Model, affected));
        });

    private void WriteFinding(Finding finding, string text, Model? model, AffectedProducts? affected)
    {
        json.WriteString("text", text);
        json.WriteNumberOrNull("line", finding.Line);

        // Instance numbers are text, since JavaScript's numbers hold only 53 bits.
        if (finding.Instance is not { } id)
            return;
        json.WriteString("id", $"{id}");
        json.WriteString("entity", finding.Entity);
        json.WriteString("name", model?.Find(id) is { } instance ? instance.GetValue("Name").AsString() ?? instance.GetValue("ProfileName").AsString() : null);
        json.WriteString("globalId", finding.GlobalId);
        json.WriteStrings("affects", affected?.Of(finding).Select(product => $"{product.InstanceId}") ?? []);
        if (finding is { Kind: FindingKind.Analysis, Rule: "UnsupportedPart" } && _members.TryGetValue(id, out var member))
            json.WriteStrings("part", JoinedTo(member).OfType<Member>().Select(joined => $"{joined.Id}"));
    }

    private static List<StructuralItem> JoinedTo(Member member)
    {
        var (part, seen) = (new List<StructuralItem> { member }, new HashSet<StructuralItem> { member });
        for (var next = 0; next < part.Count; next++)
            part.AddRange(part[next].Joints.SelectMany(joint => new StructuralItem[] { joint.Member, joint.Connection }).Where(seen.Add));
        return part;
    }

    private void WriteConcept(ConceptResult concept)
    {
        json.WriteString("view", concept.View);
        json.WriteString("code", concept.Code);
        json.WriteString("name", concept.Name);
        json.WriteString("entity", concept.Entity);
        json.WriteString("requirement", concept.Requirement);
        json.WriteBoolean("checked", concept.IsChecked);
        json.WriteNumber("met", concept.Met.Count);
        json.WriteNumber("unmet", concept.Unmet.Count);
        json.WriteNumber("unchecked", concept.Unchecked.Count);
    }
}
