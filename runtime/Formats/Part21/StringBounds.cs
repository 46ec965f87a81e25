using System.Runtime.CompilerServices;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

/// <summary>Finds where a string ends, in the same way for the pass that finds records and the pass that reads them.</summary>
internal static class StringBounds
{
    /// <returns>The place of the closing quote, or -1.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int FindEnd(ReadOnlySpan<byte> text, int opening)
    {
        var mayShift = true;
        for (var position = opening + 1; ; position++)
        {
            var distance = text[position..].IndexOf((byte)'\'');
            if (distance < 0)
                return -1;
            position += distance;
            if (text[position - 1] == '\\' && mayShift && text[..position].EndsWith(@"\S\"u8))
            {
                if (FindEndWithShifts(text, opening) is >= 0 and var end)
                    return end;
                mayShift = false;
            }

            var twin = TwinOf(text, position);
            if (twin < 0)
                return position;
            position = twin;
        }
    }

    /// <summary>Whether what follows can follow a value. Otherwise this quote opens a later string, or was not doubled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool EndsValue(ReadOnlySpan<byte> text, int closing) =>
        SkipSpaces(text, closing + 1) is var next && (At(text, next) is ',' or ')' || OpensComment(text, next));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TwinOf(ReadOnlySpan<byte> text, int quote)
    {
        do
        {
            quote++;
        }
        while (IsLineBreak(At(text, quote)));
        return At(text, quote) == '\'' ? quote : -1;
    }

    // \S\' is a section sign, unless the string then fails to close, as with a path that ends in \S\.
    private static int FindEndWithShifts(ReadOnlySpan<byte> text, int opening)
    {
        for (var position = opening + 1; position < text.Length; position++)
        {
            if (text[position] == '\\')
            {
                position += text[position..] switch
                {
                    [_, (byte)'\\', ..] => 1,
                    [_, (byte)'X', (byte)'\\', ..] => 2,
                    [_, (byte)'S', (byte)'\\', ..] or [_, (byte)'X' or (byte)'P', not (byte)'\'', (byte)'\\', ..] => 3,
                    _ => 0,
                };
            }
            else if (text[position] == '\'')
            {
                var twin = TwinOf(text, position);
                if (twin < 0)
                    return EndsValue(text, position) ? position : -1;
                position = twin;
            }
            else if (text[position] == ';' && BeginsStatement(text, SkipSpaces(text, position + 1)))
            {
                break;
            }
        }

        return -1;
    }
}
