using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>How one rule fared on the instance under check.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Verdict">Whether a row satisfies it.</param>
/// <param name="Wanted">The verdict that helps the concept; null under xor, where either may.</param>
/// <param name="Miscount">For a rule about cardinalities: the one that it found broken.</param>
internal record struct RuleVerdict(RowRule Rule, Truth Verdict, bool? Wanted, Miscount Miscount)
{
    /// <summary>Whether it is one of several rules, any of which would do.</summary>
    public bool IsAlternative { get; set; }

    /// <summary>Whether another of those did.</summary>
    public bool IsExcused { get; set; }
}

/// <summary>An attribute with too few or too many values.</summary>
internal readonly record struct Miscount(Entity? Owner, string Attribute, int Count, int Fewest, int? Most);
