using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Schema;
using SchemaGen.Metadata;

namespace SchemaGen.Tests.Formats;

public partial class CorpusTests
{
    private static readonly Lazy<XmlSchemaSet> Xsd = new(() =>
    {
        var schemas = new XmlSchemaSet();
        schemas.Add(null, Corpus.File("formats/ifcxml-ifc4_add2.xsd"));
        schemas.Compile();
        return schemas;
    });

    public static TheoryData<string> SyntaxFiles => Corpus.Files("syntax");

    public static TheoryData<string> XmlAndZipFiles => Corpus.Files("ifcxml");

    public static TheoryData<string> Models =>
        [.. Corpus.Files("structural", "*.ifc"), .. Corpus.Files("buildings"), .. Corpus.Files("step"), .. Corpus.Files("mvdxml", "*.ifc"), .. Corpus.Files("ifcxml", "*.ifc")];

    public static TheoryData<string> Ifc4Models => [.. Enumerable.Where<string>(Models, path => path.Contains('*') || path.Contains("-ifc4-"))];

    [SkippableTheory]
    [MemberData(nameof(SyntaxFiles))]
    public void Syntax_files_get_their_verdict(string path)
    {
        var found = Model.Load(Structural.Ifc4.Schema, Corpus.File(path)).ReadingFindings
            .Where(finding => finding.Kind == FindingKind.Syntax || finding is { Kind: FindingKind.Header, Severity: Severity.Error });
        Assert.Equal(path.Contains("fail") ? 1 : 0, found.Count());
    }

    [SkippableTheory]
    [MemberData(nameof(Models))]
    public void A_model_keeps_its_names_and_values(string path)
    {
        var expected = Tokens(File.ReadAllBytes(Corpus.File(path)));
        var official = Corpus.SchemaOf(path).Schema;
        foreach (var (schema, culture) in official.Name == "IFC4" ? new[] { (official, "de-DE"), (Structural.Ifc4.Schema, "tr-TR") } : [(official, "tr-TR")])
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            var model = Model.Load(schema, Corpus.File(path));
            var saved = model.ToBytes();
            Assert.Equal(expected, Tokens(saved));
            Assert.Equal(Strings(model), Strings(Model.Load(schema, new MemoryStream(saved))));
            if (path.StartsWith("step", StringComparison.Ordinal))
                Assert.DoesNotContain(model.EntityTypes, type => type.IsUnknown);
        }
    }

    [SkippableTheory]
    [MemberData(nameof(XmlAndZipFiles))]
    public void Xml_and_zip_files_load_whole(string path)
    {
        var model = LoadAny(path);
        Assert.NotEmpty(model.All("IfcContext").Concat(model.All("IfcProject")));
        Assert.DoesNotContain(model.ReadingFindings, finding => finding.Severity == Severity.Error);
        Assert.DoesNotContain(model.EntityTypes, type => type.IsUnknown);
        Assert.Equal(model.Records(), Model.Load(model.Schema, new MemoryStream(model.ToBytes())).Records());
        if (model.Schema.Name == "IFC4")
            Assert.Subset(Errors(model), Errors(Model.Load(Structural.Ifc4.Schema, Corpus.File(path))));
    }

    [SkippableTheory]
    [InlineData("ifcxml/revit-ifc2x3-four-walls.ifcxml", "ifcxml/revit-ifc2x3-four-walls.ifc")]
    [InlineData("ifcxml/geometrygym-ifc4-surface-member.ifcxml", "structural/geometrygym-ifc4-surface-member.ifc")]
    public void Twins_agree(string xml, string part21)
    {
        static IEnumerable<string> Roots(Model model) => model.All("IfcRoot").Select(root => $"{root.GetValue("GlobalId")} {root.EntityType} {root.GetValue("Name")}").Order();
        Assert.Equal(Roots(LoadAny(part21)), Roots(LoadAny(xml)));
    }

    [SkippableTheory]
    [MemberData(nameof(Ifc4Models))]
    public void Written_xml_is_valid_and_reads_back_equal(string path)
    {
        var model = Corpus.Load(path);
        if (model.Instances.FirstOrDefault(instance => instance.EntityType.IsUnknown || instance.Irregularities?.Values.Exists(kept => !kept.IsReadable) == true) is { } misfit)
        {
            Assert.Contains($"cannot hold {misfit}", Assert.Throws<ModelFormatException>(() => model.ToBytes(ModelFormat.IfcXml)).Message);
            return;
        }

        var xml = model.ToBytes(ModelFormat.IfcXml);
        var again = Model.Load(model.Schema, new MemoryStream(xml));
        Assert.Equal(Tokens(model.ToBytes()), Tokens(again.ToBytes()));
        Assert.Equal(Strings(model), Strings(again));
        Assert.Empty(again.ReadingFindings);
        if (!model.Faults().Exists(finding => finding.Kind is FindingKind.Attribute or FindingKind.Instance))
            Assert.Equal("", string.Join('\n', XsdErrors(xml).Take(10)));
    }

    [SkippableFact]
    public void Every_IFC4_entity_is_written_as_the_XSD_asks()
    {
        var model = new FullModel(Corpus.Schema(Corpus.Ifc4).Schema).Model;
        var xml = model.ToBytes(ModelFormat.IfcXml);
        Assert.True(model.EntityTypes.Count() > 640);
        Assert.Equal("", string.Join('\n', XsdErrors(xml).Take(10)));
        Assert.Equal(model.Records(), Model.Load(model.Schema, new MemoryStream(xml)).Records());
    }

    private static Model LoadAny(string path) =>
        Model.Load(Corpus.Schema(Header.Read(Corpus.File(path)).Schemas[0] == "IFC2X3" ? Corpus.Ifc2X3 : Corpus.Ifc4).Schema, Corpus.File(path));

    private static HashSet<string> Errors(Model model) =>
        [.. model.Faults().Where(finding => finding.Severity == Severity.Error).Select(finding => $"{finding.Rule} #{finding.Instance}")];

    private static List<string> XsdErrors(byte[] xml)
    {
        var errors = new List<string>();
        var settings = new XmlReaderSettings { ValidationType = ValidationType.Schema, Schemas = Xsd.Value };
        settings.ValidationFlags |= XmlSchemaValidationFlags.ReportValidationWarnings;
        settings.ValidationEventHandler += (_, problem) => errors.Add(problem.Message);
        using var reader = XmlReader.Create(new MemoryStream(xml), settings);
        while (reader.Read())
        {
        }

        return errors;
    }

    private static List<string> Strings(Model model)
    {
        static IEnumerable<string> Of(Value value) => value.AsString() is { } text ? [text] : value.Members.SelectMany(Of);
        return [.. model.Instances.SelectMany(instance => instance.EntityType.Attributes.Where(attribute => attribute.Kind == AttributeKind.Explicit).SelectMany(attribute => Of(instance.GetValue(attribute))))];
    }

    /// <summary>The data section by a reading that shares nothing with the product's. A string with an escape is left to <see cref="Strings"/>.</summary>
    private static List<string> Tokens(byte[] file) =>
    [
        .. Token().Matches(System.Text.Encoding.Latin1.GetString(file)).Select(match => match.Value.Replace(@"\X\27", "''")).SkipWhile(token => token != "DATA")
            .Where(token => !token.StartsWith("/*", StringComparison.Ordinal))
            .Select(token => token[0] == '\'' ? (token.Any(next => next is '\\' or > '~' or '\t') ? "escaped" : token.ReplaceLineEndings(""))
                : double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number.ToString("R", CultureInfo.InvariantCulture)
                : token.ToUpperInvariant()),
    ];

    [GeneratedRegex(@"/\*.*?\*/|'(?:\\\\|\\S\\.|''|[^'])*'|[\w.#+-]+|\S", RegexOptions.Singleline)]
    private static partial Regex Token();
}
