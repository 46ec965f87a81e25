namespace SchemaGen.Views;

/// <summary>How far two numbers may differ and still be equal.</summary>
internal readonly record struct Tolerance(double Precision, bool IsRelative)
{
    /// <summary>The sign of the comparison. A relative precision is a share of the expected number.</summary>
    public int Compare(double found, double expected) =>
        Precision > 0 && Math.Abs(found - expected) <= Precision * (IsRelative ? Math.Abs(expected) : 1) ? 0 : found.CompareTo(expected);
}
