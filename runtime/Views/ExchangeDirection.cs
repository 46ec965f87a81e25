namespace SchemaGen;

/// <summary>Whether a requirement is for the program that writes a model or the one that reads it.</summary>
public enum ExchangeDirection
{
    /// <summary>For both.</summary>
    Both,

    /// <summary>For the program that reads.</summary>
    Import,

    /// <summary>For the program that writes.</summary>
    Export,
}
