namespace SchemaGen;

public sealed partial record ValidationOptions
{
    /// <summary>
    /// The name, code or UUID of the exchange whose levels apply. Where it is null, a view takes its
    /// <see cref="ModelView.DefaultExchange"/>, or else the strictest level that any exchange gives.
    /// </summary>
    public string? Exchange { get; init; }

    /// <summary>Leaves out the requirements that are only for the other direction.</summary>
    public ExchangeDirection Direction { get; init; }

    /// <summary>Reads a concept's plain list of rules under <c>and</c> as alternatives, which is what IfcDoc's tables mean.</summary>
    public bool AnyOf { get; init; }
}
