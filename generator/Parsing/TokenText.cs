using System.Text;
using Antlr4.Runtime;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Parsing;

/// <summary>Gets positions, source text and remarks back from tokens.</summary>
internal sealed class TokenText(string path, string text, IList<IToken> tokens)
{
    private readonly int[] _starts = [.. tokens.Select(token => token.Type == TokenConstants.EOF ? text.Length : token.StartIndex)];

    public static Position PositionOf(IToken token, string path) =>
        new(path, token.Line, token.Column + 1, token.Type == TokenConstants.EOF ? 0 : token.Text.TakeWhile(character => character != '\n').Count());

    public Position PositionOf(IToken token) => new(path, token.Line, token.Column + 1, token.StopIndex - token.StartIndex + 1);

    public string Of(ParserRuleContext context) => Between(context.Start, context.Stop);

    /// <summary>The tokens on one line, without remarks.</summary>
    public string Between(IToken first, IToken last)
    {
        var line = new StringBuilder();
        for (var index = IndexOf(first); index <= IndexOf(last); index++)
        {
            var token = tokens[index];
            if (line.Length > 0 && tokens[index - 1].StopIndex + 1 < token.StartIndex)
                line.Append(' ');
            line.Append(text, token.StartIndex, token.StopIndex - token.StartIndex + 1);
        }

        return line.ToString();
    }

    /// <summary>The tail remarks on the lines directly above a token.</summary>
    public string? RemarkAbove(IToken token)
    {
        var gapStart = tokens[IndexOf(token) - 1].StopIndex + 1;
        var lines = text.Substring(gapStart, token.StartIndex - gapStart).Split('\n');
        var remarks = lines.Take(lines.Length - 1).Skip(1).Select(line => line.Trim()).Reverse()
            .TakeWhile(line => line.StartsWith("--", StringComparison.Ordinal)).Reverse();
        return string.Join(" ", remarks.Select(line => line.Substring(2).Trim())).Trim() is { Length: > 0 } remark ? remark : null;
    }

    // Each parse numbers the tokens that it is given afresh, so their own indexes cannot be used.
    private int IndexOf(IToken token) => Array.BinarySearch(_starts, token.StartIndex);
}
