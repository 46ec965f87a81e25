using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>The Parameters of a rule or the Expression of a constraint.</summary>
internal sealed record FormulaSyntax(string Text, ExpressionSyntax Expression, Precision Precision, Position Position);

internal readonly record struct Precision(double Amount, bool IsRelative);

internal abstract record ExpressionSyntax
{
    public virtual IEnumerable<ComparisonSyntax> Comparisons() => [];
}

/// <summary>Text that is no expression. Its diagnostic is already given.</summary>
internal sealed record MalformedSyntax : ExpressionSyntax;

/// <summary>Operands under one connective. NOT is NOR with one operand.</summary>
internal sealed record JunctionSyntax(Connective Connective, EquatableArray<ExpressionSyntax> Operands) : ExpressionSyntax
{
    public override IEnumerable<ComparisonSyntax> Comparisons() => Operands.SelectMany(operand => operand.Comparisons());
}

/// <summary>A comparison. Without a variable, it is about the value at hand.</summary>
internal sealed record ComparisonSyntax(string? Variable, Metric Metric, Relation Relation, OperandSyntax Operand) : ExpressionSyntax
{
    public override IEnumerable<ComparisonSyntax> Comparisons() => [this];
}

internal sealed record OperandSyntax(OperandForm Form, string Text, Metric? Metric = null);

internal enum OperandForm
{
    Bare,
    Quoted,
    Pattern,
}

internal enum Metric
{
    Value,
    Type,
    Size,
    Exists,
    Unique,
}

/// <summary>The runtime's <c>Relation</c>, by name. Each is next to its opposite.</summary>
internal enum Relation
{
    Equal,
    NotEqual,
    Less,
    GreaterOrEqual,
    Greater,
    LessOrEqual,
}

internal enum Connective
{
    And,
    Or,
    Xor,
    Nand,
    Nor,
    Nxor,
}

internal static class Connectives
{
    public static bool IsNegated(this Connective connective) => connective >= Connective.Nand;

    /// <summary>The connective without its negation.</summary>
    public static Connective Plain(this Connective connective) => connective.IsNegated() ? connective - (int)Connective.Nand : connective;
}
