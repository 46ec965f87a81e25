using SchemaGen.Cli.Declarations;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Describe;

/// <summary>A row of a <see cref="Section"/>, under the declaration that it comes from where that matters.</summary>
internal sealed record SectionRow(string? Group, params string[] Cells);

/// <summary>One table of a description, which the text and the page both show.</summary>
internal sealed record Section(string Title, string[] Columns, IReadOnlyList<SectionRow> Rows)
{
    /// <summary>The tables that have rows.</summary>
    public static IEnumerable<Section> AllOf(Description description)
    {
        var type = description.Type;
        Section[] sections =
        [
            Names("Underlying type", type is DefinedTypeSymbol defined ? [defined.Underlying.ToString()] : []),
            Names(type is SelectSymbol ? "Members" : "Items", Declaration.Choices(type)),
            Attributes("Attributes", description.Attributes),
            Attributes("Derived attributes", description.Derived),
            Attributes("Inverses", description.Inverses),
            new("Rules", ["Rule", "Expression"], [.. description.Rules.Select(rule => new SectionRow(rule.Owner.Name, rule.Label, rule.IsUnique ? $"UNIQUE {rule.Text}" : rule.Text))]),
            Names("Global rules", description.GlobalRules.Select(rule => rule.Name)),
            Names("Subtypes", description.Subtypes.Select(subtype => subtype.Name)),
            Names("Member of", type.Selects.Select(select => select.Name)),
            new("Referred to by", ["Attribute", "Type", "Remark"], [.. description.ReferredToBy.Select(Referrer)]),
            .. (description.Concepts ?? []).GroupBy(concept => concept.View).Select(view => new Section($"Concepts of {view.Key.Name}", ["Code", "Concept", "Level"], [.. view.Select(Concept)])),
        ];
        return sections.Where(section => section.Rows.Count > 0);
    }

    private static Section Names(string title, IEnumerable<string> names) => new(title, ["Name"], [.. names.Select(name => new SectionRow(null, name))]);

    private static Section Attributes(string title, IReadOnlyList<EntityAttribute> attributes) => new(
        title,
        ["#", "Attribute", "Type", "Cardinality", "Remark"],
        [
            .. attributes.Select(attribute => new SectionRow(
                attribute.Original.Owner.Name,
                $"{attribute.Number}",
                attribute.Name,
                Declaration.Innermost(attribute.Current.Type).ToString(),
                attribute.Current is { IsOptional: true, Type: AggregateTypeSymbol } ? $"{attribute.Cardinality}, optional" : attribute.Cardinality,
                attribute.Remark)),
        ]);

    private static SectionRow Concept(DescribedConcept described) => new(
        described.Concept.Entity,
        described.Concept.Code ?? "",
        described.Concept.Name,
        string.Join(" or ", described.Requirements.Select(requirement => requirement.Level).Distinct()));

    private static SectionRow Referrer(AttributeSymbol attribute) => new(
        null,
        attribute.ToString(),
        Declaration.TypeOf(attribute),
        attribute.Inverts is { } inverted ? $"inverse of {inverted.Name}" : attribute.Kind == AttributeKind.Derived ? "derived" : "");
}
