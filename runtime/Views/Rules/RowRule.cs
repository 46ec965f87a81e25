using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>One template rule: a compiled search for a row, and the operands that it compares with.</summary>
/// <param name="text">The rule as the view writes it.</param>
/// <param name="search">The search. Rules that differ only in their terms share one.</param>
/// <param name="template">The template, for wording a failure and for the Unique metric.</param>
/// <param name="terms">The comparisons, in the order in which the rule has them.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowRule(string text, Func<ViewRun, Value, Term[], bool> search, Template? template, params Term[] terms)
{
    /// <summary>Whether a row that satisfies the rule still does once more is known about the model.</summary>
    public bool IsMonotone { get; init; } = true;

    /// <summary>Whether the rule asks for all of its terms, or for one of each run of alternatives.</summary>
    public bool IsConjunction { get; init; } = true;

    /// <summary>Levels that take the place of the concept's.</summary>
    public ViewRequirement[] Levels { get; init; } = [];

    /// <summary>What the view's author says about a failure.</summary>
    public string? Message { get; init; }

    internal string Text => text;

    internal Template? Template => template;

    internal Term[] Terms => terms;

    internal bool Search(ViewRun run, Value instance) => search(run, instance, terms);
}
