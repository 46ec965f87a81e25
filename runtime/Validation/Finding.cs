namespace SchemaGen;

/// <summary>One thing that is wrong with a model, or worth knowing about it.</summary>
/// <param name="Severity">How much it matters.</param>
/// <param name="Kind">Which sort of check found it.</param>
/// <param name="Rule">The rule, attribute, concept or check, by a name that stays the same between runs.</param>
/// <param name="Detail">What was found in this place.</param>
public sealed record Finding(Severity Severity, FindingKind Kind, string Rule, string Detail)
{
    /// <summary>What the rule asks for, where that is the same for all of its findings.</summary>
    public string? Requirement { get; init; }

    /// <summary>The number of the instance.</summary>
    public long? Instance { get; init; }

    /// <summary>The instance's entity.</summary>
    public string? Entity { get; init; }

    /// <summary>The instance's GlobalId, where it has such an attribute.</summary>
    public string? GlobalId { get; init; }

    /// <summary>The line in the file.</summary>
    public int? Line { get; init; }

    /// <summary>The detail and the requirement together.</summary>
    public string Message => Requirement is null ? Detail : $"{Detail} {Requirement}".TrimStart();

    /// <summary>The same finding, placed at an instance.</summary>
    public Finding At(Entity instance) => this with
    {
        Instance = instance.InstanceId,
        Entity = instance.EntityType.Name,
        GlobalId = instance.GetValue("GlobalId").AsString(),
        Line = instance.SourceLine > 0 ? instance.SourceLine : null,
    };

    /// <summary>The finding on one line.</summary>
    public override string ToString() =>
        $"{Severity.ToString().ToLowerInvariant()} {Rule}{(Instance is null ? "" : $" at #{Instance} {Entity}")}{(Line is null ? "" : $" (line {Line})")}: {Message}";
}
