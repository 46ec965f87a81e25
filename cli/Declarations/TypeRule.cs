using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Declarations;

/// <summary>A WHERE or UNIQUE rule that binds an entity or a type.</summary>
internal sealed record TypeRule(NamedTypeSymbol Owner, string Label, bool IsUnique, string Text, string? Remark)
{
    public string Kind => IsUnique ? "unique" : "where";

    /// <summary>The inherited rules first.</summary>
    public static List<TypeRule> AllOf(NamedTypeSymbol type) =>
        type is EntitySymbol entity ? [.. entity.Lineage.SelectMany(DeclaredBy)] : [.. type.Parents.SelectMany(AllOf), .. DeclaredBy(type)];

    private static IEnumerable<TypeRule> DeclaredBy(NamedTypeSymbol type) =>
    [
        .. ((type as EntitySymbol)?.UniqueRules ?? []).Select(rule => new TypeRule(type, rule.Label, true, string.Join(", ", rule.Attributes.Select(attribute => attribute.Name)), null)),
        .. type.WhereRules.Select(rule => new TypeRule(type, rule.Label, false, rule.Text, rule.Description)),
    ];
}
