using System.Text.RegularExpressions;

namespace SchemaGen.Cli.Diff;

/// <summary>Compares EXPRESS text apart from layout, remarks, letter case and the schema's own name in type literals.</summary>
internal sealed partial class Spelling(string oldSchema, string newSchema)
{
    /// <summary>The strings, words and signs from <paramref name="start"/> on, with words in upper case.</summary>
    public static IEnumerable<string> Tokens(string text, int start = 0)
    {
        var remarkDepth = 0;
        for (var match = Code().Match(text, start); match.Success; match = (remarkDepth > 0 ? RemarkBracket() : Code()).Match(text, match.Index + match.Length))
        {
            if (match.Value is "(*" or "*)")
                remarkDepth += match.Value == "(*" ? 1 : -1;
            else if (!match.Value.StartsWith("--", StringComparison.Ordinal))
                yield return match.Value[0] == '\'' ? match.Value : match.Value.ToUpperInvariant();
        }
    }

    public bool Same(string older, string newer) => Same(Tokens(older), Tokens(newer));

    public bool Same(IEnumerable<string> older, IEnumerable<string> newer) =>
        older.Select(token => Unqualified(token, oldSchema)).SequenceEqual(newer.Select(token => Unqualified(token, newSchema)));

    private static string Unqualified(string token, string schema) =>
        token.StartsWith($"'{schema}.", StringComparison.OrdinalIgnoreCase) ? $"'{token[(schema.Length + 1)..].ToUpperInvariant()}" : token;

    [GeneratedRegex(@"'[^']*'|\(\*|--[^\r\n]*|\w+|\S")]
    private static partial Regex Code();

    [GeneratedRegex(@"\(\*|\*\)")]
    private static partial Regex RemarkBracket();
}
