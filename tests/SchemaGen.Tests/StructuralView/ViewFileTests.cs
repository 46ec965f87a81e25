using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;

namespace SchemaGen.Tests.StructuralView;

/// <summary>The view as a document: what other checkers and the manual make of it.</summary>
public class ViewFileTests
{
    private static readonly XNamespace Mvd = "http://buildingsmart-tech.org/mvd/XML/1.1";
    private static readonly XDocument View = XDocument.Load(StructuralChecker.SourcePath("structural-view.mvdxml"));
    private static readonly string[] Manual = File.ReadAllLines(Repository.File("docs/structural-view.md"));

    [SkippableFact]
    public void The_view_is_valid_mvdXML_1_1()
    {
        var schemas = new XmlSchemaSet();
        using var xsd = XmlReader.Create(Corpus.File("formats/mvdxml-1.1-add1.xsd"));
        schemas.Add(null, xsd);
        var complaints = new List<string>();

        View.Validate(schemas, (_, complaint) => complaints.Add(complaint.Message));

        Assert.Equal(Mvd + "mvdXML", View.Root.Name);
        Assert.True(schemas.Contains(Mvd.NamespaceName));
        Assert.Empty(complaints);
    }

    [Fact]
    public void The_manual_gives_each_concept_with_its_level_entities_template_and_definition()
    {
        var rows = View.Descendants(Mvd + "Concept")
            .GroupBy(concept => (Title: $"{concept.Attribute("code")?.Value} | {concept.Attribute("name").Value}", Level: LevelOf(concept),
                Template: TemplateOf(concept), Definition: concept.Descendants(Mvd + "Body").Single().Value))
            .Select(group => $"| {group.Key.Title} | {group.Key.Level} | {string.Join(", ", group.Select(EntityOf))} | {group.Key.Template} | {group.Key.Definition} |");

        Assert.Equal(rows.Order(), RowsUnder("| Code | Concept | Level | On | Template | Meaning |").Order());
    }

    [Fact]
    public void The_manual_gives_the_binding_of_each_template_that_a_concept_uses()
    {
        var listed = RowsUnder("| Template | Reads |").SelectMany(row => row.Split('|')[1].Split(',', StringSplitOptions.TrimEntries));

        Assert.Equal(View.Descendants(Mvd + "Concept").Select(TemplateOf).Distinct().Order(), listed.Order());
    }

    [Fact]
    public void The_manual_gives_each_proposition_with_its_description()
    {
        var clauses = StructuralChecker.For(IfcVersion.BuiltIn).Propositions.Rules.SelectMany(rule => rule.WhereRules);

        Assert.Equal(clauses.Select(clause => $"| `{clause.Name}` | {clause.Description} |").Order(), RowsUnder("| Rule | Requirement |").Order());
    }

    private static IEnumerable<string> RowsUnder(string heading) => Enumerable.Range(0, Manual.Length)
        .Where(line => Manual[line] == heading)
        .SelectMany(line => Manual.Skip(line + 2).TakeWhile(row => row.StartsWith('|')));

    private static string LevelOf(XElement concept) => string.Join('/', concept.Descendants(Mvd + "Requirement")
        .Select(requirement => requirement.Attribute("requirement").Value switch { "mandatory" => "M", "recommended" => "R", "not-relevant" => "C", var other => other })
        .Distinct());

    private static string TemplateOf(XElement concept) => View.Descendants(Mvd + "ConceptTemplate")
        .Single(template => template.Attribute("uuid").Value == concept.Element(Mvd + "Template").Attribute("ref").Value).Attribute("name").Value;

    private static string EntityOf(XElement concept) =>
        concept.Parent.Parent.Attribute("applicableRootEntity").Value.Replace("IfcStructural", "")
        + concept.Ancestors(Mvd + "ModelView").Single().Attribute("applicableSchema").Value switch { "IFC2X3" => " (IFC2X3)", "IFC4" => " (from IFC4)", _ => "" };
}
