using SchemaGen.CompilerServices;

namespace SchemaGen.Metadata;

/// <summary>A <c>RULE</c> over whole populations.</summary>
public sealed class GlobalRule
{
    internal GlobalRule(string name, Action<Evaluation, RuleOutcome> body)
    {
        Name = name;
        Body = body;
    }

    /// <summary>The name, spelt as in the schema.</summary>
    public string Name { get; }

    /// <summary>The clauses after WHERE.</summary>
    public IReadOnlyList<DomainRule> WhereRules => Clauses;

    internal List<DomainRule> Clauses { get; } = [];

    internal Action<Evaluation, RuleOutcome> Body { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
