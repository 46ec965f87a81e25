using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using SchemaGen.Generator.Text;
using static SchemaGen.Generator.Binding.Conversions;

namespace SchemaGen.Generator.Binding;

// Values never change: "v.a[i] := x" assigns to v a copy of v, whose a is a copy in which member i is x.
internal sealed partial class StatementBinder
{
    private Assignment Assign(Position position, ExpressionSyntax target, Expression value) => target switch
    {
        ReferenceSyntax reference => binder.Find(reference.Name.Text) switch
        {
            VariableRead read when read.Type == read.Variable.Type => new Assignment(position, read.Variable, Assignable(read.Type, value, position)),
            Alias alias => new StatementBinder(algorithm, alias.Binder).Assign(position, alias.Target, value),
            _ => throw ExpressionBinder.NoSuch("variable", reference.Name, binder.LocalNames),
        },
        GroupSyntax group => Assign(position, group.Owner, value),
        IndexSyntax index => Assign(position, index.Owner, Replaced(index, value)),
        MemberSyntax member => Assign(position, member.Owner, Updated(member, value)),
        _ => throw new Mistake(target.Position, "Only a variable, or a part of one, can be assigned to."),
    };

    private Operation Replaced(IndexSyntax target, Expression value)
    {
        var owner = binder.Bind(target.Owner);
        var first = binder.Bind(target.First, SimpleTypeSymbol.Integer);
        if (target.Last is not null || owner.Type.Base is SimpleTypeSymbol { Kind: SimpleKind.String or SimpleKind.Binary })
        {
            var last = target.Last is null ? first : binder.Bind(target.Last, SimpleTypeSymbol.Integer);
            return new Operation(SimpleTypeSymbol.Generic, Operator.Replace, Boxed(owner), first, last, Boxed(value));
        }

        var member = ExpressionBinder.ElementOf(owner, target.Position) is { Base: AggregateTypeSymbol } nested ? Assignable(nested, value, target.Position) : value;
        return new Operation(ValueTypeOf(owner), Operator.Replace, Boxed(owner), first, Tagged(member));
    }

    private AttributeUpdate Updated(MemberSyntax target, Expression value)
    {
        var attribute = Unwrapped(binder.Bind(target)) is AttributeRead read ? read.Attribute : null;
        if (attribute is { Kind: not AttributeKind.Explicit })
            throw new Mistake(target.Position, $"{attribute} is not an explicit attribute, so it cannot be assigned to.");
        return new AttributeUpdate(Boxed(binder.Bind(target.Owner)), attribute, target.Name.Text, Tagged(value));
    }
}
