using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit.Rules;

/// <summary>Writes the WHERE rules and derivations of entities and types, each as a small method.</summary>
internal sealed class RulesEmitter(RuleNames names, CodeWriter writer)
{
    private readonly ExpressionEmitter _expressions = new(names);

    public void Emit(NamedTypeSymbol type)
    {
        var self = type is EntitySymbol ? names.Class(type) : "Value";
        foreach (var derived in (type as EntitySymbol)?.Attributes.Where(attribute => attribute.Derivation is not null) ?? [])
            EmitDerivation(derived, self);
        for (var index = 0; index < type.WhereRules.Count; index++)
        {
            var rule = type.WhereRules[index];
            writer.Gap();
            Documentation.Quote(writer, $"{rule.Label} : {rule.Text}");
            writer.Line($"internal static Truth {names.Rule(type, index)}({self} self, Evaluation run) =>");
            using (writer.Indent())
                EmitCondition(rule);
            writer.EndMapping();
        }
    }

    private void EmitCondition(WhereRuleSymbol rule)
    {
        if (rule.Condition is not Operation { Operator: Operator.And or Operator.Or } joined)
        {
            writer.Line($"{_expressions.Emit(rule.Condition)};", rule.Position);
            return;
        }

        writer.Line(_expressions.Term(joined.Arguments[0]), rule.Position);
        for (var index = 1; index < joined.Arguments.Length; index++)
            writer.Line($"{ExpressionEmitter.Connective(joined)} {_expressions.Term(joined.Arguments[index])}{(index == joined.Arguments.Length - 1 ? ";" : "")}");
    }

    private void EmitDerivation(AttributeSymbol derived, string self)
    {
        writer.Gap();
        Documentation.Quote(writer, derived.Text);
        using (writer.Block($"internal static {names.Held(derived.Type)} {names.Derivation(derived)}({self} self, Evaluation run)"))
        {
            writer.Line("using var call = run.Enter();");
            writer.Line($"return call.IsRefused ? default({names.Held(derived.Type)}) : {_expressions.Emit(derived.Derivation!)};", derived.Position);
            writer.EndMapping();
        }
    }
}
