using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;
using static SchemaGen.Generator.Binding.Conversions;

namespace SchemaGen.Generator.Binding;

/// <summary>Types the operators on numbers, strings and aggregates.</summary>
internal static class Arithmetic
{
    public static Expression Negate(Expression number, Position position) => number switch
    {
        Literal { Value: long integer } => new Literal(SimpleTypeSymbol.Integer, -integer),
        Literal { Value: double real } => new Literal(SimpleTypeSymbol.Real, -real),
        _ => KeepingNumberType(Operator.Negate, number, position),
    };

    public static Operation KeepingNumberType(Operator operation, Expression number, Position position)
    {
        var type = NumberTypeOf(number, number);
        return new Operation(type, operation, To(type, number, position));
    }

    public static Expression Apply(Expression left, string symbol, Expression right, Position position)
    {
        if (symbol == "+" && (left, right) is (Literal { Value: string head, Type.Representation: Representation.String }, Literal { Value: string tail, Type.Representation: Representation.String }))
            return new Literal(SimpleTypeSymbol.String, head + tail);
        if (symbol is "+" or "-" or "*" && (left.Type.Base is AggregateTypeSymbol || right.Type.Base is AggregateTypeSymbol))
            return OnAggregates(left, symbol, right, position);
        if (symbol == "+" && left.Type.Representation == Representation.String && right.Type.Representation == Representation.String)
            return new Operation(SimpleTypeSymbol.String, Operator.Concat, left, right);
        if (symbol is "+" or "-" or "*" && (IsOpenEnded(left.Type) || IsOpenEnded(right.Type) || (left.Type.Base, right.Type.Base) is (SimpleTypeSymbol { Kind: SimpleKind.Binary }, SimpleTypeSymbol { Kind: SimpleKind.Binary })))
            return new Operation(SimpleTypeSymbol.Generic, OnValues(symbol), Tagged(left), Tagged(right));
        var (type, operation) = symbol switch
        {
            "/" => (SimpleTypeSymbol.Real, Operator.Divide),
            "DIV" => (SimpleTypeSymbol.Integer, Operator.Div),
            "MOD" => (SimpleTypeSymbol.Integer, Operator.Mod),
            "**" => (SimpleTypeSymbol.Number, Operator.Power),
            _ when NumberTypeOf(left, right) == SimpleTypeSymbol.Number => (SimpleTypeSymbol.Number, OnValues(symbol)),
            _ => (NumberTypeOf(left, right), symbol == "+" ? Operator.Add : symbol == "-" ? Operator.Subtract : Operator.Multiply),
        };
        return new Operation(type, operation, To(type, left, position), To(type, right, position));
    }

    private static SimpleTypeSymbol NumberTypeOf(Expression left, Expression right) => (left.Type.Representation, right.Type.Representation) switch
    {
        (Representation.Integer, Representation.Integer) => SimpleTypeSymbol.Integer,
        (Representation.Real, _) or (_, Representation.Real) => SimpleTypeSymbol.Real,
        _ => SimpleTypeSymbol.Number,
    };

    private static Operator OnValues(string symbol) => symbol == "+" ? Operator.AddValues : symbol == "-" ? Operator.SubtractValues : Operator.MultiplyValues;

    private static Operation OnAggregates(Expression left, string symbol, Expression right, Position position)
    {
        var (first, second) = (left.Type.Base as AggregateTypeSymbol, right.Type.Base as AggregateTypeSymbol);
        var operation = symbol != "*" && first is not null && IsMemberOf(first, right.Type) ? (symbol == "+" ? Operator.Append : Operator.Without)
            : symbol == "+" && second is not null && IsMemberOf(second, left.Type) ? Operator.Prepend
            : MayBe(left.Type, right.Type) ? OnValues(symbol)
            : throw new Mistake(position, $"'{symbol}' cannot join {Article(left.Type)} and {Article(right.Type)}.");
        var kind = operation switch
        {
            Operator.Prepend => second!.Kind,
            Operator.MultiplyValues => first?.Kind == AggregateKind.Set || second?.Kind == AggregateKind.Set ? AggregateKind.Set : AggregateKind.Aggregate,
            Operator.AddValues when first?.Kind == AggregateKind.Aggregate => AggregateKind.Aggregate,
            _ => first?.Kind ?? AggregateKind.Aggregate,
        };
        var element = operation switch
        {
            Operator.Append => CommonType(first!.Element, right.Type),
            Operator.Prepend => CommonType(second!.Element, left.Type),
            Operator.AddValues => CommonType(first?.Element, second?.Element),
            _ => first?.Element ?? SimpleTypeSymbol.Generic,
        };
        return new Operation(new AggregateTypeSymbol(kind, element), operation, Tagged(left), Tagged(right));
    }

    /// <summary>A type that holds the values of both without loss.</summary>
    public static TypeSymbol CommonType(TypeSymbol? first, TypeSymbol? second) => (first, second) switch
    {
        (null, _) or (_, null) => SimpleTypeSymbol.Generic,
        _ when first == second => first,
        (EntitySymbol one, EntitySymbol other) => one.Lineage.LastOrDefault(other.IsSubtypeOf) ?? (TypeSymbol)SimpleTypeSymbol.Generic,
        ({ Base: SimpleTypeSymbol one }, { Base: SimpleTypeSymbol other }) when one.Kind == other.Kind => one,
        _ => SimpleTypeSymbol.Generic,
    };

    private static bool IsMemberOf(AggregateTypeSymbol aggregate, TypeSymbol candidate) => candidate.Base switch
    {
        AggregateTypeSymbol nested => (aggregate.Element.Base is AggregateTypeSymbol inner && IsMemberOf(inner, nested.Element) && !IsOpenEnded(nested.Element))
            || (aggregate.Element is SelectSymbol select && candidate is NamedTypeSymbol named && named.Is(select)),
        SelectSymbol => aggregate.Element.Base is SelectSymbol,
        _ => !IsOpenEnded(candidate),
    };
}
