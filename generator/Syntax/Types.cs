namespace SchemaGen.Generator.Syntax;

internal abstract record TypeSyntax;

internal sealed record NamedTypeSyntax(NameSyntax Name) : TypeSyntax;

/// <summary>A built-in type, by its keyword in upper case.</summary>
internal sealed record SimpleTypeSyntax(string Keyword, BoundSyntax? Width = null, bool IsFixed = false, string? Label = null) : TypeSyntax;

internal sealed record AggregateTypeSyntax(
    string Keyword, TypeSyntax Element, BoundSyntax? Lower = null, BoundSyntax? Upper = null, bool IsUnique = false, bool HasOptionalMembers = false) : TypeSyntax;

/// <summary>An ENUMERATION or a SELECT.</summary>
internal sealed record ListedTypeSyntax(bool IsSelect, bool IsExtensible, NameSyntax? BasedOn, IReadOnlyList<NameSyntax> Items) : TypeSyntax;

internal sealed record BoundSyntax(ExpressionSyntax Expression, string Text);
