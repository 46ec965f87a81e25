using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace SchemaGen.Generator.Emit;

/// <summary>The only way for text from a schema or a view into generated code. What goes through here stays text.</summary>
internal static class CSharp
{
    private const int LongestComment = 2000;

    public static string Literal(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(bool value) => value ? "true" : "false";

    public static string Literal(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Literal(double number) =>
        number.ToString("R", CultureInfo.InvariantCulture) is var digits && digits.IndexOfAny(['.', 'E']) < 0 ? digits + ".0" : digits;

    /// <summary>Text for the rest of a <c>//</c> line: whatever could end the line, or hide in an editor, becomes a blank.</summary>
    public static string Comment(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (var character in text.Length > LongestComment ? text.Substring(0, LongestComment) + " ..." : text)
            safe.Append(IsPlain(character) ? character : ' ');
        return safe.ToString().TrimEnd();
    }

    /// <summary>Text for a doc comment.</summary>
    public static string Xml(string text) => Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>A <c>#line</c> directive, which has no escapes: a path that cannot stand in one loses those characters.</summary>
    public static string LineDirective(int line, string path) => $"#line {Math.Min(line, 16_000_000)} \"{Comment(path).Replace('"', '_')}\"";

    private static bool IsPlain(char character) => character is (>= ' ' and <= '~') || (character < '\uFFFE' && char.GetUnicodeCategory(character) is not (
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.Surrogate));
}
