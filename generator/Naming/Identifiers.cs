using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace SchemaGen.Generator.Naming;

/// <summary>Turns any text into a C# identifier of ASCII letters, digits and underscores.</summary>
internal static class Identifiers
{
    private const int LongestName = 200;

    /// <summary>Joins the words of a name, each with a capital. Only a name of several words in all capitals is lowered.</summary>
    public static string Pascal(string name, bool lowerCapitals = false)
    {
        lowerCapitals = (lowerCapitals || name.IndexOf('_') >= 0) && !name.Any(char.IsLower);
        var identifier = new StringBuilder();
        var startsWord = true;
        foreach (var character in name.Take(LongestName))
        {
            var isPart = character < 128 && char.IsLetterOrDigit(character);
            if (isPart)
                identifier.Append(startsWord ? char.ToUpperInvariant(character) : lowerCapitals ? char.ToLowerInvariant(character) : character);
            startsWord = !isPart;
        }

        return identifier.Length == 0 ? "Unnamed" : char.IsDigit(identifier[0]) ? "_" + identifier : identifier.ToString();
    }

    public static string Camel(string name)
    {
        var pascal = Pascal(name, lowerCapitals: true);
        var camel = char.ToLowerInvariant(pascal[0]) + pascal.Substring(1);
        return SyntaxFacts.GetKeywordKind(camel) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(camel) != SyntaxKind.None ? "@" + camel : camel;
    }

    public static bool IsNamespace(string text) =>
        text.Split('.').All(part => SyntaxFacts.IsValidIdentifier(part) && SyntaxFacts.GetKeywordKind(part) == SyntaxKind.None);
}
