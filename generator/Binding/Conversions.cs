using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Binding;

/// <summary>Brings an expression to the type and representation that its place wants.</summary>
internal static class Conversions
{
    /// <summary>Says that a value held in one way is known to be of a type. Boxing it again costs nothing.</summary>
    public static Expression Known(TypeSymbol type, Expression value) => value.Type == type ? value : new Conversion(type, value) { IsLossless = true };

    public static Expression Unwrapped(Expression value) => value is Conversion { IsLossless: true } known ? Unwrapped(known.Operand) : value;

    /// <summary>As a <c>Value</c> that TYPEOF may be asked about, and that therefore keeps its defined type.</summary>
    public static Expression Tagged(Expression value) =>
        value.Type.Representation == Representation.Value ? value
        : value is Conversion { IsLossless: true } known ? Tagged(known.Operand)
        : new Conversion(SimpleTypeSymbol.Generic, value);

    /// <summary>As a <c>Value</c> whose defined type does not matter.</summary>
    public static Expression Boxed(Expression value) =>
        Tagged(value.Type is DefinedTypeSymbol { Representation: not Representation.Value } && Unwrapped(value) is not AttributeRead && value is not Conversion { IsLossless: true }
            ? new Conversion(value.Type.Base, value)
            : value);

    /// <summary>The type to give an operation that returns a changed copy of <paramref name="value"/> as a <c>Value</c>.</summary>
    public static TypeSymbol ValueTypeOf(Expression value) => value.Type.Representation == Representation.Value ? value.Type : SimpleTypeSymbol.Generic;

    public static Expression To(TypeSymbol type, Expression value, Position position)
    {
        var (from, to) = (value.Type.Representation, type.Representation);
        if (value is Literal { Value: null })
            return new Literal(type, null);
        if (!MayBe(value.Type, type))
            throw new Mistake(position, $"This is {Article(value.Type)}, but {Article(type)} is needed here.");
        return (from, to) switch
        {
            (_, Representation.Value) => Tagged(value),
            (Representation.Entity, Representation.Entity) when ((EntitySymbol)value.Type).ClassDerivesFrom((EntitySymbol)type) => value,
            (Representation.Entity or Representation.Value, Representation.Entity) => new Conversion(type, Unwrapped(value)),
            (Representation.Enumeration, Representation.Enumeration) when value.Type.Base == type.Base => value,
            (_, Representation.Enumeration) when value is EnumerationItem item && ((EnumerationSymbol)type.Base).Items.Contains(item.Item) =>
                new EnumerationItem((EnumerationSymbol)type.Base, item.Item),
            (_, Representation.Enumeration) => new Conversion(type, Boxed(value)),
            (Representation.Integer, Representation.Real) when value is Literal { Value: long number } => new Literal(type, (double)number),
            (Representation.Real or Representation.Value, Representation.Integer) => new Operation(type, Operator.Truncate, value),
            _ => from == to ? value : new Conversion(type, value),
        };
    }

    /// <summary>As <see cref="To"/>, and an aggregate also takes on the kind and index range of its place.</summary>
    public static Expression Assignable(TypeSymbol type, Expression value, Position position, bool isArgument = false)
    {
        value = To(type, value, position);
        if (type.Base is not AggregateTypeSymbol wanted || value is Literal)
            return value;
        if (wanted.Element.Base is AggregateTypeSymbol && value is Operation { Operator: Operator.Members or Operator.Repeat } initializer)
        {
            value = initializer with
            {
                Arguments = [.. initializer.Arguments.Select((member, index) =>
                    initializer.Operator == Operator.Repeat && index > 0 ? member : Assignable(wanted.Element, member, position, isArgument))],
            };
        }

        var isOfKind = (value.Type.Base as AggregateTypeSymbol)?.Kind == wanted.Kind;

        // The bounds of a parameter speak of the callee's variables, so an argument can take only a constant one.
        var firstIndex = isArgument && wanted.Lower?.Constant is null ? null : wanted.Lower?.Expression;
        return wanted.Kind switch
        {
            AggregateKind.Array when firstIndex is not null && value.Type != type => new Operation(type, Operator.AsArray, value, firstIndex),
            AggregateKind.List when !isOfKind => new Operation(type, Operator.AsList, value),
            AggregateKind.Bag when !isOfKind => new Operation(type, Operator.AsBag, value),
            AggregateKind.Set when !isOfKind => new Operation(type, Operator.AsSet, value),
            _ => value,
        };
    }

    /// <summary>Whether nothing is known about the kind of the type's values.</summary>
    public static bool IsOpenEnded(TypeSymbol type) => type.Base is SelectSymbol or SimpleTypeSymbol { Kind: SimpleKind.Generic };

    public static bool IsNumber(TypeSymbol type) => type.Base is SimpleTypeSymbol { Kind: SimpleKind.Integer or SimpleKind.Real or SimpleKind.Number };

    /// <summary>Whether the two are of one family, such as numbers or entities. Finer mismatches give <c>?</c> when the rule runs.</summary>
    public static bool MayBe(TypeSymbol first, TypeSymbol second) => IsOpenEnded(first) || IsOpenEnded(second) || Family(first) == Family(second);

    public static string Article(TypeSymbol type) => ("AEIOUaeiou".Contains(type.ToString()[0]) ? "an " : "a ") + type;

    private static string Family(TypeSymbol type) => type.Base switch
    {
        EntitySymbol or SimpleTypeSymbol { Kind: SimpleKind.GenericEntity } => "entity",
        SimpleTypeSymbol { Kind: SimpleKind.Boolean or SimpleKind.Logical } => "logical",
        SimpleTypeSymbol simple => IsNumber(simple) ? "number" : simple.Kind.ToString(),
        var other => other.GetType().Name,
    };
}
