using Antlr4.Runtime.Tree;
using SchemaGen.Generator.Syntax;
using static SchemaGen.Generator.Grammar.ExpressParser;

namespace SchemaGen.Generator.Parsing;

internal sealed partial class SyntaxBuilder
{
    private AlgorithmSyntax ConstantBody(ConstantBodyContext constant) =>
        new(Name(constant.Name()), AlgorithmForm.Constant, text.Between(constant.Start, constant.expression().Stop))
        {
            ResultType = DataType(constant.dataType()),
            Body = [new ReturnSyntax(text.PositionOf(constant.Start), Expression(constant.expression()))],
        };

    private AlgorithmSyntax FunctionDecl(FunctionDeclContext function) =>
        Algorithm(function.Name(), AlgorithmForm.Function, text.Between(function.Start, function.dataType().Stop), function.algorithmHead(), function.statement()) with
        {
            Parameters = FormalParameters(function.formalParameters()),
            ResultType = DataType(function.dataType()),
        };

    private AlgorithmSyntax ProcedureDecl(ProcedureDeclContext procedure) =>
        Algorithm(
            procedure.Name(),
            AlgorithmForm.Procedure,
            text.Between(procedure.Start, procedure.formalParameters()?.Stop ?? procedure.Name().Symbol),
            procedure.algorithmHead(),
            procedure.statement()) with
        {
            Parameters = FormalParameters(procedure.formalParameters()),
        };

    private AlgorithmSyntax RuleDecl(RuleDeclContext rule) =>
        Algorithm(rule.Name(), AlgorithmForm.Rule, text.Between(rule.Start, rule.nameList().Stop), rule.algorithmHead(), rule.statement()) with
        {
            Populations = NameList(rule.nameList()),
            WhereRules = WhereClause(rule.whereClause()),
        };

    private AlgorithmSyntax Algorithm(ITerminalNode name, AlgorithmForm form, string source, AlgorithmHeadContext head, StatementContext[] body) =>
        new(Name(name), form, source)
        {
            Declarations = [.. head.declaration().Select(Declaration)],
            Locals =
            [
                .. head.constantDecl()?.constantBody().Select(constant => Variable(constant.Name(), constant.dataType(), constant.expression())) ?? [],
                .. head.localDecl()?.localVariable().SelectMany(local => local.Name().Select(each => Variable(each, local.dataType(), local.expression()))) ?? [],
            ],
            Body = [.. body.Select(Statement)],
        };

    private VariableSyntax[] FormalParameters(FormalParametersContext? parameters) =>
    [
        .. parameters?.formalParameter().SelectMany(group =>
            group.Name().Select(name => Variable(name, group.dataType(), null) with { IsVar = group.VAR() is not null })) ?? [],
    ];

    private VariableSyntax Variable(ITerminalNode name, DataTypeContext type, ExpressionContext? initialValue) =>
        new(Name(name), DataType(type), OptionalExpression(initialValue));

    private StatementSyntax[] Block(BlockContext? block) => [.. block?.statement().Select(Statement) ?? []];

    private StatementSyntax Statement(StatementContext statement)
    {
        var position = text.PositionOf(statement.Start);
        return statement switch
        {
            AliasStatementContext alias =>
                new AliasSyntax(position, Name(alias.Name(0)), Qualified(new ReferenceSyntax(Name(alias.Name(1))), alias.qualifier()), Block(alias.block())),
            AssignmentStatementContext assignment =>
                new AssignmentSyntax(position, Qualified(new ReferenceSyntax(Name(assignment.Name())), assignment.qualifier()), Expression(assignment.expression())),
            CallStatementContext call => new ProcedureCallSyntax(position, Call(call.Name(), call.actualParameters())),
            CaseStatementContext choice => new CaseSyntax(
                position,
                Expression(choice.expression()),
                [.. choice.caseAction().Select(action => ((IReadOnlyList<ExpressionSyntax>)[.. action.expression().Select(Expression)], Statement(action.statement())))],
                choice.statement() is { } otherwise ? Statement(otherwise) : null),
            CompoundStatementContext compound => new CompoundSyntax(position, Block(compound.block())),
            IfStatementContext branch => new IfSyntax(position, Expression(branch.expression()), Block(branch.block(0)), Block(branch.block(1))),
            RepeatStatementContext loop => new RepeatSyntax(
                position, IncrementControl(loop.incrementControl()), OptionalExpression(loop.whileCondition), OptionalExpression(loop.untilCondition), Block(loop.block())),
            ReturnStatementContext result => new ReturnSyntax(position, OptionalExpression(result.expression())),
            EscapeStatementContext => new EscapeSyntax(position),
            SkipStatementContext => new SkipSyntax(position),
            _ => new CompoundSyntax(position, []),
        };
    }

    private CounterSyntax? IncrementControl(IncrementControlContext? control) => control is null ? null : new(
        Name(control.Name()), SimpleExpression(control.simpleExpression(0)), SimpleExpression(control.simpleExpression(1)), OptionalExpression(control.simpleExpression(2)));
}
