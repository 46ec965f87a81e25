using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Syntax;

internal abstract record StatementSyntax(Position Position);

internal sealed record AliasSyntax(Position Position, NameSyntax Name, ExpressionSyntax Target, IReadOnlyList<StatementSyntax> Body) : StatementSyntax(Position);

internal sealed record AssignmentSyntax(Position Position, ExpressionSyntax Target, ExpressionSyntax Value) : StatementSyntax(Position);

internal sealed record ProcedureCallSyntax(Position Position, CallSyntax Call) : StatementSyntax(Position);

internal sealed record CaseSyntax(
    Position Position, ExpressionSyntax Selector, IReadOnlyList<(IReadOnlyList<ExpressionSyntax> Labels, StatementSyntax Action)> Actions, StatementSyntax? Otherwise)
    : StatementSyntax(Position);

/// <summary>BEGIN ... END, or a lone semicolon.</summary>
internal sealed record CompoundSyntax(Position Position, IReadOnlyList<StatementSyntax> Body) : StatementSyntax(Position);

internal sealed record IfSyntax(Position Position, ExpressionSyntax Condition, IReadOnlyList<StatementSyntax> Then, IReadOnlyList<StatementSyntax> Else)
    : StatementSyntax(Position);

internal sealed record RepeatSyntax(Position Position, CounterSyntax? Counter, ExpressionSyntax? While, ExpressionSyntax? Until, IReadOnlyList<StatementSyntax> Body)
    : StatementSyntax(Position);

internal sealed record CounterSyntax(NameSyntax Name, ExpressionSyntax First, ExpressionSyntax Last, ExpressionSyntax? Increment);

internal sealed record ReturnSyntax(Position Position, ExpressionSyntax? Value) : StatementSyntax(Position);

internal sealed record EscapeSyntax(Position Position) : StatementSyntax(Position);

internal sealed record SkipSyntax(Position Position) : StatementSyntax(Position);
