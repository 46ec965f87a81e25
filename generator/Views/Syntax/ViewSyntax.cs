using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>An mvdXML file, with its dialects evened out and no name resolved.</summary>
/// <param name="Path">The file's path.</param>
/// <param name="Namespace">Where the generated code goes, if not beside the schema's.</param>
/// <param name="Schema">The schema that the project binds the file to.</param>
/// <param name="Templates">The outermost templates.</param>
/// <param name="Views">The outermost model views. A bare concept root has one around it.</param>
/// <param name="EntityNames">Every name in the file that may be that of an entity or a type.</param>
/// <param name="DeclaresUnits">Whether the file gives the units of its numbers.</param>
/// <param name="Problems">What was wrong with the file.</param>
internal sealed record ParsedView(
    string Path,
    string? Namespace,
    string? Schema,
    EquatableArray<TemplateSyntax> Templates,
    EquatableArray<ModelViewSyntax> Views,
    EquatableArray<string> EntityNames,
    bool DeclaresUnits,
    EquatableArray<Problem> Problems)
{
    /// <summary>Whether its code is in a referenced assembly, so that it only lends its templates and views.</summary>
    public bool IsReference { get; init; }

    public bool IsUnreadable => Templates.Count + Views.Count == 0;

    public Position Start => new(Path, 1, 1);

    public string FileName => Start.FileName;

    public IEnumerable<TemplateSyntax> AllTemplates => Templates.SelectMany(template => template.AndDescendants());

    public IEnumerable<ModelViewSyntax> AllViews => Views.SelectMany(view => view.AndDescendants());
}

/// <summary>What templates, views, roots and concepts have in common.</summary>
internal abstract record Identified
{
    public required string Uuid { get; init; }

    public required string Name { get; init; }

    public required Position Position { get; init; }
}

/// <summary>A UUID that should name something.</summary>
internal sealed record Reference(string Uuid, Position Position);

internal sealed record ModelViewSyntax(
    EquatableArray<string> Schemas,
    EquatableArray<Reference> BaseViews,
    EquatableArray<ExchangeSyntax> Exchanges,
    EquatableArray<RootSyntax> Roots,
    EquatableArray<ModelViewSyntax> InnerViews) : Identified
{
    public IEnumerable<ModelViewSyntax> AndDescendants() => InnerViews.SelectMany(view => view.AndDescendants()).Prepend(this);
}

internal sealed record ExchangeSyntax(string Uuid, string Name, string? Code, Direction Direction);

internal sealed record RootSyntax(
    string Entity, ApplicabilitySyntax? Applicability, EquatableArray<SpecializationSyntax> Specializations, EquatableArray<ConceptSyntax> Concepts) : Identified;

/// <summary>Takes over the concepts of another root, or keeps them away. The root is a copy of that one, or has only its UUID.</summary>
internal sealed record SpecializationSyntax(RootSyntax Root, bool Overrides);

internal sealed record ApplicabilitySyntax(EquatableArray<TemplateReference> Templates, RuleSyntax? Rules, int Fewest, int? Most);

internal sealed record ConceptSyntax(
    string? Code,
    string? Definition,
    EquatableArray<TemplateReference> Templates,
    EquatableArray<RequirementSyntax> Requirements,
    RuleSyntax? Rules,
    Reference? BaseConcept,
    bool Overrides) : Identified
{
    /// <summary>Whether it stands inside a TemplateRule, which only a withdrawn draft of 1.2 allowed, without saying what it means.</summary>
    public bool IsInsideRule { get; init; }
}

internal sealed record RequirementSyntax(string Exchange, Level Level, Direction? Direction, Position Position);

/// <summary>The runtime's <c>RequirementLevel</c>, by name.</summary>
internal enum Level
{
    Mandatory,
    Recommended,
    NotRelevant,
    NotRecommended,
    Excluded,
}

/// <summary>The runtime's <c>ExchangeDirection</c>, by name.</summary>
internal enum Direction
{
    Both,
    Import,
    Export,
}

/// <summary>A TemplateRule, which has a formula, or a TemplateRules, which joins others. An empty one is true.</summary>
internal sealed record RuleSyntax(FormulaSyntax? Formula, Connective Connective, EquatableArray<RuleSyntax> Children, Position Position)
{
    public bool IsNegated { get; init; }

    public ApplicabilitySyntax? Applicability { get; init; }

    public EquatableArray<RequirementSyntax> Requirements { get; init; }

    public string? Message { get; init; }

    public bool IsEmpty => Formula is null && Children.All(child => child.IsEmpty) && Applicability is not ({ Fewest: > 0 } or { Most: not null });
}
