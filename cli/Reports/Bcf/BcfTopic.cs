using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Reports.Bcf;

/// <summary>The findings of one rule in one file.</summary>
internal sealed class BcfTopic
{
    public const string ViewpointFile = "viewpoint.bcfv";
    private const int MostListed = 100;

    private readonly CheckedFile _file;
    private readonly string? _project;

    /// <param name="file">The file.</param>
    /// <param name="findings">Those of the rule.</param>
    /// <param name="taken">The ids of the topics so far, to which this one's is added.</param>
    public BcfTopic(CheckedFile file, IReadOnlyList<Finding> findings, HashSet<Guid> taken)
    {
        (_file, Findings) = (file, findings);
        _project = file.Model?.All("IfcProject") is [var project, ..] ? project.GetValue("GlobalId").AsString() : null;

        // The id is the same in the next report, so that a BIM tool updates the topic and does not repeat it.
        Id = Derive($"{_project}\n{Path.GetFileName(file.Path)}\n{findings[0].Rule}");
        while (!taken.Add(Id))
            Id = Derive($"{Id}\nagain");
    }

    public Guid Id { get; }

    public Guid ViewpointId => Derive($"{Id}\nviewpoint");

    public IReadOnlyList<Finding> Findings { get; }

    public static bool IsGlobalId(string? text) => text is { Length: 22 } && text.All(character => char.IsAsciiLetterOrDigit(character) || character is '_' or '$');

    public XElement ToMarkup(int index, DateTimeOffset now, bool hasViewpoint)
    {
        var isError = Findings.Any(finding => finding.Severity == Severity.Error);
        return new XElement(
            "Markup",
            new XElement("Header", new XElement("File", IsGlobalId(_project) ? new XAttribute("IfcProject", _project!) : null, new XElement("Filename", Xml(Path.GetFileName(_file.Path))))),
            new XElement(
                "Topic",
                new XAttribute("Guid", Id),
                new XAttribute("TopicType", isError ? "Error" : Findings[0].Severity.ToString()),
                new XAttribute("TopicStatus", "Open"),
                new XElement("Title", Xml(Findings[0].Rule)),
                new XElement("Priority", isError ? "High" : "Normal"),
                new XElement("Index", index),
                new XElement("Labels", Wording.Lower(Findings[0].Kind)),
                new XElement("CreationDate", now.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", null)),
                new XElement("CreationAuthor", ToolVersion.Name),
                new XElement("Description", string.Join('\n', Description().Select(Xml)))),
            hasViewpoint ? new XElement("Viewpoints", new XAttribute("Guid", ViewpointId), new XElement("Viewpoint", ViewpointFile)) : null);
    }

    private static Guid Derive(string text)
    {
        var bytes = SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, 16);

        // These bits mark a UUID of version 8, whose content is the maker's choice.
        (bytes[6], bytes[8]) = ((byte)(bytes[6] & 0x0F | 0x80), (byte)(bytes[8] & 0x3F | 0x80));
        return new Guid(bytes, bigEndian: true);
    }

    /// <summary>The text without what XML cannot hold.</summary>
    private static string Xml(string text) =>
        string.Concat(Printable.Of(text).EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    private IEnumerable<string> Description()
    {
        var shared = Findings.All(finding => finding.Requirement == Findings[0].Requirement) ? Findings[0].Requirement : null;
        if (shared is not null)
            yield return shared;
        yield return $"{Wording.Count(Findings.Count, "finding")}:";
        foreach (var finding in Findings.Take(MostListed))
        {
            var place = $"{(finding.Instance is null ? "" : $"#{finding.Instance} {finding.Entity}")}{(finding.Line is null ? "" : $" (line {finding.Line})")}".Trim();
            yield return string.Join(": ", new[] { place, shared is null ? finding.Message : finding.Detail }.Where(part => part.Length > 0));
        }

        if (Findings.Count > MostListed)
            yield return $"and {Wording.Number(Findings.Count - MostListed)} more.";
    }
}
