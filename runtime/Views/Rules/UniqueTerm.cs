using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>Asks whether another instance under the same root has the same value.</summary>
internal sealed class UniqueTerm(string variable, bool isUnique) : Term(variable)
{
    internal override string Expectation => $"a value that {(isUnique == IsNegated ? "another" : "no other")} instance has";

    public override bool Holds(ViewRun run, Value value)
    {
        var doubts = run.Doubts;
        return value.HasValue && run.IsUnique(Variable, value) == isUnique && doubts == run.Doubts;
    }
}
