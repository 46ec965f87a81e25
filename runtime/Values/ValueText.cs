using System.Globalization;
using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>Words a value for a message, shortened where it is long.</summary>
internal static class ValueText
{
    private const int MostMembers = 6;
    private const int MostCharacters = 80;

    public static string Of(Value value) => value.Kind switch
    {
        ValueKind.Unset => "not set",
        ValueKind.Unreadable => "unreadable",
        ValueKind.Integer => value.Bits.ToString(CultureInfo.InvariantCulture),
        ValueKind.Real => value.AsReal()!.Value.ToString("R", CultureInfo.InvariantCulture),
        ValueKind.Logical => value.AsLogical().ToString()!.ToUpperInvariant(),
        ValueKind.String => $"'{Shorten(value.AsString()!)}'",
        ValueKind.Binary => $"%{Shorten((string)value.Reference!)}",
        ValueKind.Enumeration => value.AsItem()!,
        ValueKind.Entity => value.AsEntity()!.ToString(),
        _ => List(value.Members.Select(Of), value.Count),
    };

    /// <summary>Also names the defined type, as a select's value needs.</summary>
    public static string Typed(Value value) => value.Type is DefinedType type ? $"{type.Name}({Of(value)})" : Of(value);

    public static string List(IEnumerable<string> members, int count) =>
        $"({string.Join(", ", members.Take(MostMembers))}{(count > MostMembers ? $", ... {count} in all" : "")})";

    public static string Shorten(string text) =>
        text.Length <= MostCharacters ? text : $"{text[..(char.IsHighSurrogate(text[MostCharacters - 1]) ? MostCharacters - 1 : MostCharacters)]}...";
}
