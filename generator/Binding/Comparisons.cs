using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;
using static SchemaGen.Generator.Binding.Conversions;

namespace SchemaGen.Generator.Binding;

/// <summary>Picks the cheapest comparison that the operands' types allow.</summary>
internal static class Comparisons
{
    public static Expression Compare(Expression left, string symbol, Expression right, Position position)
    {
        if (!MayBe(left.Type, right.Type))
            throw new Mistake(position, $"This compares {Article(left.Type)} with {Article(right.Type)}.");
        var isIdentity = symbol is ":=:" or ":<>:";
        var comparison = symbol switch
        {
            "=" or ":=:" => Operator.Equal,
            "<>" or ":<>:" => Operator.NotEqual,
            "<" => Operator.Less,
            ">" => Operator.Greater,
            "<=" => Operator.LessOrEqual,
            _ => Operator.GreaterOrEqual,
        };
        var isOrdering = comparison is not (Operator.Equal or Operator.NotEqual);
        if (Plain(left, right, isOrdering, position) is var (first, second))
            return Logical(comparison, first, second);
        if (isIdentity)
            return comparison == Operator.Equal ? Logical(Operator.Same, Boxed(left), Boxed(right)) : Logical(Operator.Not, Logical(Operator.Same, Boxed(left), Boxed(right)));
        return Logical(isOrdering ? comparison : comparison == Operator.Equal ? Operator.EqualValues : Operator.NotEqualValues, Boxed(left), Boxed(right));
    }

    public static Expression AnyOf(IEnumerable<Expression> conditions) => conditions.ToArray() is var all && all.Length == 1 ? all[0] : Logical(Operator.Or, all);

    public static Operation Logical(Operator operation, params Expression[] operands) => new(SimpleTypeSymbol.Logical, operation, operands);

    /// <summary>An enumeration item or a logical as the number of its place.</summary>
    public static Expression Place(Expression value) => value.Type.Representation == Representation.Truth
        ? new Operation(SimpleTypeSymbol.Integer, Operator.Rank, value)
        : new Conversion(SimpleTypeSymbol.Integer, value);

    private static (Expression, Expression)? Plain(Expression left, Expression right, bool isOrdering, Position position)
    {
        // An item that stands alone may belong to several enumerations, and the other operand says which is meant.
        if (right is EnumerationItem && left.Type.Representation == Representation.Enumeration && To(left.Type, right, position) is EnumerationItem rightItem)
            right = rightItem;
        else if (left is EnumerationItem && right.Type.Representation == Representation.Enumeration && To(right.Type, left, position) is EnumerationItem leftItem)
            left = leftItem;
        return (left.Type.Representation, right.Type.Representation) switch
        {
            (Representation.Integer, Representation.Integer) => (left, right),
            (Representation.Integer or Representation.Real, Representation.Integer or Representation.Real) =>
                (To(SimpleTypeSymbol.Real, left, position), To(SimpleTypeSymbol.Real, right, position)),
            (Representation.String, Representation.String) when !isOrdering => (left, right),
            (Representation.Truth, Representation.Truth) => (Place(left), Place(right)),
            (Representation.Enumeration, Representation.Enumeration) when left.Type.Base == right.Type.Base => (Place(left), Place(right)),
            _ => null,
        };
    }
}
