using System.Text.RegularExpressions;
using System.Xml;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>Reads an mvdXML file, or a piece of one as the IFC documentation prints it.</summary>
internal sealed class ViewReader(ReadingContext context)
{
    private static readonly Regex PlaceInMessage = new(@" Line \d+, position \d+\.$");
    private static readonly string[] TopElements = ["mvdXML", "Templates", "ConceptTemplate", "Views", "ModelView", "Roots", "ConceptRoot"];

    private readonly RuleReader _rules = new(context);

    public static ParsedView Read(SourceFile file, CancellationToken cancellation)
    {
        Element top;
        try
        {
            top = Element.Load(file, cancellation);
        }
        catch (XmlException fault)
        {
            var position = new Position(file.Path, Math.Max(fault.LineNumber, 1), Math.Max(fault.LinePosition, 1));
            return Unreadable(file, position, $"The file cannot be read as XML. {Excerpts.Of(PlaceInMessage.Replace(fault.Message, ""))}");
        }

        if (!TopElements.Any(top.Is))
            return Unreadable(file, top.Position, $"The file is not mvdXML: it begins with <{Excerpts.Of(top.Name)}>, not with <mvdXML> or <ConceptRoot>.");
        var document = top.Is("mvdXML") ? top : new Element("mvdXML", top.Position) { Children = { top } };
        var context = new ReadingContext(document, cancellation);
        var reader = new ViewReader(context);
        var templates = new EquatableArray<TemplateSyntax>(document.All("ConceptTemplate", "Templates").Select(new TemplateReader(context).Template));
        var fallbackName = top["name"] ?? Path.GetFileNameWithoutExtension(file.FileName);
        var views = document.All("ModelView", "Views").Select(view => reader.View(view, fallbackName)).ToList();
        if (document.All("ConceptRoot", "Roots").Any())
            views.Add(reader.View(document, Path.GetFileNameWithoutExtension(file.FileName)) with { InnerViews = default });
        if (templates.Count + views.Count == 0)
            return Unreadable(file, top.Position, "The file has no ConceptTemplate, ModelView or ConceptRoot.");
        var declaresUnits = document.All("Units", "DefaultSettings").Any(units => units.Children.Count > 0);
        return new ParsedView(file.Path, file.Namespace, file.Schema, templates, new(views), new(context.EntityNames), declaresUnits, new(context.Problems))
        {
            IsReference = file.IsReference,
        };
    }

    private static ParsedView Unreadable(SourceFile file, Position position, string message) =>
        new(file.Path, file.Namespace, file.Schema, default, default, default, false, new([Problem.At(position, Descriptors.UnreadableView, message)]));

    private static ExchangeSyntax Exchange(Element element) => new(
        ReadingContext.Uuid(element["uuid"]), element["name"] ?? element["code"] ?? element["uuid"] ?? "", element["code"], RuleReader.DirectionOf(element) ?? Direction.Both);

    private static string? Definition(Element owner)
    {
        var bodies = owner.All("Body", "Definitions", "Definition").Where(body => !string.IsNullOrEmpty(body.Text)).ToList();
        return Excerpts.FirstParagraph((bodies.Find(body => body["lang"]?.StartsWith("en", StringComparison.OrdinalIgnoreCase) != false) ?? bodies.FirstOrDefault())?.Text);
    }

    private ModelViewSyntax View(Element element, string fallbackName) => new(
        element.Words("applicableSchema"),
        new(element.All("BaseView").Select(view => new Reference(ReadingContext.Target(view), view.Position)).Where(view => view.Uuid.Length > 0)),
        new(element.All("ExchangeRequirement", "ExchangeRequirements").Select(Exchange)),
        new(element.All("ConceptRoot", "Roots").Select(Root)),
        new(element.All("ModelView", "Views").Select(view => View(view, fallbackName))))
    {
        Uuid = ReadingContext.Uuid(element["uuid"]),
        Name = element["name"] ?? element["code"] ?? fallbackName,
        Position = element.PositionOf("applicableSchema"),
    };

    private RootSyntax Root(Element element) => new(
        context.Mention(element["applicableRootEntity"] ?? ""),
        _rules.Applicability(element),
        new(from specialization in element.All("Specialization", "Specializations")
            from root in specialization.All("ConceptRoot")
            select new SpecializationSyntax(Root(root), specialization.Flag("override"))),
        new(Concepts(element)))
    {
        Uuid = element["uuid"] is { } uuid ? ReadingContext.Uuid(uuid) : ReadingContext.Target(element),
        Name = element["code"] ?? element["name"] ?? "",
        Position = element.PositionOf("applicableRootEntity"),
    };

    private IEnumerable<ConceptSyntax> Concepts(Element owner) =>
        owner.All("Concept", "Concepts", "SubConcepts").SelectMany(concept => Concepts(concept).Concat(ConceptsInRules(concept)).Prepend(Concept(concept)));

    private IEnumerable<ConceptSyntax> ConceptsInRules(Element concept) =>
        concept.All("TemplateRule", "TemplateRules", "Rules").SelectMany(rule => rule.All("References")).SelectMany(Concepts)
            .Select(inner => inner with { IsInsideRule = true, BaseConcept = null, Overrides = false });

    private ConceptSyntax Concept(Element element) => new(
        element["code"],
        Definition(element),
        ReadingContext.TemplateReferences(element),
        _rules.Requirements(element),
        _rules.Rules(element),
        element["baseConcept"] is { } uuid ? new Reference(ReadingContext.Uuid(uuid), element.PositionOf("baseConcept")) : null,
        element.Flag("override"))
    {
        Uuid = ReadingContext.Uuid(element["uuid"]),
        Name = element["name"] ?? "",
        Position = element.Position,
    };
}
