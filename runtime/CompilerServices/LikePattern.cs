using System.Text;

namespace SchemaGen.CompilerServices;

/// <summary>Matches the patterns of LIKE by tracking every place that the pattern can have reached, so it never backtracks.</summary>
internal static class LikePattern
{
    public static bool Matches(string text, string pattern)
    {
        Rune[] characters = [.. text.EnumerateRunes()];
        Rune[] symbols = [.. pattern.EnumerateRunes()];
        var reached = new bool[characters.Length + 1];
        reached[0] = true;
        for (var index = 0; index < symbols.Length; index++)
        {
            var isNegated = symbols[index].Value == '!' && index + 1 < symbols.Length;
            index += isNegated ? 1 : 0;
            var isLiteral = symbols[index].Value == '\\' && index + 1 < symbols.Length;
            index += isLiteral ? 1 : 0;
            reached = Advance(reached, characters, symbols[index], isLiteral, isNegated);
        }

        return reached[^1];
    }

    private static bool[] Advance(bool[] reached, Rune[] text, Rune symbol, bool isLiteral, bool isNegated)
    {
        var next = new bool[reached.Length];
        var isRunning = false;
        for (var place = 0; place < reached.Length; place++)
        {
            var isAtEnd = place == text.Length;
            isRunning |= reached[place];
            switch (isLiteral ? 0 : symbol.Value)
            {
                case '*':
                    next[place] = isRunning;
                    break;
                case '&':
                    next[place] = isRunning && isAtEnd;
                    break;
                case '$':
                    next[place] = isRunning && (isAtEnd || text[place].Value == ' ');
                    isRunning &= !next[place];
                    break;
                default:
                    if (!isAtEnd)
                        next[place + 1] = reached[place] && Fits(text[place], symbol, isLiteral) != isNegated;
                    break;
            }
        }

        return next;
    }

    private static bool Fits(Rune character, Rune symbol, bool isLiteral) => (isLiteral ? 0 : symbol.Value) switch
    {
        '?' => true,
        '@' => Rune.IsLetter(character),
        '^' => Rune.IsUpper(character),
        '#' => character.Value is >= '0' and <= '9',
        _ => character == symbol,
    };
}
