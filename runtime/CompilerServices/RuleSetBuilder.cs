using System.ComponentModel;
using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

/// <summary>Takes the global rules from generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleSetBuilder
{
    internal RuleSetBuilder()
    {
    }

    internal List<GlobalRule> Rules { get; } = [];

    /// <summary>Adds a rule.</summary>
    public RuleSetBuilder Rule(string name, Action<Evaluation, RuleOutcome> body)
    {
        Rules.Add(new GlobalRule(name, body));
        return this;
    }

    /// <summary>Describes the next clause of the last rule.</summary>
    public RuleSetBuilder Where(string label, string text, string reads, string? description = null)
    {
        Rules[^1].Clauses.Add(new DomainRule(Rules[^1].Name, label, text, reads, description));
        return this;
    }
}
