namespace SchemaGen.Generator.Symbols;

/// <summary>A typed expression. Every change of representation is a <see cref="Conversion"/> of its own.</summary>
internal abstract record Expression(TypeSymbol Type)
{
    public virtual IEnumerable<Expression> Operands => [];

    public IEnumerable<Expression> SelfAndDescendants()
    {
        var pending = new Stack<Expression>([this]);
        while (pending.Count > 0)
        {
            var expression = pending.Pop();
            yield return expression;
            foreach (var operand in expression.Operands.Reverse())
                pending.Push(operand);
        }
    }
}

/// <summary>A long, a double, a string, the digits of a binary, a <see cref="LogicalValue"/>, a built-in's bool flag, or null for <c>?</c>.</summary>
internal sealed record Literal(TypeSymbol Type, object? Value) : Expression(Type);

internal enum LogicalValue
{
    False,
    Unknown,
    True,
}

internal sealed record EnumerationItem(EnumerationSymbol Enumeration, string Item) : Expression(Enumeration);

/// <summary>A variable. It is held as <paramref name="Type"/>, which for a query's variable and a type rule's SELF is GENERIC.</summary>
internal sealed record VariableRead(TypeSymbol Type, VariableSymbol Variable) : Expression(Type);

internal sealed record ConstantRead(AlgorithmSymbol Constant) : Expression(SimpleTypeSymbol.Generic);

/// <summary>All instances of an entity, inside a global rule.</summary>
internal sealed record Population(EntitySymbol Entity) : Expression(new AggregateTypeSymbol(AggregateKind.Set, Entity));

/// <summary>An attribute of <paramref name="Owner"/>, whose class declares it.</summary>
internal sealed record AttributeRead(Expression Owner, AttributeSymbol Attribute) : Expression(Attribute.Type)
{
    public override IEnumerable<Expression> Operands => [Owner];
}

/// <summary>An attribute that several of the owner's possible entities declare.</summary>
internal sealed record NamedAttributeRead(Expression Owner, string Name, IReadOnlyList<AttributeSymbol> Candidates) : Expression(SimpleTypeSymbol.Generic)
{
    public override IEnumerable<Expression> Operands => [Owner];
}

/// <summary>Holds a value as another type; <c>?</c> where it is not of that type.</summary>
internal sealed record Conversion(TypeSymbol Type, Expression Operand) : Expression(Type)
{
    /// <summary>Whether the operand is known to be of the type, so that the conversion may be left out again.</summary>
    public bool IsLossless { get; init; }

    public override IEnumerable<Expression> Operands => [Operand];
}

/// <summary>An operator or a built-in, on operands that are already of the types that it takes.</summary>
internal sealed record Operation(TypeSymbol Type, Operator Operator, params Expression[] Arguments) : Expression(Type)
{
    public override IEnumerable<Expression> Operands => Arguments;
}

/// <summary><c>'X.Y' IN TYPEOF(operand)</c>.</summary>
internal sealed record TypeTest(Expression Operand, NamedTypeSymbol Tested) : Expression(SimpleTypeSymbol.Logical)
{
    public override IEnumerable<Expression> Operands => [Operand];
}

/// <summary>A QUERY, or with <paramref name="IsCount"/> only its size.</summary>
internal sealed record Query(TypeSymbol Type, VariableSymbol Variable, Expression Source, Expression Condition, bool IsCount = false) : Expression(Type)
{
    public override IEnumerable<Expression> Operands => [Source, Condition];
}

internal sealed record FunctionCall(AlgorithmSymbol Function, IReadOnlyList<Expression> Arguments) : Expression(Function.ResultType!)
{
    public override IEnumerable<Expression> Operands => Arguments;
}

/// <summary>Entity constructors joined by <c>||</c>.</summary>
internal sealed record Construction(IReadOnlyList<EntitySymbol> Leaves, IReadOnlyList<(AttributeSymbol Attribute, Expression Value)> Values)
    : Expression(Leaves[0])
{
    public override IEnumerable<Expression> Operands => Values.Select(value => value.Value);
}

/// <summary>A copy of an instance in which one attribute differs. Without <paramref name="Attribute"/>, it is found by name.</summary>
internal sealed record AttributeUpdate(Expression Owner, AttributeSymbol? Attribute, string Name, Expression Value) : Expression(SimpleTypeSymbol.Generic)
{
    public override IEnumerable<Expression> Operands => [Owner, Value];
}

/// <summary>Stands where an expression had a mistake, and leaves whatever depends on it unchecked.</summary>
internal sealed record NotCompiled(string Reason) : Expression(SimpleTypeSymbol.Generic);
