using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Syntax;

internal sealed record NameSyntax(string Text, Position Position)
{
    public bool Is(string other) => Text.Equals(other, StringComparison.OrdinalIgnoreCase);
}

/// <param name="Name">The name after SCHEMA.</param>
/// <param name="Interfaces">Its USE and REFERENCE clauses.</param>
/// <param name="Declarations">Everything else, in order.</param>
/// <param name="OpenTypes">The names in a <c>schemagen:partial</c> remark; null where there is no such remark.</param>
internal sealed record SchemaSyntax(
    NameSyntax Name, IReadOnlyList<InterfaceSyntax> Interfaces, IReadOnlyList<DeclarationSyntax> Declarations, IReadOnlyList<NameSyntax>? OpenTypes)
{
    public bool DeclaresTypes => Declarations.Any(declaration => declaration is EntitySyntax or TypeDeclarationSyntax);

    public bool DeclaresRules => Declarations.Any(declaration => declaration is AlgorithmSyntax { Form: AlgorithmForm.Rule });
}

/// <summary>USE or REFERENCE. Without items it takes the whole schema.</summary>
internal sealed record InterfaceSyntax(NameSyntax Schema, IReadOnlyList<(NameSyntax Name, NameSyntax Alias)> Items);

internal abstract record DeclarationSyntax(NameSyntax Name);

internal sealed record EntitySyntax(
    NameSyntax Name,
    bool IsAbstract,
    SubtypeChoiceSyntax? Subtypes,
    IReadOnlyList<NameSyntax> Supertypes,
    IReadOnlyList<AttributeSyntax> Attributes,
    IReadOnlyList<UniqueRuleSyntax> UniqueRules,
    IReadOnlyList<DomainRuleSyntax> WhereRules) : DeclarationSyntax(Name);

/// <summary>A plain name, or <c>SELF\Group.Name</c>, perhaps renamed.</summary>
internal sealed record AttributeNameSyntax(NameSyntax Name, NameSyntax? Group, NameSyntax? Renamed);

/// <summary>An explicit attribute, a derived one if it has a derivation, or an inverse if it inverts another.</summary>
internal sealed record AttributeSyntax(
    AttributeNameSyntax Name, TypeSyntax Type, string Text, bool IsOptional = false, ExpressionSyntax? Derivation = null, AttributeNameSyntax? Inverts = null);

internal sealed record UniqueRuleSyntax(NameSyntax? Label, IReadOnlyList<AttributeNameSyntax> Attributes);

internal sealed record DomainRuleSyntax(NameSyntax? Label, ExpressionSyntax Condition, string Text, string? Remark, Position Position);

/// <summary>One entity, or ONEOF, AND, ANDOR or TOTAL_OVER over others.</summary>
internal sealed record SubtypeChoiceSyntax(NameSyntax? Entity, string Connective, IReadOnlyList<SubtypeChoiceSyntax> Operands);

internal sealed record SubtypeConstraintSyntax(NameSyntax Name, NameSyntax Entity, bool IsAbstract, IReadOnlyList<SubtypeChoiceSyntax> Choices)
    : DeclarationSyntax(Name);

internal sealed record TypeDeclarationSyntax(NameSyntax Name, TypeSyntax Underlying, IReadOnlyList<DomainRuleSyntax> WhereRules) : DeclarationSyntax(Name);

/// <summary>Holds the name of a declaration with a syntax error, so that its uses raise no further errors.</summary>
internal sealed record BrokenSyntax(NameSyntax Name) : DeclarationSyntax(Name);

internal enum AlgorithmForm
{
    Function,
    Procedure,
    Rule,
    Constant,
}

/// <summary>A function, procedure or global rule, or a constant, whose body is one RETURN.</summary>
internal sealed record AlgorithmSyntax(NameSyntax Name, AlgorithmForm Form, string Text) : DeclarationSyntax(Name)
{
    public IReadOnlyList<VariableSyntax> Parameters { get; init; } = [];

    public TypeSyntax? ResultType { get; init; }

    public IReadOnlyList<NameSyntax> Populations { get; init; } = [];

    public IReadOnlyList<DeclarationSyntax> Declarations { get; init; } = [];

    /// <summary>Its constants, then its locals.</summary>
    public IReadOnlyList<VariableSyntax> Locals { get; init; } = [];

    public IReadOnlyList<StatementSyntax> Body { get; init; } = [];

    public IReadOnlyList<DomainRuleSyntax> WhereRules { get; init; } = [];
}

internal sealed record VariableSyntax(NameSyntax Name, TypeSyntax Type, ExpressionSyntax? InitialValue = null, bool IsVar = false);
