namespace SchemaGen;

/// <summary>How strongly an exchange asks for a concept, or against it.</summary>
public enum RequirementLevel
{
    /// <summary>An error where the concept is met.</summary>
    Excluded = -2,

    /// <summary>A warning where the concept is met.</summary>
    NotRecommended = -1,

    /// <summary>Never a finding.</summary>
    NotRelevant = 0,

    /// <summary>A warning where the concept is not met.</summary>
    Recommended = 1,

    /// <summary>An error where the concept is not met.</summary>
    Mandatory = 2,
}
