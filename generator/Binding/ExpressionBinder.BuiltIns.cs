using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using static SchemaGen.Generator.Binding.Comparisons;
using static SchemaGen.Generator.Binding.Conversions;
using static SchemaGen.Generator.Symbols.SimpleTypeSymbol;

namespace SchemaGen.Generator.Binding;

internal sealed partial class ExpressionBinder
{
    private static readonly AggregateTypeSymbol AnyAggregate = new(AggregateKind.Aggregate, Generic);

    // Names are GENERIC and not STRING, so that they stay Values, which know to compare without regard to case.
    private static readonly AggregateTypeSymbol NameSet = new(AggregateKind.Set, Generic);

    private static readonly Dictionary<string, (Operator Operator, TypeSymbol Result, TypeSymbol[] Parameters)> BuiltIns = new(StringComparer.OrdinalIgnoreCase)
    {
        ["ABS"] = (Operator.Abs, Number, [Number]),
        ["ACOS"] = (Operator.Acos, Real, [Real]),
        ["ASIN"] = (Operator.Asin, Real, [Real]),
        ["ATAN"] = (Operator.Atan, Real, [Real, Real]),
        ["BLENGTH"] = (Operator.BLength, Integer, [Binary]),
        ["COS"] = (Operator.Cos, Real, [Real]),
        ["EXISTS"] = (Operator.Exists, SimpleTypeSymbol.Logical, [Generic]),
        ["EXP"] = (Operator.Exp, Real, [Real]),
        ["FORMAT"] = (Operator.Format, SimpleTypeSymbol.String, [Number, SimpleTypeSymbol.String]),
        ["HIBOUND"] = (Operator.HiBound, Integer, [AnyAggregate]),
        ["HIINDEX"] = (Operator.HiIndex, Integer, [AnyAggregate]),
        ["LENGTH"] = (Operator.Length, Integer, [SimpleTypeSymbol.String]),
        ["LOBOUND"] = (Operator.LoBound, Integer, [AnyAggregate]),
        ["LOG"] = (Operator.Log, Real, [Real]),
        ["LOG10"] = (Operator.Log10, Real, [Real]),
        ["LOG2"] = (Operator.Log2, Real, [Real]),
        ["LOINDEX"] = (Operator.LoIndex, Integer, [AnyAggregate]),
        ["NVL"] = (Operator.Nvl, Generic, [Generic, Generic]),
        ["ODD"] = (Operator.Odd, SimpleTypeSymbol.Logical, [Integer]),
        ["ROLESOF"] = (Operator.RolesOf, NameSet, [Generic]),
        ["SIN"] = (Operator.Sin, Real, [Real]),
        ["SIZEOF"] = (Operator.SizeOf, Integer, [AnyAggregate]),
        ["SQRT"] = (Operator.Sqrt, Real, [Real]),
        ["TAN"] = (Operator.Tan, Real, [Real]),
        ["TYPEOF"] = (Operator.TypeOf, NameSet, [Generic]),
        ["USEDIN"] = (Operator.UsedIn, AnyAggregate, [Generic, SimpleTypeSymbol.String]),
        ["VALUE"] = (Operator.ParseNumber, Number, [SimpleTypeSymbol.String]),
        ["VALUE_IN"] = (Operator.ValueIn, SimpleTypeSymbol.Logical, [AnyAggregate, Generic]),
        ["VALUE_UNIQUE"] = (Operator.ValueUnique, SimpleTypeSymbol.Logical, [AnyAggregate]),
    };

    private static bool IsBuiltIn(NameSyntax name) => BuiltIns.ContainsKey(name.Text);

    private Expression BindBuiltIn(CallSyntax call)
    {
        if (!BuiltIns.TryGetValue(call.Name.Text, out var builtIn))
            throw NoSuch("function", call.Name, [.. BuiltIns.Keys, .. Scope.NamesOf<AlgorithmSymbol>(), .. Scope.NamesOf<EntitySymbol>()]);
        RequireArguments(call, builtIn.Parameters.Length);
        var given = call.Arguments.Select(argument => Bind(argument)).ToList();
        var general = new Operation(
            builtIn.Result, builtIn.Operator, [.. given.Select((argument, index) => To(builtIn.Parameters[index], argument, call.Arguments[index].Position))]);
        return (builtIn.Operator, given[0]) switch
        {
            (Operator.Abs, var number) => Arithmetic.KeepingNumberType(Operator.Abs, number, call.Position),
            (Operator.Exists, var value) => BindExists(value),
            (Operator.Nvl, var value) => BindNvl(value, given[1], call) ?? general,
            (Operator.SizeOf, Query query) => query with { Type = Integer, IsCount = true },
            (Operator.SizeOf, Operation { Operator: Operator.MultiplyValues } intersection) => CountTypes(intersection, call.Position) ?? general,
            (Operator.UsedIn, _) => general with { Type = new AggregateTypeSymbol(AggregateKind.Bag, EntityOfRole(given[1], call.Arguments[1].Position) ?? (TypeSymbol)Generic) },
            (Operator.LoBound or Operator.HiBound, VariableRead { Type.Base: AggregateTypeSymbol { Kind: not AggregateKind.Array, Lower: { } lower } declared }) =>
                (builtIn.Operator == Operator.LoBound ? lower : declared.Upper)?.Expression ?? new Literal(Integer, null),
            _ => general,
        };
    }

    private static Operation BindExists(Expression value) => Comparisons.Logical(Operator.Exists, value.Type.Representation switch
    {
        Representation.Truth or Representation.Enumeration => Place(value),
        _ => Unwrapped(value).Type.Representation == Representation.Value ? Unwrapped(value) : value,
    });

    private static Expression? BindNvl(Expression value, Expression substitute, CallSyntax call)
    {
        if (value is Literal { Value: not null } or EnumerationItem)
            return value;
        var type = value.Type.Representation == Representation.Real && substitute is Literal { Value: long } ? value.Type : Arithmetic.CommonType(value.Type, substitute.Type);
        return type.Representation is Representation.Value or Representation.Truth
            ? Known(type, new Operation(Generic, Operator.Nvl, Tagged(value), Tagged(substitute)))
            : new Operation(type, Operator.Coalesce, To(type, value, call.Position), To(type, substitute, call.Position));
    }
}
