using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Symbols;

internal abstract record Statement(Position Position)
{
    public virtual IEnumerable<Expression> Expressions => [];

    public virtual IEnumerable<Statement> Children => [];

    public IEnumerable<Statement> SelfAndDescendants() => Children.SelectMany(child => child.SelfAndDescendants()).Prepend(this);
}

/// <summary>An assignment to a whole variable. One to a member or an attribute assigns a changed copy.</summary>
internal sealed record Assignment(Position Position, VariableSymbol Variable, Expression Value) : Statement(Position)
{
    public override IEnumerable<Expression> Expressions => [Value];
}

/// <summary>Statements with variables of their own, such as the selector of a CASE.</summary>
internal sealed record Block(Position Position, IReadOnlyList<VariableSymbol> Variables, IReadOnlyList<Statement> Body) : Statement(Position)
{
    public override IEnumerable<Statement> Children => Body;
}

/// <summary>An IF or a CASE: the first branch whose condition is TRUE runs, or else the last statements.</summary>
internal sealed record Choice(Position Position, IReadOnlyList<Branch> Branches, IReadOnlyList<Statement> Otherwise) : Statement(Position)
{
    public override IEnumerable<Expression> Expressions => Branches.Select(branch => branch.Condition);

    public override IEnumerable<Statement> Children => Branches.SelectMany(branch => branch.Body).Concat(Otherwise);
}

internal sealed record Branch(Position Position, Expression Condition, IReadOnlyList<Statement> Body);

internal sealed record Loop(Position Position, Counter? Counter, Expression? While, Expression? Until, IReadOnlyList<Statement> Body) : Statement(Position)
{
    public override IEnumerable<Expression> Expressions => new[] { Counter?.First, Counter?.Last, Counter?.Increment, While, Until }.OfType<Expression>();

    public override IEnumerable<Statement> Children => Body;
}

/// <summary>The increment control of a REPEAT. Without an increment it counts up by one.</summary>
internal sealed record Counter(VariableSymbol Variable, Expression First, Expression Last, Expression? Increment);

/// <summary>A call of a procedure. The argument of a VAR parameter is a variable of the parameter's type.</summary>
internal sealed record ProcedureCall(Position Position, AlgorithmSymbol Procedure, IReadOnlyList<Expression> Arguments) : Statement(Position)
{
    public override IEnumerable<Expression> Expressions => Arguments;
}

internal sealed record Return(Position Position, Expression? Value) : Statement(Position)
{
    public override IEnumerable<Expression> Expressions => Value is null ? [] : [Value];
}

/// <summary>Stands for a statement with a mistake. The reason continues "unchecked because ...".</summary>
internal sealed record LeftOut(Position Position, string Reason) : Statement(Position);

internal sealed record Escape(Position Position) : Statement(Position);

internal sealed record Skip(Position Position) : Statement(Position);
