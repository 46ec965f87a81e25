using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Emit.Rules;

/// <summary>Writes the statements of one algorithm, each mapped to its line in the schema.</summary>
internal sealed class StatementEmitter(AlgorithmSymbol algorithm, RuleNames names, CodeWriter writer)
{
    private readonly ExpressionEmitter _expressions = new(names);
    private int _untilCount;

    /// <summary>How the method ends without a result. A global rule goes on instead, to report its clauses as unchecked.</summary>
    public string? Leave => algorithm.Kind == AlgorithmKind.Rule ? null : algorithm.ResultType is null ? "return;" : "return default;";

    public void Declare(IEnumerable<VariableSymbol> variables)
    {
        foreach (var variable in variables)
            writer.Line($"{names.Held(variable.Type)} {variable.CodeName} = default;");
    }

    public void Emit(IEnumerable<Statement> statements)
    {
        foreach (var statement in statements)
            Emit(statement);
    }

    private void Emit(Statement statement)
    {
        switch (statement)
        {
            case Block block:
                using (writer.Block(null))
                {
                    Declare(block.Variables);
                    Emit(block.Body);
                }

                break;
            case Choice choice:
                EmitChoice(choice);
                break;
            case Loop loop:
                EmitLoop(loop);
                break;
            default:
                writer.Line(OneLine(statement), statement.Position);
                break;
        }
    }

    private string OneLine(Statement statement) => statement switch
    {
        Assignment assignment => $"{assignment.Variable.CodeName} = {_expressions.Emit(assignment.Value)};",
        ProcedureCall call => $"{names.Call(call.Procedure)}({string.Concat(call.Arguments.Select((argument, index) => $"{(call.Procedure.Parameters[index].IsVar ? "ref " : "")}{_expressions.Emit(argument)}, "))}run);",
        Return { Value: { } value } => $"return {_expressions.Emit(value)};",
        Return => "return;",
        LeftOut leftOut => $"run.Block({CSharp.Literal(leftOut.Reason)}); {Leave}".TrimEnd(),
        Escape => "break;",
        _ => "continue;",
    };

    private void EmitChoice(Choice choice)
    {
        for (var index = 0; index < choice.Branches.Count; index++)
        {
            var branch = choice.Branches[index];
            EmitBlock($"{(index > 0 ? "else " : "")}if ({_expressions.Emit(branch.Condition)})", branch.Position, branch.Body);
        }

        if (choice.Otherwise.Count == 0)
            return;
        using (writer.Block(choice.Branches.Count > 0 ? "else" : null))
            Emit(choice.Otherwise);
    }

    private void EmitLoop(Loop loop)
    {
        var (start, conditions, steps) = ("", new List<string>(), new List<string>());
        if (loop.Until is not null)
        {
            // It is tested in the step of the loop, so that SKIP reaches it too.
            var isDone = $"is_done_{++_untilCount}";
            writer.Line($"var {isDone} = false;");
            conditions.Add($"!{isDone}");
            steps.Add($"{isDone} = {_expressions.Operand(loop.Until)}.IsTrue");
        }

        if (loop.Counter is { Variable.CodeName: var name } counter)
        {
            start = $"{names.Held(counter.Variable.Type)} {name} = {_expressions.Emit(counter.First)}, {name}_last = {_expressions.Emit(counter.Last)}"
                + (counter.Increment is null ? "" : $", {name}_step = {_expressions.Emit(counter.Increment)}");
            conditions.Add(counter.Increment is null ? $"{name} <= {name}_last" : $"InRange({name}, {name}_last, {name}_step)");
            steps.Add($"{name} = Add({name}, {(counter.Increment is null ? "1" : $"{name}_step")})");
        }

        conditions.Add("run.Step()");
        if (loop.While is not null)
            conditions.Add($"{_expressions.Operand(loop.While)}.IsTrue");
        var condition = string.Join(" && ", conditions);
        EmitBlock(steps.Count == 0 ? $"while ({condition})" : $"for ({start}; {condition}; {string.Join(", ", steps)})", loop.Position, loop.Body);
    }

    private void EmitBlock(string header, Position position, IEnumerable<Statement> body)
    {
        writer.Line(header, position);
        using (writer.Block(null))
            Emit(body);
    }
}
