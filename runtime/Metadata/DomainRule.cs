using SchemaGen.CompilerServices;

namespace SchemaGen.Metadata;

/// <summary>One WHERE clause of an entity, a type or a global rule.</summary>
public sealed class DomainRule
{
    internal DomainRule(string declarer, string label, string text, string reads, string? description)
    {
        Name = $"{declarer}.{label}";
        Label = label;
        Text = text;
        Reads = reads;
        Description = description;
    }

    /// <summary>The declarer and the label, as findings give it.</summary>
    public string Name { get; }

    /// <summary>The label. A rule that has none is called WR1, WR2 and so on by its place.</summary>
    public string Label { get; }

    /// <summary>The expression, in EXPRESS.</summary>
    public string Text { get; }

    /// <summary>The remark directly above the rule.</summary>
    public string? Description { get; }

    /// <summary>The attribute paths that explain a failure, apart by blanks.</summary>
    internal string Reads { get; }

    internal Func<Entity, Evaluation, Truth>? OnInstance { get; init; }

    internal Func<Value, Evaluation, Truth>? OnValue { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
