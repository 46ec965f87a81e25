using SchemaGen.Generator.Diagnostics;
using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

public class DiagnosticTests
{
    private const string Text = """
        <mvdXML>
          <Templates>
            <ConceptTemplate uuid="0a1b2c3d-4e5f" name="Styled" applicableSchema="Site" applicableEntity="Element">
              <Rules>
                <AttributeRule AttributeName="Name" RuleID="Label"/>
                <AttributeRule AttributeName="Style">
                  <EntityRules><EntityRule EntityName="Style"/></EntityRules>
                </AttributeRule>
              </Rules>
            </ConceptTemplate>
          </Templates>
          <Views>
            <ModelView name="Test" applicableSchema="Site">
              <ExchangeRequirements><ExchangeRequirement uuid="e1" name="design"/></ExchangeRequirements>
              <Roots><ConceptRoot applicableRootEntity="Wall"><Concepts>
                <Concept name="Named">
                  <Template ref="0a1b2c3d-4e5f"/>
                  <Requirements><Requirement exchangeRequirement="e1" requirement="mandatory"/></Requirements>
                  <TemplateRules><TemplateRule Parameters="Label[Value]='A'"/></TemplateRules>
                </Concept>
              </Concepts></ConceptRoot></Roots>
            </ModelView>
          </Views>
        </mvdXML>
        """;

    [Fact]
    public void A_sound_view_gives_none() => Assert.Empty(Site.Generate(new TestFile("a.mvdxml", Text)).Messages);

    [Theory]
    [InlineData("</Rules>", "</Rule>", "SG2001 a.mvdxml(9,9): The file cannot be read as XML. The 'Rules' start tag on line 4 position 8 does not match the end tag of 'Rule'.")]
    [InlineData("mvdXML>", "html>", "SG2001 a.mvdxml(1,2): The file is not mvdXML: it begins with <html>, not with <mvdXML> or <ConceptRoot>.")]
    [InlineData("\"Test\" applicableSchema=\"Site\"", "\"Test\" applicableSchema=\"Yard\"",
        "SG2003 a.mvdxml(13,28): The view is written for Yard, and is compiled against Site. To say that this is meant, set the file's Schema to Site.")]
    [InlineData("EntityName=\"Style\"", "EntityName=\"Stile\"",
        "SG2004 a.mvdxml(7,36): Site has no entity or type 'Stile', so rules that need this branch are left unchecked. Did you mean 'Style'?")]
    [InlineData("\"Wall\"", "\"Wal\"", "SG2004 a.mvdxml(15,27): Site has no entity or type 'Wal', so the root's concepts are left unchecked. Did you mean 'Wall'?")]
    [InlineData("[Value]='A'", "[Type]='Lable'", "SG2004 a.mvdxml(19,40): Site has no entity or type 'Lable', so the rule is left unchecked. Did you mean 'Label'?")]
    [InlineData("AttributeName=\"Style\"", "AttributeName=\"Styl\"",
        "SG2005 a.mvdxml(6,24): Element has no attribute 'Styl', so rules that need it are left unchecked. Did you mean 'Style'?")]
    [InlineData("Label[", "Lable[", "SG2006 a.mvdxml(19,40): The template 'Styled' has no RuleID 'Lable', so the rule is left unchecked. Did you mean 'Label'?")]
    [InlineData("ref=\"0a1b", "ref=\"0a2b",
        "SG2007 a.mvdxml(17,21): No template has the UUID '0a2b2c3d-4e5f', so what uses it is left unchecked. Did you mean '0a1b2c3d-4e5f' (Styled)?")]
    [InlineData("'A'", "'A''", "SG2008 a.mvdxml(19,40): The rule \"Label[Value]='A''\" has a quote at character 17 that is never closed. The rule is left unchecked.")]
    [InlineData("[Value]='A'", "", "SG2008 a.mvdxml(19,40): The rule \"Label\" ends too soon: a comparison is a variable, an operator and an operand. The rule is left unchecked.")]
    [InlineData("[Value]", "[Valeu]", "SG2008 a.mvdxml(19,40): There is no metric 'Valeu'. Did you mean 'Value'? The rule is left unchecked.")]
    [InlineData("[Value]", "[Size]", "SG2008 a.mvdxml(19,40): [Size] is compared with a number, not with 'A'. The rule is left unchecked.")]
    [InlineData("[Value]", "[Exists]", "SG2008 a.mvdxml(19,40): [Exists] is compared with TRUE or FALSE, by = or !=. The rule is left unchecked.")]
    [InlineData("='A'", ">reg'A'", "SG2008 a.mvdxml(19,40): A regular expression goes with [Value] or [Type], and with = or !=. The rule is left unchecked.")]
    [InlineData("\"mandatory\"", "\"mandatroy\"", "SG2008 a.mvdxml(18,63): There is no requirement level 'mandatroy', so this one is left out. Did you mean 'mandatory'?")]
    [InlineData("'A'", "'A' OR Label='B' AND Label='C'",
        "SG2009 a.mvdxml(19,40): Connectives are mixed without parentheses, and are applied from left to right. Other tools bind AND tighter.")]
    [InlineData("exchangeRequirement=\"e1\"", "exchangeRequirement=\"e2\"",
        "SG2012 a.mvdxml(18,26): The view has no exchange with the UUID 'e2', so requirements for it apply only when no exchange is chosen.")]
    public void A_mistake_is_one_diagnostic_at_its_place(string right, string wrong, string message) =>
        Assert.Equal([message], Site.Generate(new TestFile("a.mvdxml", Text.Replace(right, wrong, StringComparison.Ordinal))).Messages);

    [Theory]
    [InlineData("reg'(a'")]
    [InlineData("reg'a)(b'")]
    [InlineData("reg'(?x)a#'")]
    public void An_invalid_regular_expression_is_caught_when_compiling(string pattern) => Assert.StartsWith(
        "SG2008 a.mvdxml(19,40): A regular expression is not valid",
        Assert.Single(Site.Generate(new TestFile("a.mvdxml", Text.Replace("'A'", pattern, StringComparison.Ordinal))).Messages),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("")]
    [InlineData("ISO-10303-21;")]
    [InlineData("version https://git-lfs.github.com/spec/v1")]
    [InlineData("<mvdXML/>")]
    public void A_file_that_is_no_view_is_one_error(string text) =>
        Assert.StartsWith("SG2001 a.mvdxml(1,", Assert.Single(Site.Generate(new TestFile("a.mvdxml", text)).Messages), StringComparison.Ordinal);

    [Fact]
    public void A_view_needs_its_schema()
    {
        Assert.Equal(["SG2002 a.mvdxml(1,1): There is no schema to compile the view against. Add the .exp file of Site."], Generated.From(new TestFile("a.mvdxml", Text)).Messages);
        Assert.Equal(["SG2002 a.mvdxml(1,1): The view is bound to the schema 'Yard', but there is only Site."], Site.Generate(new TestFile("a.mvdxml", Text, Schema: "Yard")).Messages);
        Assert.Equal(["SG1009 a.mvdxml(1,1): 'a;b' is not a C# namespace."], Site.Generate(new TestFile("a.mvdxml", Text, Namespace: "a;b")).Messages);
    }

    [Fact]
    public void A_mistake_in_a_template_is_reported_once_in_its_own_file()
    {
        var templates = File(Template("t", "Element", Bind("Nmae"))) with { Path = "templates.mvdxml" };
        var view = File("", View("Test", Root("Wall", Concept("a", "t")), Root("Door", Concept("b", "t"))));

        Assert.StartsWith("SG2005 templates.mvdxml(3,", Assert.Single(Site.Generate(templates, view).Messages), StringComparison.Ordinal);
    }

    [Fact]
    public void The_manual_explains_every_diagnostic()
    {
        var manual = System.IO.File.ReadAllText(Repository.File("docs/view-diagnostics.md"));

        Assert.All(
            Descriptors.All.Where(descriptor => descriptor.Id.StartsWith("SG2", StringComparison.Ordinal)),
            descriptor => Assert.Contains($"| {descriptor.Id} | {descriptor.DefaultSeverity} |", manual, StringComparison.Ordinal));
    }
}
