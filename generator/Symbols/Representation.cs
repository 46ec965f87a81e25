namespace SchemaGen.Generator.Symbols;

/// <summary>The C# type that holds a value inside a rule.</summary>
internal enum Representation
{
    /// <summary><c>Truth</c>.</summary>
    Truth,

    /// <summary><c>long?</c>.</summary>
    Integer,

    /// <summary><c>double?</c>.</summary>
    Real,

    /// <summary><c>string?</c>.</summary>
    String,

    /// <summary>The generated enum, nullable.</summary>
    Enumeration,

    /// <summary>The generated class, nullable.</summary>
    Entity,

    /// <summary><c>Value</c>, which carries its type: for selects, aggregates, NUMBER and GENERIC.</summary>
    Value,
}
