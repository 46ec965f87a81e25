using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit.Rules;

/// <summary>
/// Writes the methods by which rules read attributes. Each takes the typed property where that has a value, and otherwise
/// asks the runtime, which tells unset from unreadable and follows redeclarations.
/// </summary>
internal static class ReadersEmitter
{
    public static void Emit(RuleNames names, CodeWriter writer)
    {
        var expressions = new ExpressionEmitter(names);
        foreach (var attribute in names.UsedAttributes)
        {
            var general = expressions.FromValue(attribute.Type, $"run.Read(self, {names.Place(attribute)})");
            var body = attribute switch
            {
                { Kind: AttributeKind.Derived, Redeclarations.Count: 0 } when !names.IsRuleFile =>
                    $"run.Knows(self) ? Rules.{names.Derivation(attribute)}(self, run) : default({names.Held(attribute.Type)})",
                { Kind: AttributeKind.Explicit, Type.Representation: not (Representation.Value or Representation.Truth) }
                    when attribute.Redeclarations.All(other => other.Kind == AttributeKind.Explicit) =>
                    $"self?.{attribute.NullableCodeName}{(attribute.Type is DefinedTypeSymbol ? "?.Value" : "")} ?? {general}",
                _ => general,
            };
            writer.Line($"internal static {names.Held(attribute.Type)} {names.Reader(attribute)}(this {names.Class(attribute.Owner)}? self, Evaluation run) => {body};");
        }
    }
}
