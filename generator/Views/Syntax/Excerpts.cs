using System.Net;
using System.Text.RegularExpressions;
using SchemaGen.Generator.Emit;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>Makes short, plain lines of a view's text, for diagnostics and findings.</summary>
internal static class Excerpts
{
    private const int LongestQuote = 160;
    private const int LongestDefinition = 400;
    private const int LongestHtml = 4000;

    private static readonly Regex BlockEnd = new(@"</(p|li|div|h\d)>|<(ul|ol|table)\b|\n\s*\n", RegexOptions.IgnoreCase);
    private static readonly Regex Tag = new("</?[A-Za-z!][^<>]*>");
    private static readonly Regex Blanks = new(@"\s+");

    public static string Of(string text) => Cut(text, LongestQuote);

    /// <summary>The first paragraph of a definition, which may be HTML; null where it has no text.</summary>
    public static string? FirstParagraph(string? html)
    {
        if (html is null)
            return null;
        html = html.Substring(0, Math.Min(html.Length, LongestHtml)).Trim();
        var paragraph = BlockEnd.Match(html) is { Success: true } end ? html.Substring(0, end.Index) : html;
        return Cut(Blanks.Replace(WebUtility.HtmlDecode(Tag.Replace(paragraph, "")), " ").Trim(), LongestDefinition) is { Length: > 0 } text ? text : null;
    }

    private static string Cut(string text, int longest) => CSharp.Comment(text.Length > longest ? text.Substring(0, longest) + "..." : text);
}
