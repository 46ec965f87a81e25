namespace SchemaGen.Views;

/// <summary>Finds the level in force for the chosen exchange and direction.</summary>
internal sealed class Levels(ViewExchange? exchange, ExchangeDirection direction)
{
    public static string Spell(RequirementLevel level) => level switch
    {
        RequirementLevel.Mandatory => "mandatory",
        RequirementLevel.Recommended => "recommended",
        RequirementLevel.NotRecommended => "not-recommended",
        RequirementLevel.Excluded => "excluded",
        _ => "not-relevant",
    };

    public static Severity SeverityOf(RequirementLevel level) => Math.Abs((int)level) == 2 ? Severity.Error : Severity.Warning;

    /// <summary>The strictest level; null where none applies, or they contradict each other.</summary>
    public RequirementLevel? Of(IReadOnlyList<ViewRequirement> requirements) =>
        Range(requirements) is not var (lowest, highest) || (lowest < 0 && highest > 0) ? null : lowest < 0 ? lowest : highest;

    public bool Contradict(IReadOnlyList<ViewRequirement> requirements) => Range(requirements) is ( < 0, > 0);

    private (RequirementLevel Lowest, RequirementLevel Highest)? Range(IReadOnlyList<ViewRequirement> requirements)
    {
        (RequirementLevel Lowest, RequirementLevel Highest)? range = null;
        for (var index = 0; index < requirements.Count; index++)
        {
            if (!Applies(requirements[index]))
                continue;
            var level = requirements[index].Level;
            var (lowest, highest) = range ?? (level, level);
            range = (level < lowest ? level : lowest, level > highest ? level : highest);
        }

        return range;
    }

    private bool Applies(ViewRequirement requirement) =>
        (exchange is null || requirement.ExchangeUuid == exchange.Uuid)
        && (direction == ExchangeDirection.Both || requirement.Direction == ExchangeDirection.Both || requirement.Direction == direction);
}
