using System.Globalization;
using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>Compares with a literal, which is read as whatever the value is: real views quote numbers and leave text bare.</summary>
internal sealed class ValueTerm(string variable, Relation relation, string literal, bool isQuoted, int type, Tolerance tolerance) : Term(variable)
{
    private readonly double? _number = Number(literal);
    private readonly string _item = literal.Trim('.', ' ');
    private readonly Logical? _truth = literal.Trim('.', ' ').ToUpperInvariant() switch
    {
        "TRUE" or "T" => Logical.True,
        "FALSE" or "F" => Logical.False,
        "UNKNOWN" or "U" => Logical.Unknown,
        _ => null,
    };

    internal override string Expectation => relation.Words(IsNegated) + (isQuoted && type < 0 ? Value.Of(literal).ToString() : ValueText.Shorten(literal));

    public override bool Holds(ViewRun run, Value value) => value.HasValue && relation.Admits(Compare(run, value));

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    private int? Compare(ViewRun run, Value value) => type >= 0 && run.Is(value, type) ? 0 : value.Kind switch
    {
        ValueKind.String => Compare(value.AsString()!),
        ValueKind.Integer or ValueKind.Real => _number is { } number ? tolerance.Compare(value.AsReal()!.Value, number) : null,
        ValueKind.Logical => value.AsLogical() - _truth,
        ValueKind.Enumeration => _item.Equals(value.AsItem(), StringComparison.OrdinalIgnoreCase) ? 0 : null,
        ValueKind.Binary => literal.TrimStart('%') == value.AsBinary().ToString() ? 0 : null,
        _ => null,
    };

    // Against a bare number, text has the order of the number that it spells: '120' is more than 90.
    private int? Compare(string text) =>
        isQuoted || _number is not { } number || relation is Relation.Equal or Relation.NotEqual ? string.CompareOrdinal(text, literal)
        : Number(text) is { } spelt ? tolerance.Compare(spelt, number)
        : null;
}
