using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>Compares two variables of one row.</summary>
internal sealed class PairTerm(string variable, string metric, Relation relation, string otherVariable, string otherMetric, Tolerance tolerance) : Term(variable)
{
    internal override string OtherVariable => otherVariable;

    internal override string Subject => Named(Variable, metric);

    internal override string Expectation => relation.Words(IsNegated) + Named(otherVariable, otherMetric);

    public override bool Holds(ViewRun run, Value value) => false;

    public override bool Holds(ViewRun run, Value value, Value other)
    {
        (value, other) = (Measure(value, metric), Measure(other, otherMetric));
        if (!value.HasValue || !other.HasValue)
            return false;
        if (metric != "Type")
            return relation.Admits(Compare(value, other));
        var doubts = run.Doubts;
        run.AsOutside(value);
        run.AsOutside(other);
        return doubts == run.Doubts && TypeTerm.Relate(relation, value.Type, other.Type, TypeTerm.IsSubtype(value.Type, other.Type));
    }

    internal override bool Holds(ViewRun run, Cell cell, Cell other) =>
        Holds(run, metric == "Size" ? cell.Whole : cell.Value, otherMetric == "Size" ? other.Whole : other.Value);

    internal override string Describe(Value value, Value whole) => Measure(metric == "Size" ? whole : value, metric).ToString();

    private static string Named(string name, string itsMetric) => itsMetric == "Value" ? name : $"{name}[{itsMetric}]";

    private static Value Measure(Value value, string itsMetric) => itsMetric switch
    {
        "Size" => Value.Of(SizeTerm.SizeOf(value)),
        "Exists" => Value.Of(ExistsTerm.IsThere(value)),
        _ => value,
    };

    private int? Compare(Value left, Value right) => (left.Kind, right.Kind) switch
    {
        (ValueKind.Integer or ValueKind.Real, ValueKind.Integer or ValueKind.Real) => tolerance.Compare(left.AsReal()!.Value, right.AsReal()!.Value),
        (ValueKind.String, ValueKind.String) => string.CompareOrdinal(left.AsString(), right.AsString()),
        (ValueKind.Logical, ValueKind.Logical) => left.AsLogical() - right.AsLogical(),
        (ValueKind.Enumeration, ValueKind.String) or (ValueKind.String, ValueKind.Enumeration) =>
            string.Equals(left.AsItem() ?? left.AsString(), right.AsItem() ?? right.AsString(), StringComparison.OrdinalIgnoreCase) ? 0 : null,
        _ => left == right ? 0 : null,
    };
}
