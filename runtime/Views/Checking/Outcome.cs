namespace SchemaGen.Views;

/// <summary>How a concept fared on one instance of its root.</summary>
internal enum Outcome : byte
{
    Overridden,
    Met,
    Unmet,
    Unchecked,
}
