using System.Security;

namespace SchemaGen.Tests.Views;

/// <summary>Writes mvdXML. A name also serves as its UUID, and text is escaped.</summary>
internal static class Mvd
{
    public static TestFile File(string templates, params string[] views) => new("test.mvdxml", $"""
        <?xml version="1.0" encoding="utf-8"?>
        <mvdXML xmlns="http://buildingsmart-tech.org/mvd/XML/1.1">
        <Templates>{templates}</Templates>
        <Views>{string.Concat(views)}</Views>
        </mvdXML>
        """);

    public static string Template(string name, string entity, params string[] rules) =>
        $"<ConceptTemplate {Named(name)} applicableSchema=\"Site\" applicableEntity=\"{entity}\"><Rules>{string.Concat(rules)}</Rules></ConceptTemplate>";

    public static string Attribute(string name, params string[] content) => $"<AttributeRule AttributeName=\"{Escape(name)}\">{Wrap("EntityRule", content)}</AttributeRule>";

    public static string Bind(string attribute, string? variable = null, params string[] content) => Attribute(attribute, content).With("RuleID", variable ?? attribute);

    public static string Entity(string name, params string[] content) => $"<EntityRule EntityName=\"{Escape(name)}\">{Wrap("AttributeRule", content)}</EntityRule>";

    public static string References(string template, string prefix = "") => $"<References IdPrefix=\"{prefix}\">{Use(template)}</References>";

    public static string Use(string template) => $"<Template ref=\"{Escape(template)}\"/>";

    public static string Constraint(string expression) => $"<Constraints><Constraint Expression=\"{Escape(expression)}\"/></Constraints>";

    public static string View(string name, params string[] content) => $"<ModelView {Named(name)} applicableSchema=\"Site\">{Wrap("ConceptRoot", content, "Roots")}</ModelView>";

    public static string Exchanges(params string[] names) => $"<ExchangeRequirements>{string.Concat(names.Select(name => $"<ExchangeRequirement {Named(name)}/>"))}</ExchangeRequirements>";

    public static string Root(string entity, params string[] content) => $"<ConceptRoot applicableRootEntity=\"{Escape(entity)}\">{Wrap("Concept", content)}</ConceptRoot>";

    public static string Applicability(params string[] content) => $"<Applicability>{string.Concat(content)}</Applicability>";

    public static string Concept(string name, string template, params string[] content) => $"<Concept {Named(name)}>{Use(template)}{string.Concat(content)}</Concept>";

    public static string Level(string level, string exchange = "design", string direction = "both") =>
        $"<Requirements><Requirement exchangeRequirement=\"{exchange}\" requirement=\"{level}\" applicability=\"{direction}\"/></Requirements>";

    public static string Rules(string connective, params string[] rules) => $"<TemplateRules operator=\"{connective}\">{string.Concat(rules)}</TemplateRules>";

    public static string Rule(string parameters, params string[] content) => $"<TemplateRule Parameters=\"{Escape(parameters)}\">{string.Concat(content)}</TemplateRule>";

    /// <summary>Adds an XML attribute to the outermost element.</summary>
    public static string With(this string element, string attribute, string value) => element.Insert(element.IndexOfAny([' ', '>']), $" {attribute}=\"{Escape(value)}\"");

    /// <summary>Adds children at the end of the outermost element.</summary>
    public static string Holding(this string element, string wrapper, params string[] children) =>
        element.Insert(element.LastIndexOf("</", StringComparison.Ordinal), $"<{wrapper}>{string.Concat(children)}</{wrapper}>");

    public static string Escape(string text) => string.Concat(SecurityElement.Escape(text).Select(character => character < ' ' ? $"&#{(int)character};" : $"{character}"));

    private static string Named(string name) => $"uuid=\"{Escape(name)}\" name=\"{Escape(name)}\"";

    private static string Wrap(string element, string[] content, string? wrapper = null)
    {
        var isWrapped = content.ToLookup(part => part.StartsWith($"<{element} ", StringComparison.Ordinal));
        wrapper ??= element + "s";
        return string.Concat(isWrapped[false]) + (isWrapped[true].Any() ? $"<{wrapper}>{string.Concat(isWrapped[true])}</{wrapper}>" : "");
    }
}
