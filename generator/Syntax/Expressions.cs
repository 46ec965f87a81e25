using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Syntax;

internal abstract record ExpressionSyntax(Position Position);

internal enum LiteralForm
{
    Integer,
    Real,
    String,
    EncodedString,
    Binary,
    True,
    False,
    Unknown,
    Indeterminate,
    Self,
}

/// <summary>A literal, as it is written.</summary>
internal sealed record LiteralSyntax(Position Position, LiteralForm Form, string Text) : ExpressionSyntax(Position);

internal sealed record ReferenceSyntax(NameSyntax Name) : ExpressionSyntax(Name.Position);

/// <summary>A function call or an entity constructor.</summary>
internal sealed record CallSyntax(NameSyntax Name, IReadOnlyList<ExpressionSyntax> Arguments) : ExpressionSyntax(Name.Position);

/// <summary>An operator, in upper case, and its operand.</summary>
internal sealed record UnarySyntax(Position Position, string Operator, ExpressionSyntax Operand) : ExpressionSyntax(Position);

internal sealed record BinarySyntax(Position Position, ExpressionSyntax Left, string Operator, ExpressionSyntax Right) : ExpressionSyntax(Position);

internal sealed record IntervalSyntax(Position Position, ExpressionSyntax Low, bool IncludesLow, ExpressionSyntax Item, bool IncludesHigh, ExpressionSyntax High)
    : ExpressionSyntax(Position);

internal sealed record InitializerSyntax(Position Position, IReadOnlyList<(ExpressionSyntax Member, ExpressionSyntax? Repeats)> Elements) : ExpressionSyntax(Position);

internal sealed record QuerySyntax(Position Position, NameSyntax Variable, ExpressionSyntax Source, ExpressionSyntax Condition) : ExpressionSyntax(Position);

/// <summary><c>owner.name</c>: an attribute, or an item of an enumeration.</summary>
internal sealed record MemberSyntax(ExpressionSyntax Owner, NameSyntax Name) : ExpressionSyntax(Name.Position);

internal sealed record GroupSyntax(ExpressionSyntax Owner, NameSyntax Entity) : ExpressionSyntax(Entity.Position);

internal sealed record IndexSyntax(ExpressionSyntax Owner, ExpressionSyntax First, ExpressionSyntax? Last) : ExpressionSyntax(First.Position);
