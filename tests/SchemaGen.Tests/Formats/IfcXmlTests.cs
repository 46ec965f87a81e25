using System.Text;
using System.Xml.Linq;
using CsCheck;
using SchemaGen.Structural;

namespace SchemaGen.Tests.Formats;

public class IfcXmlTests
{
    private const string Namespaces = """xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" """;

    [Fact]
    public void The_sample_goes_to_xml_and_back_unchanged()
    {
        var model = Sample();
        var again = Model.Load(Ifc4.Schema, new MemoryStream(model.ToBytes(ModelFormat.IfcXml)));
        Assert.Equal(model.ToText(), again.ToText());
        Assert.Equal("", again.Summary());
    }

    [Fact]
    public void An_analysis_model_has_the_form_of_the_XSD()
    {
        var model = Part21("""
            #1=IFCSTRUCTURALANALYSISMODEL('a',$,$,$,$,.LOADING_3D.,#2,(#3),(#4),#5);
            #2=IFCAXIS2PLACEMENT3D($,$,$);
            #3=IFCSTRUCTURALLOADGROUP($,$,$,$,$,$,$,$,$,$);
            #4=IFCSTRUCTURALRESULTGROUP($,$,$,$,$,$,$,$);
            #5=IFCLOCALPLACEMENT($,#2);
            """);
        var element = XDocument.Parse(model.ToText(ModelFormat.IfcXml)).Root!.Elements().Single(candidate => candidate.Attribute("id")?.Value == "i1");
        Assert.Equal("loading_3d", element.Attribute("PredefinedType")!.Value);
        Assert.Equal(["OrientationOf2DPlane", "LoadedBy", "HasResults", "SharedPlacement"], element.Elements().Select(child => child.Name.LocalName));
    }

    [Theory]
    [InlineData(
        """<IfcLocalPlacement id="i7"><PlacementRelTo xsi:type="ifc:IfcLocalPlacement" id="up"/><RelativePlacement><IfcAxis2Placement3D><Location Coordinates="1 2.5 -3e2"/></IfcAxis2Placement3D></RelativePlacement></IfcLocalPlacement>""",
        "#7=IFCLOCALPLACEMENT(#8,#9);\n#8=IFCLOCALPLACEMENT($,$);\n#9=IFCAXIS2PLACEMENT3D(#10,$,$);\n#10=IFCCARTESIANPOINT((1.,2.5,-300.));")]
    [InlineData(
        """<IfcVertexPoint><VertexGeometry href="#p" xsi:nil="true"/></IfcVertexPoint><IfcCartesianPoint id="p" Coordinates="0"/>""",
        "#1=IFCVERTEXPOINT(#2);\n#2=IFCCARTESIANPOINT((0.));")]
    [InlineData(
        """<IfcSIUnit UnitType="lengthunit" Name="metre"/><IfcPropertySingleValue Name="a&#10;b"><NominalValue><IfcBoolean-wrapper> 1 </IfcBoolean-wrapper></NominalValue><Unit xsi:nil="true"/></IfcPropertySingleValue>""",
        "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);\n#2=IFCPROPERTYSINGLEVALUE('a\\X2\\000A\\X0\\b',$,IFCBOOLEAN(.T.),$);")]
    [InlineData(
        """<IfcProject><IsDecomposedBy><IfcRelAggregates><RelatedObjects><IfcSite RefLatitude="1 2 3"/></RelatedObjects></IfcRelAggregates></IsDecomposedBy></IfcProject>""",
        "#1=IFCPROJECT($,$,$,$,$,$,$,$,$);\n#2=IFCRELAGGREGATES($,$,$,$,#1,(#3));\n#3=IFCSITE($,$,$,$,$,$,$,$,$,(1,2,3),$,$,$,$);")]
    [InlineData(
        """<IfcStructuralLoadConfiguration><Locations arraySize="1 2"><IfcLengthMeasure-wrapper>1</IfcLengthMeasure-wrapper><IfcLengthMeasure-wrapper>2</IfcLengthMeasure-wrapper></Locations></IfcStructuralLoadConfiguration>""",
        "#1=IFCSTRUCTURALLOADCONFIGURATION($,$,((1.,2.)));")]
    public void The_forms_of_IFC4_are_read(string content, string records)
    {
        var model = Xml(content);
        Assert.Equal(records, model.Records());
        Assert.Empty(model.ReadingFindings);
    }

    [Fact]
    public void The_forms_of_IFC2X3_are_read()
    {
        var model = Load("""
            <ex:iso_10303_28 xmlns:ex="urn:part28" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <ex:iso_10303_28_header><ex:name>old</ex:name></ex:iso_10303_28_header>
              <uos xmlns="http://www.iai-tech.org/ifcXML/IFC2x3/FINAL">
                <IfcVertexPoint id="i1"><VertexGeometry><IfcCartesianPoint ref="i2" xsi:nil="true"/></VertexGeometry></IfcVertexPoint>
                <IfcCartesianPoint id="i2"><Coordinates ex:cType="list"><IfcLengthMeasure pos="1">2.</IfcLengthMeasure><ex:double-wrapper pos="0">1.</ex:double-wrapper></Coordinates></IfcCartesianPoint>
                <IfcPropertySingleValue id="i3"><Name> n </Name><Description/><NominalValue><IfcLabel>x</IfcLabel></NominalValue></IfcPropertySingleValue>
              </uos>
            </ex:iso_10303_28>
            """);
        Assert.Equal(("old", "IFC2X3"), (model.Header.Name, model.Header.Schemas.Single()));
        Assert.Equal("#1=IFCVERTEXPOINT(#2);\n#2=IFCCARTESIANPOINT((1.,2.));\n#3=IFCPROPERTYSINGLEVALUE(' n ','',IFCLABEL('x'),$);", model.Records());
    }

    [Theory]
    [InlineData("""<IfcCartesianPoint Coordinates="0,5 1"/>""", "IfcCartesianPoint.Coordinates", "not '0,5'")]
    [InlineData("""<IfcVertexPoint><VertexGeometry ref="gone"/></IfcVertexPoint>""", "IfcVertexPoint.VertexGeometry", "refers to gone, which is not in the file")]
    [InlineData("""<IfcMaterial Name="a" Colour="*/ red"/>""", "UnknownXml", "has no attribute Colour")]
    [InlineData("""<IfcMaterial Name="a"><Name>b</Name></IfcMaterial>""", "UnknownXml", "given twice")]
    [InlineData("""<IfcMaterial Name="a" id="m"/><IfcMaterial Name="b" id="m"/>""", "RepeatedName", "on line 2")]
    [InlineData("""<IfcMaterial Name="a"><HasProperties><IfcMaterialProperties ref="gone"/></HasProperties></IfcMaterial>""", "XmlInverse", "refers to gone")]
    [InlineData("""<IfcMaterial Name="a"/><IfcMaterial Name="b>""", "MalformedXml", "Nothing after this was read")]
    public void A_fault_is_one_error_at_its_line(string content, string rule, string message)
    {
        var model = Xml(content);
        var finding = Assert.Single(model.Faults());
        Assert.Equal((rule, 2), (finding.Rule, finding.Line));
        Assert.Contains(message, finding.Message);
        Assert.Empty(Model.Load(Ifc4.Schema, new MemoryStream(model.ToBytes())).ReadingFindings);
    }

    [Fact]
    public void An_attribute_that_the_entity_lacks_becomes_a_comment() =>
        Assert.Equal("#1=IFCMATERIAL('a',$,$);\n/* #1 also had 'Colour'='red' */", Xml("""<IfcMaterial Name="a" Colour="red"/>""").Records());

    [Fact]
    public void What_is_inside_an_entity_outside_the_partial_schema_is_found()
    {
        var model = Xml("""
            <IfcPump id="i1"><IsDefinedBy><IfcRelDefinesByProperties id="i2" GlobalId="0000000000000000000001"><RelatingPropertyDefinition>
            <IfcPropertySet GlobalId="0000000000000000000002" Name="p"><HasProperties><IfcPropertySingleValue Name="q"/></HasProperties></IfcPropertySet>
            </RelatingPropertyDefinition></IfcRelDefinesByProperties></IsDefinedBy></IfcPump>
            """);
        Assert.Equal(model[1], model[2].GetValue("RelatedObjects")[0].AsEntity());
        Assert.Equal(("", 1), (model.Summary(), model.Validate().UncheckedInstances));
        Assert.Contains("without a schema that has IFCPUMP", Assert.Throws<ModelFormatException>(() => model.ToBytes()).Message);
    }

    [Theory]
    [InlineData("windows-1252", "windows-1252")]
    [InlineData("utf-16", "utf-8")]
    [InlineData("utf-8", "utf-8")]
    public void Xml_is_read_in_its_encoding(string actual, string declared)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(actual) ?? Encoding.GetEncoding(actual);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes($"""<?xml version="1.0" encoding="{declared}"?><ifcXML><IfcMaterial Name="ä€"/></ifcXML>""")];
        Assert.Equal("ä€", Model.Load(Ifc4.Schema, new MemoryStream(bytes))[1].GetValue("Name").AsString());
    }

    [Fact]
    public void Other_versions_are_refused() =>
        Assert.Contains("for IFC4X3", Assert.Throws<ModelFormatException>(() => Load("""<ifcXML xmlns="https://example.org/IFC/RELEASE/IFC4x3/ADD2"/>""")).Message);

    [Theory]
    [InlineData("#1=IFCPUMP();", "#1 IFCPUMP: the schema IFC4 lacks its entity")]
    [InlineData("#1=IFCMATERIAL(*,$,$);", "its Name is *")]
    [InlineData("#1=IFCMATERIAL('a');", "wrong number of values")]
    [InlineData(@"#1=IFCMATERIAL('\X\01',$,$);", "Name of #1 IfcMaterial: XML forbids the character U+0001")]
    [InlineData("#1=IFCRELAGGREGATES($,$,$,$,$,$);#1=IFCMATERIAL('a',$,$);", "same name")]
    [InlineData("#1=IFCRELDEFINESBYPROPERTIES($,$,$,$,(),$);", "RelatedObjects of #1")]
    [InlineData("stray;", "stray;")]
    public void What_xml_cannot_hold_is_refused_by_name(string records, string what)
    {
        var refusal = Assert.Throws<ModelFormatException>(() => Part21(records).ToBytes(ModelFormat.IfcXml));
        Assert.Contains(what, refusal.Message);
        Assert.Equal(8, refusal.Line);
    }

    [Fact]
    public void Any_text_that_xml_allows_survives() =>
        Gen.OneOf(Gen.Char["<>&\"' \t\r\n]"], Gen.Char[' ', '\uD7FF']).Array[0, 8].Select(characters => new string(characters)).Check(
            300,
            text =>
            {
                var model = Part21("#1=IFCPROPERTYSINGLEVALUE('',$,$,$);#2=IFCPERSON($,$,$,('van der','B'),$,$,$,$);");
                model[1].SetValue("Name", text);
                model[1].SetValue("NominalValue", new IfcText(text));
                Assert.Equal(model.Records(), Model.Load(Ifc4.Schema, new MemoryStream(model.ToBytes(ModelFormat.IfcXml))).Records());
            });

    [Fact]
    public void Cutting_or_changing_xml_gives_findings_or_a_refusal()
    {
        var original = Sample().ToBytes(ModelFormat.IfcXml);
        Gen.Select(Gen.Int[0, original.Length - 2], Gen.OneOf(Gen.Byte, Gen.Byte[(byte)'0', (byte)'z']), Gen.Bool).Check(
            600,
            change =>
            {
                var (place, value, isCut) = change;
                byte[] bytes = isCut ? original[..place] : [.. original[..place], value, .. original[(place + 1)..]];
                var refusal = Record.Exception(() => Assert.True(Model.Load(Ifc4.Schema, new MemoryStream(bytes)).ReadingFindings.Exists(finding => finding.Rule == "MalformedXml") || !isCut));
                Assert.True(refusal is null or ModelFormatException, $"{refusal}");
            });
    }

    private static Model Sample() => Model.Load(Ifc4.Schema, Repository.File("samples/portal-frame.ifc"));

    private static Model Load(string text) => Model.Load(Ifc4.Schema, new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static Model Xml(string content) => Load($"<ifcXML {Namespaces}>\n{content}</ifcXML>");

    private static Model Part21(string records) => Load(Workshop.File(records).Replace("'TEST'", "'IFC4'"));
}
