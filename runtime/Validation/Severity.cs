namespace SchemaGen;

/// <summary>How much a finding matters.</summary>
public enum Severity
{
    /// <summary>The model breaks a requirement.</summary>
    Error,

    /// <summary>The model departs from advice, or something could not be checked.</summary>
    Warning,

    /// <summary>Worth knowing.</summary>
    Info,
}
