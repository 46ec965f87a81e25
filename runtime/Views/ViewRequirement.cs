namespace SchemaGen;

/// <summary>The level that one exchange gives a concept.</summary>
/// <param name="ExchangeUuid">The <see cref="ViewExchange.Uuid"/> of the exchange.</param>
/// <param name="Level">The level.</param>
/// <param name="Direction">The direction in which it applies.</param>
public sealed record ViewRequirement(string ExchangeUuid, RequirementLevel Level, ExchangeDirection Direction = ExchangeDirection.Both);
