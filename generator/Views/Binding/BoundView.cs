using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views.Planning;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>One file, bound to one schema.</summary>
internal sealed record BoundFile(ParsedView File, SchemaSymbol Schema, IReadOnlyList<BoundView> Views, IReadOnlyList<BoundReader> Readers);

/// <summary>A view with all that it includes. An override keeps a concept, by its number in the view, from the instances of a root.</summary>
internal sealed record BoundView(
    ModelViewSyntax Syntax, bool IsBaseView, IReadOnlyList<ExchangeSyntax> Exchanges, IReadOnlyList<BoundRoot> Roots, IReadOnlyList<(int Concept, int Root)> Overrides);

internal sealed record BoundRoot(RootSyntax Syntax, string Entity, RuleTree? Applicability, IReadOnlyList<BoundConcept> Concepts);

/// <summary>A concept. Without rules it has an obstacle, unless it only cancels another.</summary>
internal sealed record BoundConcept(ConceptSyntax Syntax, string Name, IReadOnlyList<BoundRequirement> Requirements, RuleTree? Rules, string? Obstacle);

internal sealed record BoundRequirement(string Exchange, Level Level, Direction Direction);

/// <summary>A template that gets a typed reader.</summary>
internal sealed record BoundReader(TemplateSyntax Syntax, BoundTemplate Template, IReadOnlyList<EntitySymbol> Entities);

/// <summary>Rules that each choose their own row, and the way their verdicts combine.</summary>
internal abstract record RuleTree
{
    public bool IsNegated { get; init; }

    public virtual IEnumerable<RuleTree> Leaves() => [this];

    public RuleTree Negated(bool isNegated = true) => this with { IsNegated = IsNegated != isNegated };
}

/// <summary>A compiled rule. One about a template's own cardinalities and constraints has no template to list rows of.</summary>
internal sealed record RowRule(Search Search, BoundTemplate? Template, bool IsConjunction, IReadOnlyList<BoundRequirement> Requirements, string? Message, Position Position) : RuleTree;

internal sealed record UncheckedRule(string Obstacle) : RuleTree;

/// <summary>Rules under AND, OR or XOR. An AND of none is true. A table is a concept's plain list, which the any-of option reads as OR.</summary>
internal sealed record RuleGroup(Connective Connective, IReadOnlyList<RuleTree> Children, bool IsTable = false) : RuleTree
{
    /// <summary>Whether the first child is the template's own structure, without which the others have no rows to judge.</summary>
    public bool HasPrecondition { get; init; }

    public override IEnumerable<RuleTree> Leaves() => Children.SelectMany(child => child.Leaves());

    public static RuleTree? All(params IEnumerable<RuleTree?> trees) => trees.OfType<RuleTree>().ToList() switch
    {
        [] => null,
        [var only] => only,
        var several => new RuleGroup(Connective.And, several),
    };
}
