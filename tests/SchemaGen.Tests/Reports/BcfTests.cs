using System.IO.Compression;
using System.Xml.Linq;
using System.Xml.Schema;
using SchemaGen.Tests.Cli;

namespace SchemaGen.Tests.ReportFormats;

public sealed class BcfTests : IDisposable
{
    private const string LeftColumn = "2bWvCe40zJwfhy8$wPEAi2";
    private const string RightColumn = "3t5swSxAXJOvKxJaw3qYWN";

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Each_rule_has_a_topic_that_selects_its_elements()
    {
        var files = Check(Workbench.FaultyFrame);
        var folders = files.Where(file => file.Key.EndsWith("/markup.bcf", StringComparison.Ordinal))
            .ToDictionary(file => file.Value.Descendants("Title").Single().Value, file => file.Value.Descendants("Topic").Single().Attribute("Guid").Value);

        Assert.Equal(_bench.Json("check", Workbench.FaultyFrame).OnlyFile().Each("findings", "rule").Distinct().Order(), folders.Keys.Order());
        Assert.Equal([RightColumn], Selection("AxisNotAlongMember"));

        // A profile has no GlobalId, so the members that use it stand for it.
        Assert.Equal([LeftColumn, RightColumn], Selection("ValidWebThickness"));

        IEnumerable<string> Selection(string rule) => files[$"{folders.Single(folder => folder.Key.EndsWith(rule, StringComparison.Ordinal)).Value}/viewpoint.bcfv"]
            .Descendants("Component").Select(component => component.Attribute("IfcGuid").Value);
    }

    [Fact]
    public void Topics_keep_their_ids_between_runs() => Assert.Equal(Check(Workbench.FaultyFrame).Keys, Check(Workbench.FaultyFrame).Keys);

    [Fact]
    public void Characters_that_xml_cannot_hold_are_replaced()
    {
        var files = Check(Troublesome());

        Assert.Contains(files.Values.SelectMany(file => file.Descendants("Description")), description => description.Value.Contains("<b>\\u0001\uFFFD"));
    }

    [SkippableFact]
    public void It_follows_the_official_schemas()
    {
        var files = Check(Troublesome(), Corpus.File("structural/rfem6-ifc4-frame-load-combinations.transcribed.ifc"), _bench.Write("empty.ifc", ""));

        Assert.Equal(["Markup", "Version", "VisualizationInfo"], files.Values.Select(file => file.Root.Name.LocalName).Distinct().Order());
        Assert.All(files, file =>
        {
            var schemas = new XmlSchemaSet();
            schemas.Add("", Corpus.File($"formats/bcf-2.1-{Path.GetExtension(file.Key) switch { ".bcf" => "markup", ".bcfv" => "visinfo", _ => "version" }}.xsd"));
            file.Value.Validate(schemas, (_, problem) => Assert.Fail(problem.Message));
        });
    }

    /// <summary>A beam whose name appears in a finding, and a column whose GlobalId is none.</summary>
    private string Troublesome() =>
        _bench.Edited(_bench.Edited(_bench.Edited(Workbench.FaultyFrame, "'Beam'", @"'<b>\X2\0001FFFF\X0\'"), "#75,#45,", "#75,#40,"), RightColumn, "short");

    private Dictionary<string, XDocument> Check(params string[] paths)
    {
        _bench.Run(["check", .. paths, "--format", "bcf", "--output", _bench.File("report.bcf")]);
        using var zip = ZipFile.OpenRead(_bench.File("report.bcf"));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry => XDocument.Load(entry.Open()));
    }
}
