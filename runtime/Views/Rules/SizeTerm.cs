using System.Globalization;
using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>Compares the number of an attribute's members, or of a string's characters.</summary>
internal sealed class SizeTerm(string variable, Relation relation, double size) : Term(variable)
{
    internal override string Subject => $"{Variable}[Size]";

    internal override string Expectation => relation.Words(IsNegated) + size.ToString(CultureInfo.InvariantCulture);

    public override bool Holds(ViewRun run, Value value) => value.HasValue && relation.Admits(((double)SizeOf(value)).CompareTo(size));

    internal static long SizeOf(Value value)
    {
        if (value.AsString() is not { } text)
            return value.Kind == ValueKind.Aggregate ? value.Count : value.HasValue ? 1 : 0;
        var characters = 0;
        foreach (var _ in text.EnumerateRunes())
            characters++;
        return characters;
    }

    internal override bool Holds(ViewRun run, Cell cell, Cell other) => Holds(run, cell.Whole);

    internal override string Describe(Value value, Value whole) => SizeOf(whole).ToString(CultureInfo.InvariantCulture);
}
