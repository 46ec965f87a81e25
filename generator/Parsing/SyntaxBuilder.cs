using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using SchemaGen.Generator.Syntax;
using static SchemaGen.Generator.Grammar.ExpressParser;

namespace SchemaGen.Generator.Parsing;

/// <summary>Copies a parse tree into syntax records, which hold nothing of ANTLR. Methods are named after the grammar's rules.</summary>
internal sealed partial class SyntaxBuilder(TokenText text)
{
    public NameSyntax Name(IToken token) => new(token.Text, text.PositionOf(token));

    public SchemaSyntax Schema(SchemaHeadContext head, IReadOnlyList<SchemaItemContext> items, IEnumerable<DeclarationSyntax> broken, IReadOnlyList<NameSyntax>? openTypes) =>
        new(Name(head.Name()), [.. items.Select(item => item.interfaceSpec()).OfType<InterfaceSpecContext>().Select(InterfaceSpec)], [.. items.SelectMany(SchemaItem), .. broken], openTypes);

    private NameSyntax Name(ITerminalNode node) => Name(node.Symbol);

    private NameSyntax? OptionalName(ITerminalNode? node) => node is null ? null : Name(node);

    private NameSyntax[] NameList(NameListContext? list) => [.. list?.Name().Select(Name) ?? []];

    private InterfaceSyntax InterfaceSpec(InterfaceSpecContext spec) =>
        new(Name(spec.Name()), [.. spec.interfacedItem().Select(item => (Name(item.Name(0)), Name(item.Name().Last())))]);

    private IEnumerable<DeclarationSyntax> SchemaItem(SchemaItemContext item) => item.GetChild(0) switch
    {
        ConstantDeclContext constants => constants.constantBody().Select(ConstantBody),
        DeclarationContext declaration => [Declaration(declaration)],
        RuleDeclContext rule => [RuleDecl(rule)],
        _ => [],
    };

    private DeclarationSyntax Declaration(DeclarationContext declaration) => declaration.GetChild(0) switch
    {
        EntityDeclContext entity => EntityDecl(entity),
        TypeDeclContext type => TypeDecl(type),
        FunctionDeclContext function => FunctionDecl(function),
        ProcedureDeclContext procedure => ProcedureDecl(procedure),
        var constraint => SubtypeConstraintDecl((SubtypeConstraintDeclContext)constraint),
    };

    private EntitySyntax EntityDecl(EntityDeclContext entity) => new(
        Name(entity.Name()),
        entity.supertypeClause()?.ABSTRACT() is not null,
        entity.supertypeClause()?.subtypeChoice() is { } choice ? SupertypeExpression(choice.supertypeExpression()) : null,
        NameList(entity.subtypeClause()?.nameList()),
        [
            .. entity.explicitAttribute().SelectMany(ExplicitAttribute),
            .. entity.deriveClause()?.derivedAttribute().Select(DerivedAttribute) ?? [],
            .. entity.inverseClause()?.inverseAttribute().Select(InverseAttribute) ?? [],
        ],
        [.. entity.uniqueClause()?.uniqueRule().Select(rule => new UniqueRuleSyntax(OptionalName(rule.Name()), [.. rule.attributeName().Select(AttributeName)])) ?? []],
        WhereClause(entity.whereClause()));

    private AttributeNameSyntax AttributeName(AttributeNameContext name) =>
        name.plain is not null ? new(Name(name.plain), null, null) : new(Name(name.inherited), Name(name.group), name.renamed is null ? null : Name(name.renamed));

    private IEnumerable<AttributeSyntax> ExplicitAttribute(ExplicitAttributeContext attribute) => attribute.attributeName().Select(name => new AttributeSyntax(
        AttributeName(name),
        DataType(attribute.dataType()),
        $"{text.Of(name)} : {text.Between(attribute.OPTIONAL()?.Symbol ?? attribute.dataType().Start, attribute.dataType().Stop)}",
        IsOptional: attribute.OPTIONAL() is not null));

    private AttributeSyntax DerivedAttribute(DerivedAttributeContext attribute) => new(
        AttributeName(attribute.attributeName()),
        DataType(attribute.dataType()),
        text.Between(attribute.Start, attribute.expression().Stop),
        Derivation: Expression(attribute.expression()));

    private AttributeSyntax InverseAttribute(InverseAttributeContext attribute) => new(
        AttributeName(attribute.attributeName()),
        DataType(attribute.dataType()),
        text.Between(attribute.Start, attribute.Name().Last().Symbol),
        Inverts: new AttributeNameSyntax(Name(attribute.Name().Last()), attribute.Name().Length > 1 ? Name(attribute.Name(0)) : null, null));

    private DomainRuleSyntax[] WhereClause(WhereClauseContext? clause) =>
    [
        .. clause?.domainRule().Select(rule => new DomainRuleSyntax(
            OptionalName(rule.Name()), Expression(rule.expression()), text.Of(rule.expression()), text.RemarkAbove(rule.Start), text.PositionOf(rule.Start))) ?? [],
    ];

    private SubtypeChoiceSyntax SupertypeExpression(SupertypeExpressionContext expression) =>
        Joined("ANDOR", [.. expression.supertypeFactor().Select(factor => Joined("AND", [.. factor.supertypeTerm().Select(SupertypeTerm)]))]);

    private SubtypeChoiceSyntax SupertypeTerm(SupertypeTermContext term) =>
        term.Name() is { } entity ? new(Name(entity), "", []) : Joined("ONEOF", [.. term.supertypeExpression().Select(SupertypeExpression)]);

    private static SubtypeChoiceSyntax Joined(string connective, SubtypeChoiceSyntax[] operands) => operands.Length == 1 ? operands[0] : new(null, connective, operands);

    private SubtypeConstraintSyntax SubtypeConstraintDecl(SubtypeConstraintDeclContext constraint)
    {
        var choices = new List<SubtypeChoiceSyntax>();
        if (constraint.nameList() is { } cover)
            choices.Add(new(null, "TOTAL_OVER", [.. NameList(cover).Select(entity => new SubtypeChoiceSyntax(entity, "", []))]));
        if (constraint.supertypeExpression() is { } expression)
            choices.Add(SupertypeExpression(expression));
        return new(Name(constraint.Name(0)), Name(constraint.Name(1)), constraint.ABSTRACT() is not null, choices);
    }

    private TypeDeclarationSyntax TypeDecl(TypeDeclContext type) => new(
        Name(type.Name()),
        type.enumerationType() is { } enumeration ? ListedType(isSelect: false, enumeration.EXTENSIBLE(), enumeration.nameList(), enumeration.extension())
        : type.selectType() is { } select ? ListedType(isSelect: true, select.EXTENSIBLE(), select.nameList(), select.extension())
        : DataType(type.dataType()),
        WhereClause(type.whereClause()));

    private ListedTypeSyntax ListedType(bool isSelect, ITerminalNode? extensible, NameListContext? items, ExtensionContext? extension) =>
        new(isSelect, extensible is not null, OptionalName(extension?.Name()), NameList(items ?? extension?.nameList()));

    private TypeSyntax DataType(DataTypeContext type) => type switch
    {
        NamedTypeContext named => new NamedTypeSyntax(Name(named.Name())),
        SizedTypeContext sized => new SimpleTypeSyntax(Keyword(sized.kind), Bound(sized.simpleExpression()), sized.FIXED() is not null),
        GenericTypeContext generic => new SimpleTypeSyntax(Keyword(generic.kind), Label: generic.Name()?.GetText()),
        GeneralAggregateTypeContext general => new AggregateTypeSyntax("AGGREGATE", DataType(general.dataType())),
        AggregationTypeContext aggregate => new AggregateTypeSyntax(
            Keyword(aggregate.kind),
            DataType(aggregate.dataType()),
            Bound(aggregate.boundSpec()?.simpleExpression(0)),
            Bound(aggregate.boundSpec()?.simpleExpression(1)),
            aggregate.UNIQUE() is not null,
            aggregate.OPTIONAL() is not null),
        _ => new SimpleTypeSyntax(Keyword(type.Start)),
    };

    private BoundSyntax? Bound(SimpleExpressionContext? bound) => bound is not null && text.Of(bound) is not "?" and var source ? new(SimpleExpression(bound), source) : null;

    private static string Keyword(IToken token) => token.Text.ToUpperInvariant();
}
