using System.Xml.Linq;

namespace SchemaGen.Tests.Cli;

public sealed class DescribeTests : IDisposable
{
    private const string Fleet = """
        SCHEMA fleet;
        TYPE fuel = ENUMERATION OF (diesel, wind); END_TYPE;
        TYPE metres = REAL; WHERE positive : SELF > 0; END_TYPE;
        TYPE hired = SELECT (amphibian, metres); END_TYPE;
        ENTITY vehicle ABSTRACT SUPERTYPE;
          name : STRING;
          seats : NUMBER;
        INVERSE
          parked : SET [0:1] OF garage FOR holds;
        UNIQUE
          one_name : name;
        END_ENTITY;
        ENTITY car SUBTYPE OF (vehicle);
          runs_on : OPTIONAL fuel;
        END_ENTITY;
        ENTITY boat SUBTYPE OF (vehicle);
          masts : LIST [1:3] OF metres;
        WHERE
          named : name <> '</td><script>';
        END_ENTITY;
        ENTITY amphibian SUBTYPE OF (car, boat);
        DERIVE
          SELF\vehicle.seats : INTEGER := 2;
          height : metres := masts[1];
        END_ENTITY;
        ENTITY garage;
          holds : SET OF vehicle;
          star : OPTIONAL amphibian;
        END_ENTITY;
        END_SCHEMA;
        """;

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Text_shows_a_diamond_with_each_attribute_once() => Assert.Equal(
        """
        amphibian: entity of fleet

        Supertypes
          vehicle, car, boat

        Attributes (4)
          vehicle
            1  name     STRING   [1:1]
            2  seats    INTEGER  [1:1]   derived in amphibian, written *
          car
            3  runs_on  fuel     [0:1]
          boat
            4  masts    metres   L[1:3]

        Derived attributes (1)
          amphibian
            height  metres  [1:1]

        Inverses (1)
          vehicle
            parked  garage  S[0:1]  for garage.holds

        Rules (2)
          vehicle
            one_name  UNIQUE name
          boat
            named     name <> '</td><script>'

        Member of (1)
          hired

        Referred to by (1)
          garage.star  OPTIONAL amphibian

        """,
        Describe("AMPHIBIAN", "text").Output);

    [Theory]
    [InlineData("fuel", "enumeration", "items", "DIESEL")]
    [InlineData("hired", "select", "members", "amphibian")]
    [InlineData("metres", "type", "rules", "SELF > 0")]
    public void Types_are_described_too(string name, string kind, string member, string expected)
    {
        var type = Describe(name, "json").Root();
        Assert.Equal(kind, type.Text("kind"));
        Assert.Contains(expected, type.Text(member));
        Assert.Contains(expected, Describe(name, "text").Output);
        Assert.Contains("<svg", Describe(name, "html").Output);
    }

    [Fact]
    public void The_page_has_a_diagram_and_keeps_schema_text_as_text()
    {
        var page = XDocument.Parse(Describe("amphibian", "html").Output);
        XNamespace svg = "http://www.w3.org/2000/svg";
        Assert.Superset(
            new HashSet<string> { "(ABS) vehicle", "car", "boat", "amphibian", "masts L[1:3]", "(RT) (DER) seats", "fuel" },
            page.Descendants(svg + "text").Select(text => text.Value).ToHashSet());
        Assert.Equal(4, page.Descendants(svg + "path").Count(path => (string)path.Attribute("class") == "thick"));
        Assert.Empty(page.Descendants("script"));
        Assert.Contains(page.Descendants("td"), cell => cell.Value == "name <> '</td><script>'");
    }

    [Fact]
    public void An_unknown_name_gets_the_nearest() =>
        _bench.Run("describe", "IfcStructuralAnalysisModle").FailsWith("Did you mean 'IfcStructuralAnalysisModel'?", "schemas fetch ifc4");

    [Fact]
    public void With_no_schema_named_the_added_ones_are_searched_after_ifc4()
    {
        _bench.Run("schemas", "add", _bench.Write("fleet.exp", Fleet)).Exits(0);
        Assert.Equal("fleet", _bench.Json("describe", "boat").Root().Text("schema"));
    }

    [Fact]
    public void A_view_adds_own_and_inherited_concepts()
    {
        var concepts = _bench.Json("describe", "IfcStructuralLoadCase", "--view", "structural").Exits(0).Root().Items("concepts");
        Assert.Contains(concepts, concept => (concept.Text("entity"), concept.Text("inherited")) == ("IfcStructuralLoadGroup", "True"));
        Assert.DoesNotContain(concepts, concept => concept.Text("code") == "VBL-119");
        Assert.Matches(@"VBL-119 +Structural Analysis Model Type +mandatory", _bench.Run("describe", "IfcStructuralAnalysisModel", "--view", "structural").Output);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_analysis_model_reads_as_in_the_ifc4_documentation(bool isOfficial)
    {
        string[] schema = isOfficial ? ["--schema", Corpus.File($"express/{Corpus.Ifc4}")] : [];
        var entity = _bench.Json(["describe", "IfcStructuralAnalysisModel", .. schema]).Exits(0).Root();
        Assert.Equal(["IfcRoot", "IfcObjectDefinition", "IfcObject", "IfcGroup", "IfcSystem"], entity.Items("supertypes").Select(name => name.GetString()));
        Assert.Equal(Enumerable.Range(1, 10).Select(number => $"{number}"), entity.Each("attributes", "number"));
        Assert.Equal(["PredefinedType", "OrientationOf2DPlane", "LoadedBy", "HasResults", "SharedPlacement"], entity.Each("attributes", "name")[5..]);
        Assert.Equal(13, entity.Items("inverses").Count);
        Assert.Contains("HasObjectType", entity.Each("rules", "name"));
        Assert.Equal(["IfcStructuralLoadGroup", "IfcStructuralResultGroup"], entity.Each("referredToBy", "entity"));
        Assert.Equal(["inverse", "inverse"], entity.Each("referredToBy", "kind"));
    }

    private Outcome Describe(string name, string format) => _bench.Run("describe", name, "--schema", _bench.Write("fleet.exp", Fleet), "--format", format).Exits(0);
}
