using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Planning;

/// <summary>Loops and conditions that look for a row, starting at the value of one node.</summary>
internal sealed record Search(PathNode Start, Condition Plan, IReadOnlyList<Term> Terms, string Text)
{
    /// <summary>Whether a row that it finds is still one when the values that could not be read become known.</summary>
    public bool IsMonotone =>
        Terms.All(term => term.IsMonotone) && Plan.AndInner().All(condition => condition is not (Leaf { IsNegated: true } or OddOf or CountOf or Breach));
}

internal enum TermKind
{
    Value,
    Pattern,
    Type,
    Size,
    Exists,
    Unique,
    Pair,
}

/// <summary>A comparison with its operand resolved. Unless it is a pair of variables, it is false for an unset value.</summary>
internal sealed record Term(TermKind Kind, string Variable, Relation Relation, string Operand = "")
{
    public Metric Metric { get; init; }

    public Metric OtherMetric { get; init; }

    public bool IsQuoted { get; init; }

    public double Number { get; init; }

    /// <summary>The type that the operand names.</summary>
    public NamedTypeSymbol? Type { get; init; }

    public Precision Precision { get; init; }

    /// <summary>For messages: the rule wants it not to hold.</summary>
    public bool IsNegated { get; init; }

    /// <summary>For messages: the term before it would do as well.</summary>
    public bool IsAlternative { get; init; }

    public bool IsMonotone => Kind switch
    {
        TermKind.Size => Relation is Relation.Greater or Relation.GreaterOrEqual,
        TermKind.Pair => Metric is Metric.Value or Metric.Type && OtherMetric == Metric,
        _ => true,
    };
}

/// <summary>Ends the work on one template or rule that has grown past a limit.</summary>
internal sealed class ViewLimitException(string message) : Exception(message);

/// <summary>Counts the work on one rule.</summary>
internal sealed class Budget(CancellationToken cancellation)
{
    private int _spent;

    public void Spend(int amount)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((_spent += amount) > ViewLimits.SearchSize * 10)
            throw Exceeded();
    }

    public static ViewLimitException Exceeded() => new($"its search would have more than {ViewLimits.SearchSize} conditions");
}
