using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>Holds for any value but an empty aggregate or a blank string.</summary>
internal sealed class ExistsTerm(string variable) : Term(variable)
{
    internal override string Expectation => IsNegated ? "none" : "a value";

    public override bool Holds(ViewRun run, Value value) => IsThere(value);

    internal static bool IsThere(Value value) => value.Kind switch
    {
        ValueKind.String => !string.IsNullOrWhiteSpace(value.AsString()),
        ValueKind.Aggregate => value.Count > 0,
        _ => value.HasValue,
    };
}
