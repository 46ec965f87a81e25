using System.Globalization;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>Reads concept templates.</summary>
internal sealed class TemplateReader(ReadingContext context)
{
    private const string ValueConstraint = "Value=";

    public TemplateSyntax Template(Element element) => new(
        element.Words("applicableSchema"),
        new(element.Words("applicableEntity").Select(context.Mention)),
        PathRules(element),
        new(element.All("ConceptTemplate", "SubTemplates").Select(Template)))
    {
        Uuid = ReadingContext.Uuid(element["uuid"]),
        Name = element["name"] ?? element["code"] ?? "",
        Position = element.Position,
    };

    private static IEnumerable<Element> RuleElements(Element owner) =>
        owner.Within("Rules", "AttributeRules", "EntityRules").Where(child => child.Is("AttributeRule") || child.Is("EntityRule"));

    // IfcDoc writes some constraints as an attribute called "Value=Body".
    private static bool IsValueConstraint(Element rule) => rule["AttributeName"]?.StartsWith(ValueConstraint, StringComparison.Ordinal) == true;

    private static int? Count(string text) => int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var count) && count >= 0 ? count : null;

    private EquatableArray<PathRuleSyntax> PathRules(Element owner)
    {
        var rules = new List<PathRuleSyntax>();
        foreach (var rule in RuleElements(owner).Where(rule => !IsValueConstraint(rule)).Select(PathRule))
        {
            // An AttributeRule beside an EntityRule was meant to be inside it.
            if (owner.Is("AttributeRule") && rule.IsAttribute && rules.LastOrDefault() is { IsAttribute: false } entity)
                rules[rules.Count - 1] = entity with { Children = new(entity.Children.Append(rule)) };
            else
                rules.Add(rule);
        }

        return new(rules);
    }

    private PathRuleSyntax PathRule(Element element)
    {
        var isAttribute = element.Is("AttributeRule");
        var nameAttribute = isAttribute ? "AttributeName" : "EntityName";
        var name = element[nameAttribute] ?? "";
        var constraints = Constraints(element).ToList();
        return new PathRuleSyntax(
            isAttribute,
            isAttribute ? name : context.Mention(name),
            element["RuleID"],
            ReadCardinality(element, constraints),
            new(constraints),
            ReadingContext.TemplateReferences(element),
            PathRules(element),
            element.PositionOf(nameAttribute));
    }

    private IEnumerable<FormulaSyntax> Constraints(Element rule)
    {
        foreach (var holder in rule.Children.Where(child => child.Is("Constraints") || child.Is("AttributeConstraints")).Prepend(rule))
        {
            foreach (var constraint in holder.All("Constraint"))
            {
                if (context.Formula(constraint, "Expression", holder) is { } formula)
                    yield return formula;
                else
                    context.Report(constraint.Position, Descriptors.IgnoredViewPart, "The constraint has no expression.");
            }
        }

        foreach (var disguised in RuleElements(rule).Where(IsValueConstraint))
        {
            var value = disguised["AttributeName"]!.Substring(ValueConstraint.Length).Trim('\'');
            var comparison = new ComparisonSyntax(null, Metric.Value, Relation.Equal, new OperandSyntax(OperandForm.Quoted, value));
            yield return new FormulaSyntax($"[Value]='{value}'", comparison, default, disguised.PositionOf("AttributeName"));
        }
    }

    private Cardinality? ReadCardinality(Element rule, List<FormulaSyntax> constraints)
    {
        switch (rule["Cardinality"]?.ToUpperInvariant())
        {
            case null or "_ASSCHEMA" or "ASSCHEMA" or "ZEROTOMANY":
                return null;
            case "ZERO":
                return new(0, 0);
            case "ZEROTOONE":
                return new(0, 1);
            case "ONE":
                return new(1, 1);
            case "ONETOMANY":
                return new(1, null);
        }

        var bounds = rule["Cardinality"]!.Trim('[', ']').Split([":", ".."], StringSplitOptions.None);
        if (bounds.Length <= 2 && Count(bounds[0]) is { } fewest && bounds[bounds.Length - 1] is var most && (most.Trim() is "?" or "*" or "n" or "N" || Count(most) is not null))
            return new(fewest, Count(most));
        constraints.Add(context.Malformed(rule.PositionOf("Cardinality"), $"There is no cardinality '{Excerpts.Of(rule["Cardinality"]!)}'."));
        return null;
    }
}
