using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using static SchemaGen.Generator.Binding.Conversions;

namespace SchemaGen.Generator.Binding;

internal sealed partial class ExpressionBinder
{
    public static void RequireArguments(CallSyntax call, int count)
    {
        if (call.Arguments.Count != count)
            throw new Mistake(call.Position, $"{call.Name.Text} takes {count} argument{(count == 1 ? "" : "s")}, but is given {call.Arguments.Count}.");
    }

    private Expression BindCall(CallSyntax call)
    {
        // A variable cannot be called, so it does not hide a function or an entity of its name.
        switch (FindLocal(call.Name.Text) as AlgorithmSymbol ?? Scope.Find(call.Name.Text))
        {
            case AlgorithmSymbol { Kind: AlgorithmKind.Function } function:
                RequireArguments(call, function.Parameters.Count);
                return new FunctionCall(
                    function, [.. call.Arguments.Select((argument, index) => Assignable(function.Parameters[index].Type, Bind(argument), argument.Position, isArgument: true))]);
            case EntitySymbol when !IsBuiltIn(call.Name):
                return Construct([call]);
            case DefinedTypeSymbol type when !IsBuiltIn(call.Name):
                RequireArguments(call, 1);
                return new Conversion(type, Bind(call.Arguments[0], type));
            default:
                return BindBuiltIn(call);
        }
    }

    private Expression BindCombination(BinarySyntax combination)
    {
        var parts = OperandsOf(combination).ToLookup(part => part is CallSyntax call && Scope.Find(call.Name.Text) is EntitySymbol);
        var values = parts[false].Select(part => Bind(part, SimpleTypeSymbol.GenericEntity)).ToList();
        if (!parts[true].Any())
            return values.Aggregate(Combine);
        var constructed = Construct([.. parts[true].Cast<CallSyntax>()]);
        return values.Count == 0 ? constructed : Known(constructed.Type, Combine(values.Aggregate(Combine), Boxed(constructed)));

        static Expression Combine(Expression left, Expression right) => new Operation(SimpleTypeSymbol.GenericEntity, Operator.Combine, left, right);
    }

    private Construction Construct(IReadOnlyList<CallSyntax> constructors)
    {
        var entities = new List<EntitySymbol>();
        var values = new List<(AttributeSymbol, Expression)>();
        foreach (var call in constructors)
        {
            var entity = (EntitySymbol)Scope.Find(call.Name.Text)!;
            entities.Add(entity);

            // A constructor takes its entity's own attributes. Some published schemas pass the inherited ones too.
            var all = entity.AllAttributes.Where(attribute => attribute is { Kind: AttributeKind.Explicit, Redeclares: null }).ToList();
            var attributes = all.Count == call.Arguments.Count ? all : all.FindAll(attribute => attribute.Owner == entity);
            RequireArguments(call, attributes.Count);
            values.AddRange(attributes.Zip(call.Arguments, (attribute, argument) => (attribute, Tagged(Bind(argument, attribute.Type)))));
        }

        return new Construction([.. entities.Distinct().Where(entity => !entities.Exists(other => other != entity && other.IsSubtypeOf(entity)))], values);
    }
}
