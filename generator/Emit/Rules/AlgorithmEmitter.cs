using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit.Rules;

/// <summary>Writes a function, procedure, constant or global rule as a method.</summary>
internal sealed class AlgorithmEmitter(RuleNames names, CodeWriter writer)
{
    private readonly ExpressionEmitter _expressions = new(names);

    public void Emit(AlgorithmSymbol algorithm)
    {
        // A lambda cannot capture a ref parameter, so a VAR parameter is copied in and out.
        var parameters = algorithm.Parameters
            .Select(parameter => parameter.IsVar ? $"ref {names.Held(parameter.Type)} {parameter.CodeName}_var" : $"{names.Held(parameter.Type)} {parameter.CodeName}")
            .Concat(algorithm.Kind == AlgorithmKind.Rule ? ["Evaluation run", "RuleOutcome outcome"] : ["Evaluation run"]);
        var result = algorithm.ResultType is null ? "void" : names.Held(algorithm.ResultType);
        writer.Gap();
        Documentation.Quote(writer, algorithm.Text);
        using (writer.Block($"{(algorithm.Parent is null ? "internal static " : "")}{result} {names.Algorithm(algorithm)}({string.Join(", ", parameters)})"))
        {
            EmitBody(algorithm);
            foreach (var nested in algorithm.Nested)
                Emit(nested);
            writer.EndMapping();
        }
    }

    private void EmitBody(AlgorithmSymbol algorithm)
    {
        var statements = new StatementEmitter(algorithm, names, writer);
        if (algorithm.Kind is AlgorithmKind.Function or AlgorithmKind.Procedure)
        {
            writer.Line("using var call = run.Enter();");
            writer.Line($"if (call.IsRefused) {statements.Leave}");
        }

        statements.Declare(algorithm.Locals);
        var byReference = algorithm.Parameters.Where(parameter => parameter.IsVar).Select(parameter => parameter.CodeName).ToList();
        byReference.ForEach(name => writer.Line($"var {name} = {name}_var;"));
        if (byReference.Count > 0)
        {
            using (writer.Block("try"))
                statements.Emit(algorithm.Body);
            using (writer.Block("finally"))
                byReference.ForEach(name => writer.Line($"{name}_var = {name};"));
            return;
        }

        statements.Emit(algorithm.Body);
        if (algorithm.ResultType is not null && algorithm.Body is not [.., Return or LeftOut])
            writer.Line(statements.Leave!);
        foreach (var clause in algorithm.WhereRules)
            EmitClause(clause);
    }

    private void EmitClause(WhereRuleSymbol clause)
    {
        writer.Gap();
        Documentation.Quote(writer, $"{clause.Label} : {clause.Text}");
        var populations = clause.Condition.SelfAndDescendants().OfType<Population>().Select(population => $", {names.Id(population.Entity)}").Distinct();
        writer.Line(
            clause.Offenders is { } offenders
                ? $"outcome.Forbid(() => {_expressions.Emit(offenders.Source)}, {_expressions.Condition(offenders)});"
                : $"outcome.Check(() => {_expressions.Emit(clause.Condition)}{string.Concat(populations)});",
            clause.Position);
    }
}
