using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>Reads template rules, with the applicability and the requirements that they and their owners have.</summary>
internal sealed class RuleReader(ReadingContext context)
{
    public static Direction? DirectionOf(Element element) => element["applicability"]?.ToUpperInvariant() switch
    {
        "IMPORT" => Direction.Import,
        "EXPORT" => Direction.Export,
        "BOTH" => Direction.Both,
        _ => null,
    };

    /// <summary>The rules of a concept or an applicability; null where all are empty.</summary>
    public RuleSyntax? Rules(Element owner)
    {
        var rules = Children(owner);
        var rule = rules is [{ Formula: null } group] ? group : new RuleSyntax(null, Connective.And, rules, owner.Position);
        return rule.IsEmpty ? null : rule;
    }

    public ApplicabilitySyntax? Applicability(Element owner)
    {
        var element = owner.Children.Find(child => child.Is("Applicability") || child.Is("ApplicabilityRules"));
        var (fewest, most) = (Occurrences("minOccurrence") ?? 0, Occurrences("maxOccurrence"));
        var rules = element is null ? null : Rules(element);
        return rules is null && fewest == 0 && most is null ? null : new(element is null ? default : ReadingContext.TemplateReferences(element), rules, fewest, most);

        int? Occurrences(string bound) => ReadingContext.Number(element?[bound] ?? owner[bound]) is >= 0 and <= int.MaxValue and var count ? (int)count : null;
    }

    public EquatableArray<RequirementSyntax> Requirements(Element owner) =>
        new(owner.All("Requirement", "Requirements").Select(Requirement).OfType<RequirementSyntax>());

    private static string? FailureMessage(Element rule)
    {
        var messages = rule.All("RuleMessage").Where(message => message["state"] is null or "failure" or "warning").ToList();
        var message = messages.Find(candidate => candidate["lang"]?.StartsWith("en", StringComparison.OrdinalIgnoreCase) != false) ?? messages.FirstOrDefault();
        return Excerpts.FirstParagraph(message?.Text);
    }

    private EquatableArray<RuleSyntax> Children(Element owner) =>
        new(owner.Within("Rules").Select(child => child.Is("TemplateRule") ? Leaf(child) : child.Is("TemplateRules") ? Group(child) : Unknown(child)).OfType<RuleSyntax>());

    // Passing over these would pass the concept on fewer rules than it has.
    private RuleSyntax? Unknown(Element element) => element.Is("AttributeRule") || element.Is("EntityRule")
        ? new(context.Malformed(element.Position, $"An {element.Name} belongs in a template, not in a concept."), Connective.And, default, element.Position)
        : null;

    private RuleSyntax Leaf(Element element)
    {
        if (element.All("Concept", "References").FirstOrDefault() is { } nested)
            context.Report(nested.Position, Descriptors.IgnoredViewPart, "Concepts inside a TemplateRule have no defined meaning, and are left unchecked.");
        return Decorated(new RuleSyntax(context.Formula(element, "Parameters", element), Connective.And, default, element.Position), element);
    }

    private RuleSyntax Group(Element element)
    {
        Connective? connective = element["operator"]?.ToUpperInvariant() switch
        {
            null or "AND" => Connective.And,
            "OR" => Connective.Or,
            "XOR" => Connective.Xor,
            "NAND" => Connective.Nand,
            "NOR" or "NOT" => Connective.Nor,
            "NXOR" => Connective.Nxor,
            _ => null,
        };
        return connective is { } known
            ? Decorated(new RuleSyntax(null, known, Children(element), element.Position), element)
            : new(context.Malformed(element.PositionOf("operator"), $"There is no operator '{Excerpts.Of(element["operator"]!)}'."), Connective.And, default, element.Position);
    }

    private RuleSyntax Decorated(RuleSyntax rule, Element element) => rule with
    {
        IsNegated = element.Flag("negation"),
        Applicability = Applicability(element),
        Requirements = Requirements(element),
        Message = FailureMessage(element),
    };

    private RequirementSyntax? Requirement(Element element)
    {
        var spelling = element["requirement"];
        Level? level = new string([.. (spelling ?? "").ToUpperInvariant().Where(char.IsLetter)]) switch
        {
            "MANDATORY" => Level.Mandatory,
            "RECOMMENDED" => Level.Recommended,
            "NOTRELEVANT" or "OPTIONAL" => Level.NotRelevant,
            "NOTRECOMMENDED" => Level.NotRecommended,
            "EXCLUDED" => Level.Excluded,
            _ => null,
        };
        if (level is null && spelling is not null)
        {
            var advice = Suggestions.DidYouMean(spelling, ["mandatory", "recommended", "not-relevant", "not-recommended", "excluded"]);
            context.Report(element.PositionOf("requirement"), Descriptors.MalformedRule, $"There is no requirement level '{Excerpts.Of(spelling)}', so this one is left out.{advice}");
        }

        return level is { } known ? new(ReadingContext.Uuid(element["exchangeRequirement"]), known, DirectionOf(element), element.Position) : null;
    }
}
