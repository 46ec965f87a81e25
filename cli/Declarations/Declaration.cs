using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Declarations;

/// <summary>Words the parts of a declaration for <c>describe</c> and <c>diff</c>.</summary>
internal static class Declaration
{
    public static string KindOf(NamedTypeSymbol type) => type switch
    {
        EntitySymbol => "entity",
        EnumerationSymbol => "enumeration",
        SelectSymbol => "select",
        _ => "type",
    };

    /// <summary>The type inside any aggregates.</summary>
    public static TypeSymbol Innermost(TypeSymbol type) => type is AggregateTypeSymbol aggregate ? Innermost(aggregate.Element) : type;

    /// <summary>The items of an enumeration, or the members of a select.</summary>
    public static IReadOnlyList<string> Choices(NamedTypeSymbol type) => type switch
    {
        EnumerationSymbol enumeration => enumeration.Items,
        SelectSymbol select => [.. select.Members.Select(member => member.Name)],
        _ => [],
    };

    /// <summary>The type as the attribute's declaration writes it.</summary>
    public static string TypeOf(AttributeSymbol attribute) => attribute.IsOptional ? $"OPTIONAL {attribute.Type}" : attribute.Type.ToString();

    /// <summary>How many values the attribute has, as EXPRESS-G writes it: <c>[0:1]</c>, <c>S[1:?]</c>, <c>L[1:?] L[3:3]</c>.</summary>
    public static string Cardinality(AttributeSymbol attribute) =>
        attribute.Type is AggregateTypeSymbol ? Bounds(attribute.Type) : attribute.IsOptional ? "[0:1]" : "[1:1]";

    /// <summary>The kinds and bounds of a type's aggregates; empty where it is none.</summary>
    public static string Bounds(TypeSymbol type) => type is AggregateTypeSymbol aggregate
        ? $"{aggregate.Kind.ToString()[0]}[{aggregate.Lower?.Text ?? "0"}:{aggregate.Upper?.Text ?? "?"}] {Bounds(aggregate.Element)}".TrimEnd()
        : "";
}
