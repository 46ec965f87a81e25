namespace SchemaGen;

/// <summary>How one concept of a view fared, before its requirement level is applied.</summary>
public sealed record ConceptResult
{
    /// <summary>The view's name.</summary>
    public required string View { get; init; }

    /// <summary>The concept's UUID.</summary>
    public required string Uuid { get; init; }

    /// <summary>The concept's code, where it has one.</summary>
    public string? Code { get; init; }

    /// <summary>The concept's name.</summary>
    public required string Name { get; init; }

    /// <summary>The entity that the concept applies to.</summary>
    public required string Entity { get; init; }

    /// <summary>The level in force, as mvdXML spells it; null where no exchange gives one.</summary>
    public string? Requirement { get; init; }

    /// <summary>False where the concept has no rules, or they could not be compiled.</summary>
    public bool IsChecked { get; init; }

    /// <summary>The applicable instances for which the concept holds.</summary>
    public IReadOnlyList<long> Met { get; init; } = [];

    /// <summary>The applicable instances for which it does not.</summary>
    public IReadOnlyList<long> Unmet { get; init; } = [];

    /// <summary>The applicable instances that got no verdict.</summary>
    public IReadOnlyList<long> Unchecked { get; init; } = [];
}
