using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SchemaGen.Cli.Reports.Bcf;

/// <summary>BCF 2.1: a zip with a topic for each rule that has findings in a file.</summary>
internal static class BcfReport
{
    public static void Write(ReportRequest request)
    {
        using var zip = new ZipArchive(request.Output, ZipArchiveMode.Create, leaveOpen: true);
        Add(zip, "bcf.version", new XElement("Version", new XAttribute("VersionId", "2.1"), new XElement("DetailedVersion", "2.1")));
        var (now, index, taken) = (DateTimeOffset.UtcNow, 0, new HashSet<Guid>());
        foreach (var file in request.Files)
        {
            var viewpoints = new BcfViewpoints(file.Model);
            foreach (var findings in file.Findings.GroupBy(finding => finding.Rule).OrderBy(rule => rule.Min(finding => finding.Severity)))
            {
                var topic = new BcfTopic(file, [.. findings], taken);
                var viewpoint = viewpoints.Of(topic);
                Add(zip, $"{topic.Id}/markup.bcf", topic.ToMarkup(++index, now, hasViewpoint: viewpoint is not null));
                if (viewpoint is not null)
                    Add(zip, $"{topic.Id}/{BcfTopic.ViewpointFile}", viewpoint);
            }
        }
    }

    private static void Add(ZipArchive zip, string name, XElement root)
    {
        using var entry = zip.CreateEntry(name).Open();
        using var xml = XmlWriter.Create(entry, new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) });
        root.Save(xml);
    }
}
