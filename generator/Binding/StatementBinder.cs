using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using SchemaGen.Generator.Text;
using static SchemaGen.Generator.Binding.Conversions;

namespace SchemaGen.Generator.Binding;

/// <summary>Binds the statements of one algorithm. A statement with a mistake is left out, and makes any run that reaches it unchecked.</summary>
internal sealed partial class StatementBinder(AlgorithmSymbol algorithm, ExpressionBinder binder, bool isInLoop = false)
{
    public Statement[] Bind(IEnumerable<StatementSyntax> statements) => [.. statements.SelectMany(BindOrLeaveOut)];

    public LeftOut LeaveOut(Mistake mistake) => new(mistake.Position, binder.Context.ReportUnchecked(
        mistake, algorithm.Kind == AlgorithmKind.Rule ? $"The rule {algorithm.Name} is left unchecked." : $"Rules that reach this part of {algorithm.Name} are left unchecked."));

    private Statement[] BindOrLeaveOut(StatementSyntax statement)
    {
        try
        {
            return Bind(statement);
        }
        catch (Mistake mistake)
        {
            return [LeaveOut(mistake)];
        }
    }

    private Statement[] Bind(StatementSyntax statement) => statement switch
    {
        AssignmentSyntax assignment => [Assign(statement.Position, assignment.Target, binder.Bind(assignment.Value))],
        CompoundSyntax compound => Bind(compound.Body),
        AliasSyntax alias => BindAlias(alias),
        IfSyntax branch => [BindIf(branch)],
        CaseSyntax choice => [BindCase(choice)],
        RepeatSyntax loop => [BindRepeat(loop)],
        ProcedureCallSyntax call => [BindCall(call.Position, call.Call)],
        ReturnSyntax result => [BindReturn(result)],
        _ when !isInLoop => throw new Mistake(statement.Position, "ESCAPE and SKIP belong inside a REPEAT."),
        EscapeSyntax => [new Escape(statement.Position)],
        _ => [new Skip(statement.Position)],
    };

    private Statement[] BindAlias(AliasSyntax alias)
    {
        binder.Bind(alias.Target);
        var inner = binder.Inner();
        inner.Declare(alias.Name.Text, new Alias(alias.Target, binder));
        return new StatementBinder(algorithm, inner, isInLoop).Bind(alias.Body);
    }

    private Choice BindIf(IfSyntax syntax)
    {
        var first = new Branch(syntax.Position, binder.Bind(syntax.Condition, SimpleTypeSymbol.Logical), Bind(syntax.Then));
        var otherwise = Bind(syntax.Else);
        return otherwise is [Choice next] ? new Choice(syntax.Position, [first, .. next.Branches], next.Otherwise) : new Choice(syntax.Position, [first], otherwise);
    }

    private Statement BindCase(CaseSyntax syntax)
    {
        var selector = binder.Bind(syntax.Selector);
        var inner = binder.Inner();
        var held = selector is VariableRead ? null : inner.DeclareTemporary("selector", selector.Type);
        var compared = held is null ? selector : new VariableRead(held.Type, held);
        var statements = new StatementBinder(algorithm, inner, isInLoop);
        var choice = new Choice(
            syntax.Position,
            [
                .. syntax.Actions.Select(action => new Branch(
                    action.Labels[0].Position,
                    Comparisons.AnyOf(action.Labels.Select(label => Comparisons.Compare(compared, "=", inner.Bind(label), label.Position))),
                    statements.Bind([action.Action]))),
            ],
            statements.Bind(syntax.Otherwise is null ? [] : [syntax.Otherwise]));
        return held is null ? choice : new Block(syntax.Position, [held], [new Assignment(syntax.Position, held, selector), choice]);
    }

    private Loop BindRepeat(RepeatSyntax syntax)
    {
        var inner = binder.Inner();
        Counter? counter = null;
        if (syntax.Counter is { } control)
        {
            var (first, last, increment) = (binder.Bind(control.First), binder.Bind(control.Last), control.Increment is null ? null : binder.Bind(control.Increment));
            var type = first.Type.Representation == Representation.Real || increment?.Type.Representation == Representation.Real ? SimpleTypeSymbol.Real : SimpleTypeSymbol.Integer;
            counter = new Counter(
                inner.DeclareVariable(control.Name.Text, type),
                To(type, first, control.First.Position),
                To(type, last, control.Last.Position),
                increment is null ? null : To(type, increment, control.Increment!.Position));
        }

        return new Loop(syntax.Position, counter, Condition(syntax.While), Condition(syntax.Until), new StatementBinder(algorithm, inner, isInLoop: true).Bind(syntax.Body));

        Expression? Condition(ExpressionSyntax? condition) => condition is null ? null : inner.Bind(condition, SimpleTypeSymbol.Logical);
    }

    private Return BindReturn(ReturnSyntax syntax) => (algorithm.ResultType, syntax.Value) switch
    {
        ({ } type, { } value) => new Return(syntax.Position, Assignable(type, binder.Bind(value), value.Position)),
        (null, null) when algorithm.Kind == AlgorithmKind.Procedure => new Return(syntax.Position, null),
        (null, _) => throw new Mistake(syntax.Position, "Only a function can return a value, and a rule cannot return at all."),
        _ => throw new Mistake(syntax.Position, "A function must return a value."),
    };

    private Statement BindCall(Position position, CallSyntax call)
    {
        if (binder.Find(call.Name.Text) is not AlgorithmSymbol { Kind: AlgorithmKind.Procedure } procedure)
            return BindBuiltInProcedure(position, call);
        ExpressionBinder.RequireArguments(call, procedure.Parameters.Count);

        // A VAR argument may be a member or an attribute, or of a narrower type, so it travels through a variable of its own.
        var inner = binder.Inner();
        var (temporaries, before, after, arguments) = (new List<VariableSymbol>(), new List<Statement>(), new List<Statement>(), new List<Expression>());
        foreach (var (parameter, syntax) in procedure.Parameters.Zip(call.Arguments, (parameter, syntax) => (parameter, syntax)))
        {
            var argument = Assignable(parameter.Type, binder.Bind(syntax), syntax.Position, isArgument: true);
            if (parameter.IsVar)
            {
                var temporary = inner.DeclareTemporary(parameter.Name, parameter.Type);
                temporaries.Add(temporary);
                before.Add(new Assignment(position, temporary, argument));
                argument = new VariableRead(temporary.Type, temporary);
                after.Add(Assign(position, syntax, argument));
            }

            arguments.Add(argument);
        }

        var bound = new ProcedureCall(position, procedure, arguments);
        return temporaries.Count == 0 ? bound : new Block(position, temporaries, [.. before, bound, .. after]);
    }

    private Assignment BindBuiltInProcedure(Position position, CallSyntax call)
    {
        var isInsert = call.Name.Is("INSERT");
        if (!isInsert && !call.Name.Is("REMOVE"))
            throw ExpressionBinder.NoSuch("procedure", call.Name, ["INSERT", "REMOVE", .. binder.Scope.NamesOf<AlgorithmSymbol>()]);
        ExpressionBinder.RequireArguments(call, isInsert ? 3 : 2);
        var list = binder.Bind(call.Arguments[0]);
        var place = binder.Bind(call.Arguments[call.Arguments.Count - 1], SimpleTypeSymbol.Integer);
        return Assign(position, call.Arguments[0], isInsert
            ? new Operation(ValueTypeOf(list), Operator.Insert, Boxed(list), Tagged(binder.Bind(call.Arguments[1])), place)
            : new Operation(ValueTypeOf(list), Operator.Remove, Boxed(list), place));
    }
}
