using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>Binds WHERE clauses, and works out how a failure of each is reported.</summary>
internal static class WhereRuleBinder
{
    public static WhereRuleSymbol[] Bind(IReadOnlyList<DomainRuleSyntax> rules, string declarer, ExpressionBinder binder) =>
    [
        .. rules.Select((rule, index) =>
        {
            var label = Label(rule, index);
            var condition = binder.BindOrLeaveUnchecked(rule.Condition, SimpleTypeSymbol.Logical, $"The rule {declarer}.{label} is left unchecked.");
            var offenders = binder.Self is null ? FindOffenders(condition) : null;
            var reads = offenders is null ? ReadPaths.From(binder.Self, condition) : ReadPaths.From(offenders.Variable, offenders.Condition);
            return new WhereRuleSymbol(
                label, rule.Text, rule.Remark, rule.Position, Confine(condition), offenders is null ? null : offenders with { Condition = Confine(offenders.Condition) }, reads);
        }),
    ];

    public static WhereRuleSymbol[] LeaveUnchecked(IReadOnlyList<DomainRuleSyntax> rules, string reason) =>
    [
        .. rules.Select((rule, index) =>
            new WhereRuleSymbol(Label(rule, index), rule.Text, rule.Remark, rule.Position, new Conversion(SimpleTypeSymbol.Logical, new NotCompiled(reason)), null, [])),
    ];

    private static string Label(DomainRuleSyntax rule, int index) => rule.Label?.Text ?? $"WR{index + 1}";

    // An unreadable value in one operand of the outermost ANDs and ORs must not hide what the others decide.
    private static Expression Confine(Expression condition, bool isOperand = false) => condition switch
    {
        Operation { Operator: Operator.And or Operator.Or } joined => joined with { Arguments = [.. joined.Arguments.Select(operand => Confine(operand, true))] },
        Operation { Operator: Operator.Not } negation => negation with { Arguments = [Confine(negation.Arguments[0], isOperand)] },
        _ => isOperand ? new Operation(SimpleTypeSymbol.Logical, Operator.Term, condition) : condition,
    };

    private static Query? FindOffenders(Expression condition) => condition switch
    {
        Operation { Operator: Operator.Equal or Operator.LessOrEqual, Arguments: [Query query, Literal { Value: 0L }] } => query,
        Operation { Operator: Operator.Equal or Operator.GreaterOrEqual, Arguments: [Literal { Value: 0L }, Query query] } => query,
        Operation { Operator: Operator.Less, Arguments: [Query query, Literal { Value: 1L }] } => query,
        Operation { Operator: Operator.EqualValues, Arguments: [Query query, Operation { Operator: Operator.Members, Arguments: [] }] } => query,
        Operation { Operator: Operator.Not, Arguments: [Operation { Operator: Operator.Greater or Operator.NotEqual, Arguments: [Query query, Literal { Value: 0L }] }] } => query,
        Operation { Operator: Operator.Not, Arguments: [Operation { Operator: Operator.GreaterOrEqual, Arguments: [Query query, Literal { Value: 1L }] }] } => query,
        Operation { Operator: Operator.Equal, Arguments: [Query query, Operation { Operator: Operator.SizeOf } size] } => LeftOut(query, size),
        Operation { Operator: Operator.Equal, Arguments: [Operation { Operator: Operator.SizeOf } size, Query query] } => LeftOut(query, size),
        _ => null,
    };

    // "The query selects the whole population": the offenders are those for which its condition is anything but TRUE.
    private static Query? LeftOut(Query query, Operation size)
    {
        if (query.Source is not Population source || (size.Arguments[0] as Population)?.Entity != source.Entity)
            return null;
        var timesTrue = new Operation(SimpleTypeSymbol.Integer, Operator.CountTrue, query.Condition);
        return query with { Condition = new Operation(SimpleTypeSymbol.Logical, Operator.Equal, timesTrue, new Literal(SimpleTypeSymbol.Integer, 0L)) };
    }
}
