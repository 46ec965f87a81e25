using System.Globalization;
using System.Text;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using static SchemaGen.Generator.Binding.Comparisons;
using static SchemaGen.Generator.Binding.Conversions;

namespace SchemaGen.Generator.Binding;

/// <summary>Binds expressions in one scope of variables. It throws a <see cref="Mistake"/> for what it cannot type.</summary>
internal sealed partial class ExpressionBinder
{
    private const int DeepestExpression = 300;

    // An alias is bound anew at each use, so a small text could otherwise stand for a huge expression.
    private const int LargestExpression = 50_000;

    public Expression BindOrLeaveUnchecked(ExpressionSyntax syntax, TypeSymbol type, string consequence)
    {
        try
        {
            return Assignable(type, Bind(syntax), syntax.Position);
        }
        catch (Mistake mistake)
        {
            return new Conversion(type, new NotCompiled(Context.ReportUnchecked(mistake, consequence)));
        }
    }

    public Expression Bind(ExpressionSyntax syntax, TypeSymbol type) => To(type, Bind(syntax), syntax.Position);

    public Expression Bind(ExpressionSyntax syntax)
    {
        Context.ExpressionSize = Context.ExpressionDepth == 0 ? 0 : Context.ExpressionSize + 1;
        if (Context.ExpressionDepth > DeepestExpression || Context.ExpressionSize > LargestExpression)
            throw new Mistake(syntax.Position, $"This expression is past the limit of {DeepestExpression} levels or {LargestExpression} parts.");
        Context.ExpressionDepth++;
        try
        {
            return syntax switch
            {
                LiteralSyntax literal => BindLiteral(literal),
                ReferenceSyntax reference => BindName(reference.Name),
                CallSyntax call => BindCall(call),
                UnarySyntax unary => BindUnary(unary),
                BinarySyntax binary => BindBinary(binary),
                IntervalSyntax interval => BindInterval(interval),
                InitializerSyntax initializer => BindInitializer(initializer),
                QuerySyntax query => BindQuery(query),
                MemberSyntax member => BindMember(member),
                GroupSyntax group => BindGroup(group),
                _ => BindIndex((IndexSyntax)syntax),
            };
        }
        finally
        {
            Context.ExpressionDepth--;
        }
    }

    public static TypeSymbol ElementOf(Expression aggregate, Text.Position position) =>
        aggregate.Type.Base is AggregateTypeSymbol known ? known.Element
        : IsOpenEnded(aggregate.Type) ? SimpleTypeSymbol.Generic
        : throw new Mistake(position, $"This is {Article(aggregate.Type)}, but an aggregate is needed here.");

    private Expression BindGroup(GroupSyntax group)
    {
        var entity = Scope.Find(group.Entity.Text) as EntitySymbol ?? throw NoSuchType<EntitySymbol>(group.Entity);
        return Known(entity, Bind(group.Owner, entity));
    }

    private Expression BindLiteral(LiteralSyntax literal) => literal.Form switch
    {
        LiteralForm.Integer when long.TryParse(literal.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var integer) => new Literal(SimpleTypeSymbol.Integer, integer),
        LiteralForm.Integer or LiteralForm.Real => double.TryParse(literal.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) && !double.IsInfinity(real)
            ? new Literal(SimpleTypeSymbol.Real, real)
            : throw new Mistake(literal.Position, "This number is too large."),
        LiteralForm.String => new Literal(SimpleTypeSymbol.String, Rebound(literal.Text.Substring(1, literal.Text.Length - 2).Replace("''", "'"))),
        LiteralForm.EncodedString => new Literal(SimpleTypeSymbol.String, Decode(literal)),
        LiteralForm.Binary => new Literal(SimpleTypeSymbol.Binary, literal.Text.Substring(1)),
        LiteralForm.True => new Literal(SimpleTypeSymbol.Logical, LogicalValue.True),
        LiteralForm.False => new Literal(SimpleTypeSymbol.Logical, LogicalValue.False),
        LiteralForm.Unknown => new Literal(SimpleTypeSymbol.Logical, LogicalValue.Unknown),
        LiteralForm.Self => ReadSelf() ?? throw new Mistake(literal.Position, "SELF has a meaning only inside an entity or a type."),
        _ => new Literal(SimpleTypeSymbol.Generic, null),
    };

    private static string Decode(LiteralSyntax literal)
    {
        var digits = literal.Text.Trim('"');
        var text = new StringBuilder();
        for (var start = 0; start < digits.Length; start += 8)
        {
            var code = start + 8 <= digits.Length ? uint.Parse(digits.Substring(start, 8), NumberStyles.HexNumber, CultureInfo.InvariantCulture) : uint.MaxValue;
            if (code is > 0x10FFFF or (>= 0xD800 and <= 0xDFFF))
                throw new Mistake(literal.Position, "An encoded string has eight hex digits for each character.");
            text.Append(char.ConvertFromUtf32((int)code));
        }

        return text.ToString();
    }

    private Expression BindUnary(UnarySyntax unary) => unary.Operator switch
    {
        "NOT" => Logical(Operator.Not, Bind(unary.Operand, SimpleTypeSymbol.Logical)),
        "-" => Arithmetic.Negate(Bind(unary.Operand), unary.Position),
        _ => Bind(unary.Operand),
    };

    private Expression BindBinary(BinarySyntax binary) => binary.Operator switch
    {
        "AND" => BindConnective(binary, Operator.And),
        "OR" => BindConnective(binary, Operator.Or),
        "XOR" => BindConnective(binary, Operator.Xor),
        "||" => BindCombination(binary),
        "IN" => BindMembership(binary),
        "LIKE" => Logical(Operator.Like, Bind(binary.Left, SimpleTypeSymbol.String), Bind(binary.Right, SimpleTypeSymbol.String)),
        "+" or "-" or "*" or "/" or "DIV" or "MOD" or "**" => Arithmetic.Apply(Bind(binary.Left), binary.Operator, Bind(binary.Right), binary.Position),
        _ => Compare(Bind(binary.Left), binary.Operator, Bind(binary.Right), binary.Position),
    };

    private Operation BindConnective(BinarySyntax binary, Operator connective) =>
        Logical(connective, [.. OperandsOf(binary).Select(operand => Bind(operand, SimpleTypeSymbol.Logical))]);

    /// <summary>The operands of a run of one operator, which may be far longer than recursion could follow.</summary>
    private static Stack<ExpressionSyntax> OperandsOf(BinarySyntax binary)
    {
        var operands = new Stack<ExpressionSyntax>();
        ExpressionSyntax rest = binary;
        for (; rest is BinarySyntax next && next.Operator == binary.Operator; rest = next.Left)
            operands.Push(next.Right);
        operands.Push(rest);
        return operands.Count <= DeepestExpression ? operands : throw new Mistake(binary.Position, $"This expression is past the limit of {DeepestExpression} operands in a row.");
    }

    private Operation BindInterval(IntervalSyntax interval) => Logical(
        Operator.Between,
        Boxed(Bind(interval.Low)),
        new Literal(SimpleTypeSymbol.Logical, interval.IncludesLow),
        Boxed(Bind(interval.Item)),
        new Literal(SimpleTypeSymbol.Logical, interval.IncludesHigh),
        Boxed(Bind(interval.High)));

    private Operation BindInitializer(InitializerSyntax initializer)
    {
        var members = initializer.Elements.Select(element => Bind(element.Member)).ToList();
        var type = new AggregateTypeSymbol(
            AggregateKind.Aggregate, members.Count == 0 ? SimpleTypeSymbol.Generic : members.Select(member => member.Type).Aggregate(Arithmetic.CommonType));
        if (initializer.Elements.All(element => element.Repeats is null))
        {
            return members.Count > 0 && members.TrueForAll(member => member.Type == SimpleTypeSymbol.Real && member is Literal or Operation)
                ? new Operation(type, Operator.Reals, [.. members])
                : new Operation(type, Operator.Members, [.. members.Select(Tagged)]);
        }

        if (members.Count > DeepestExpression)
            throw new Mistake(initializer.Position, $"An aggregate with repeats is limited to {DeepestExpression} elements.");
        return initializer.Elements
            .Select((element, index) => element.Repeats is null
                ? new Operation(type, Operator.Members, Tagged(members[index]))
                : new Operation(type, Operator.Repeat, Tagged(members[index]), Bind(element.Repeats, SimpleTypeSymbol.Integer)))
            .Aggregate((joined, part) => new Operation(type, Operator.AddValues, joined, part));
    }

    private Query BindQuery(QuerySyntax query)
    {
        var source = Bind(query.Source);
        var element = ElementOf(source, query.Source.Position);
        var inner = Inner();
        var variable = inner.DeclareTemporary(query.Variable.Text, element);
        inner.Declare(query.Variable.Text, Known(element, new VariableRead(SimpleTypeSymbol.Generic, variable)));
        var type = new AggregateTypeSymbol((source.Type.Base as AggregateTypeSymbol)?.Kind ?? AggregateKind.Aggregate, element);
        return new Query(type, variable, source, inner.Bind(query.Condition, SimpleTypeSymbol.Logical));
    }

    private Expression BindIndex(IndexSyntax index)
    {
        var owner = Bind(index.Owner);
        var first = Bind(index.First, SimpleTypeSymbol.Integer);
        var textType = owner.Type.Base is SimpleTypeSymbol { Kind: SimpleKind.String or SimpleKind.Binary } ? owner.Type.Base : null;
        if (index.Last is null)
            return Known(textType ?? ElementOf(owner, index.Position), new Operation(SimpleTypeSymbol.Generic, Operator.At, Boxed(owner), first));
        if (textType is null && !IsOpenEnded(owner.Type))
            throw new Mistake(index.Position, $"Only a string or a binary can be cut with two indexes, and this is {Article(owner.Type)}.");
        return Known(textType ?? SimpleTypeSymbol.Generic, new Operation(SimpleTypeSymbol.Generic, Operator.Slice, Boxed(owner), first, Bind(index.Last, SimpleTypeSymbol.Integer)));
    }
}
