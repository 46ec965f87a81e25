using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Views.Syntax;

internal sealed record TemplateSyntax(
    EquatableArray<string> Schemas, EquatableArray<string> Entities, EquatableArray<PathRuleSyntax> Rules, EquatableArray<TemplateSyntax> SubTemplates) : Identified
{
    public IEnumerable<TemplateSyntax> AndDescendants() => SubTemplates.SelectMany(template => template.AndDescendants()).Prepend(this);
}

/// <summary>An AttributeRule or an EntityRule.</summary>
internal sealed record PathRuleSyntax(
    bool IsAttribute,
    string Name,
    string? RuleId,
    Cardinality? Cardinality,
    EquatableArray<FormulaSyntax> Constraints,
    EquatableArray<TemplateReference> References,
    EquatableArray<PathRuleSyntax> Children,
    Position Position);

internal sealed record Cardinality(int Fewest, int? Most);

/// <summary>A use of a template.</summary>
/// <param name="Uuid">The template.</param>
/// <param name="Prefix">What goes before its RuleIDs.</param>
/// <param name="Anchor">The variable of another template at whose values it starts, if not at the instance.</param>
/// <param name="Position">Where the reference is.</param>
internal sealed record TemplateReference(string Uuid, string Prefix, string? Anchor, Position Position);
