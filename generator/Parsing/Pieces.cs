using Antlr4.Runtime;
using static SchemaGen.Generator.Grammar.ExpressLexer;

namespace SchemaGen.Generator.Parsing;

/// <summary>Cuts the tokens of a file with mistakes into declarations, and cuts a faulty clause out of one.</summary>
internal static class Pieces
{
    public static IEnumerable<List<IToken>> Split(List<IToken> tokens)
    {
        var piece = new List<IToken>();
        var openAlgorithms = 0;
        for (var index = 0; index < tokens.Count - 1; index++)
        {
            var type = tokens[index].Type;
            var followsStatement = index > 0 && (tokens[index - 1].Type == Semicolon || tokens[index - 1].Line < tokens[index].Line);
            var startsPiece = type is SCHEMA or END_SCHEMA or RULE
                || (openAlgorithms == 0 && type is ENTITY or TYPE or FUNCTION or PROCEDURE or CONSTANT or SUBTYPE_CONSTRAINT or USE or REFERENCE);
            var isUsedAsName = tokens[index + 1].Text is ":" or ",";
            if (startsPiece && followsStatement && !isUsedAsName && piece.Count > 0)
            {
                yield return piece;
                (piece, openAlgorithms) = ([], 0);
            }

            if (type is FUNCTION or PROCEDURE or RULE && !isUsedAsName)
                openAlgorithms++;
            else if (type is END_FUNCTION or END_PROCEDURE or END_RULE)
                openAlgorithms = Math.Max(0, openAlgorithms - 1);
            piece.Add(tokens[index]);
        }

        if (piece.Count > 0)
            yield return piece;
    }

    /// <summary>Whether the token lies in an attribute or rule of an entity or type, rather than in its head or its end.</summary>
    public static bool IsInsideClause(List<IToken> piece, IToken token) =>
        piece[0].Type is ENTITY or TYPE && piece.IndexOf(token) is var index
        && index > piece.FindIndex(other => other.Type == Semicolon) && !IsBoundary(token) && index < piece.Count - 2;

    /// <summary>Drops the clause around a token from an entity or a type, whose class the user's code still needs.</summary>
    public static bool Repair(List<IToken> piece, IToken token)
    {
        var head = piece.FindIndex(other => other.Type == Semicolon);
        var index = token.Type == TokenConstants.EOF ? piece.Count : piece.IndexOf(token);
        if (piece[0].Type is not (ENTITY or TYPE) || head < 0 || index <= head)
            return false;
        var closing = piece[0].Type == ENTITY ? END_ENTITY : END_TYPE;
        var start = piece.FindLastIndex(index - 1, other => other.Type == Semicolon || IsBoundary(other)) + 1;
        if (index == piece.Count || piece.FindIndex(other => other.Type == closing) is var closedAt && (closedAt < 0 || closedAt < index))
        {
            start = piece.FindIndex(other => other.Type == closing) is >= 0 and var end ? end : start;
            piece.RemoveRange(start, piece.Count - start);
            piece.AddRange([new CommonToken(closing, "END"), new CommonToken(Semicolon, ";")]);
            return true;
        }

        var stop = IsBoundary(token) ? index : piece.FindIndex(index, other => other.Type is Semicolon || other.Type == closing);
        stop += piece[stop].Type == Semicolon ? 1 : 0;
        if (IsBoundary(piece[start - 1]) && IsBoundary(piece[stop]))
            start--;
        piece.RemoveRange(start, stop - start);
        return stop > start;
    }

    private static bool IsBoundary(IToken token) => token.Type is DERIVE or INVERSE or WHERE or END_ENTITY or END_TYPE;
}
