using Antlr4.Runtime;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Grammar;

namespace SchemaGen.Generator.Parsing;

/// <summary>Where the parser stopped, and the tokens that would have let it go on.</summary>
internal sealed record ParseFailure(IToken Token, IReadOnlyList<int> Expected, bool IsTooDeep = false)
{
    private const int MostAlternatives = 6;
    private const int LongestQuote = 40;

    public Problem ToProblem(string path, string endName)
    {
        var position = TokenText.PositionOf(Token, path);
        if (IsTooDeep)
            return Problem.At(position, Descriptors.LimitExceeded, $"This is nested too deeply. The limit is {GuardedParser.DeepestNesting} levels of brackets.");
        var wanted = Expected.Contains(ExpressLexer.Semicolon) && Expected.Count > MostAlternatives ? "an operator or ';'"
            : Expected.Contains(ExpressLexer.END_SCHEMA) ? "a declaration or END_SCHEMA"
            : Expected.Contains(ExpressLexer.IntegerLiteral) ? "an expression"
            : Expected.Contains(ExpressLexer.INTEGER) ? "a type"
            : Expected.Count is > 0 and <= MostAlternatives ? string.Join(" or ", Expected.Select(NameOf))
            : null;
        var found = Token.Type == TokenConstants.EOF ? endName : Describe(Token);
        var hint = Token.Type == ExpressLexer.Name ? Suggestions.DidYouMean(Token.Text, Expected.Select(NameOf).Where(name => name.All(IsKeywordPart)))
            : Expected.Contains(ExpressLexer.Name) && Token.Type != TokenConstants.EOF && Token.Text.All(IsKeywordPart) && !IsClosing(Token) ? " A keyword cannot be used as a name."
            : "";
        return Problem.At(position, Descriptors.SyntaxError, (wanted is null ? $"Did not expect {found} here." : $"Expected {wanted} but found {found}.") + hint);
    }

    private static bool IsKeywordPart(char character) => character == '_' || char.IsLetter(character);

    private static bool IsClosing(IToken token) => token.Text.StartsWith("END", StringComparison.OrdinalIgnoreCase);

    private static string Describe(IToken token) => token.Text switch
    {
        "'" or "\"" => "a string that is never closed",
        [var only] when only is < ' ' or > '~' => $"the character U+{(int)only:X4}",
        var text => $"'{new string([.. text.Take(LongestQuote).TakeWhile(character => !char.IsControl(character))])}'",
    };

    private static string NameOf(int type) => type switch
    {
        TokenConstants.EOF => "the end",
        ExpressLexer.Name => "a name",
        ExpressLexer.SimpleString => "a string",
        ExpressLexer.EncodedString => "an encoded string",
        _ => ExpressLexer.DefaultVocabulary.GetDisplayName(type) is var name && char.IsLetter(name[1]) ? name.Trim('\'').ToUpperInvariant() : name,
    };
}
