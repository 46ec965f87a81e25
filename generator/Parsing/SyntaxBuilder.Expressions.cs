using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using SchemaGen.Generator.Syntax;
using static SchemaGen.Generator.Grammar.ExpressParser;

namespace SchemaGen.Generator.Parsing;

internal sealed partial class SyntaxBuilder
{
    private ExpressionSyntax? OptionalExpression(ExpressionContext? expression) => expression is null ? null : Expression(expression);

    private ExpressionSyntax? OptionalExpression(SimpleExpressionContext? expression) => expression is null ? null : SimpleExpression(expression);

    private ExpressionSyntax Expression(ExpressionContext expression) => expression.relation() is { } relation
        ? Binary(SimpleExpression(expression.simpleExpression(0)), relation.Start, SimpleExpression(expression.simpleExpression(1)))
        : SimpleExpression(expression.simpleExpression(0));

    private ExpressionSyntax SimpleExpression(SimpleExpressionContext expression) => Chain<TermContext>(expression, Term);

    private ExpressionSyntax Term(TermContext term) => Chain<FactorContext>(term, Factor);

    private ExpressionSyntax Factor(FactorContext factor) => Chain<SimpleFactorContext>(factor, SimpleFactor);

    private ExpressionSyntax Chain<TOperand>(ParserRuleContext chain, Func<TOperand, ExpressionSyntax> operand)
    {
        var result = operand((TOperand)chain.children[0]);
        for (var index = 1; index < chain.children.Count; index += 2)
            result = Binary(result, ((ITerminalNode)chain.children[index]).Symbol, operand((TOperand)chain.children[index + 1]));
        return result;
    }

    private BinarySyntax Binary(ExpressionSyntax left, IToken symbol, ExpressionSyntax right) => new(text.PositionOf(symbol), left, Keyword(symbol), right);

    private ExpressionSyntax SimpleFactor(SimpleFactorContext factor) => factor.unary is { } symbol
        ? new UnarySyntax(text.PositionOf(symbol), Keyword(symbol), SimpleFactor(factor.simpleFactor()))
        : Qualified(Primary(factor.primary()), factor.qualifier());

    private ExpressionSyntax Primary(PrimaryContext primary)
    {
        var position = text.PositionOf(primary.Start);
        return primary switch
        {
            NamePrimaryContext name => name.actualParameters() is { } arguments ? Call(name.Name(), arguments) : new ReferenceSyntax(Name(name.Name())),
            ParenthesizedPrimaryContext inner => Expression(inner.expression()),
            AggregatePrimaryContext aggregate =>
                new InitializerSyntax(position, [.. aggregate.element().Select(element => (Expression(element.expression()), OptionalExpression(element.simpleExpression())))]),
            IntervalPrimaryContext interval => new IntervalSyntax(
                position,
                SimpleExpression(interval.simpleExpression(0)),
                interval.low.Text == "<=",
                SimpleExpression(interval.simpleExpression(1)),
                interval.high.Text == "<=",
                SimpleExpression(interval.simpleExpression(2))),
            QueryPrimaryContext query => new QuerySyntax(position, Name(query.Name()), SimpleExpression(query.simpleExpression()), Expression(query.expression())),
            _ => new LiteralSyntax(position, FormOf(primary.Start), primary.Start.Text),
        };
    }

    private static LiteralForm FormOf(IToken literal) => literal.Type switch
    {
        IntegerLiteral => LiteralForm.Integer,
        RealLiteral => LiteralForm.Real,
        SimpleString => LiteralForm.String,
        EncodedString => LiteralForm.EncodedString,
        BinaryLiteral => LiteralForm.Binary,
        TRUE => LiteralForm.True,
        FALSE => LiteralForm.False,
        UNKNOWN => LiteralForm.Unknown,
        SELF => LiteralForm.Self,
        _ => LiteralForm.Indeterminate,
    };

    private CallSyntax Call(ITerminalNode name, ActualParametersContext? arguments) => new(Name(name), [.. arguments?.expression().Select(Expression) ?? []]);

    private ExpressionSyntax Qualified(ExpressionSyntax start, QualifierContext[] qualifiers) => qualifiers.Aggregate(start, (owner, qualifier) => qualifier switch
    {
        AttributeQualifierContext attribute => new MemberSyntax(owner, Name(attribute.Name())),
        GroupQualifierContext group => new GroupSyntax(owner, Name(group.Name())),
        _ => new IndexSyntax(
            owner, SimpleExpression(((IndexQualifierContext)qualifier).simpleExpression(0)), OptionalExpression(((IndexQualifierContext)qualifier).simpleExpression(1))),
    });
}
