using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace SchemaGen.Formats.Part21;

/// <summary>The character classes and small patterns of Part 21.</summary>
internal static class Lexical
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(int next) => next == ' ' || (uint)(next - '\t') <= '\r' - '\t';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLineBreak(int next) => next is '\n' or '\r';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDigit(int next) => (uint)(next - '0') <= 9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLetter(int next) => (uint)((next | 0x20) - 'a') <= 'z' - 'a' || next == '_';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At(ReadOnlySpan<byte> text, int position) => (uint)position < (uint)text.Length ? text[position] : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipSpaces(ReadOnlySpan<byte> text, int position)
    {
        while (IsSpace(At(text, position)))
            position++;
        return position;
    }

    /// <summary>Skips spaces and comments, and stops at a comment that is not closed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int SkipTrivia(ReadOnlySpan<byte> text, int position)
    {
        while (true)
        {
            position = SkipSpaces(text, position);
            if (!OpensComment(text, position) || text[(position + 2)..].IndexOf("*/"u8) is not (>= 0 and var length))
                return position;
            position += length + 4;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool OpensComment(ReadOnlySpan<byte> text, int position) => At(text, position) == '/' && At(text, position + 1) == '*';

    /// <summary>The end of the keyword at <paramref name="position"/>, which is its start where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int KeywordEnd(ReadOnlySpan<byte> text, int position)
    {
        var end = At(text, position) == '!' ? position + 1 : position;
        if (!IsLetter(At(text, end)))
            return position;
        for (; Vector128.IsHardwareAccelerated && end <= text.Length - Vector128<byte>.Count; end += Vector128<byte>.Count)
        {
            var others = ~Vector128.LessThanOrEqual(Vector128.Create(text[end..]) - Vector128.Create((byte)'A'), Vector128.Create((byte)('Z' - 'A'))).ExtractMostSignificantBits();
            if (BitOperations.TrailingZeroCount(others) is var capitals && capitals == Vector128<byte>.Count)
                continue;
            end += capitals;
            break;
        }

        while ((uint)end < (uint)text.Length && (IsLetter(text[end]) || IsDigit(text[end])))
            end++;
        return end;
    }

    /// <summary>Reads the digits of an instance name. Gives -1 where there are none, or too many for 63 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ReadDigits(ReadOnlySpan<byte> text, ref int position)
    {
        var (start, end, number) = (position, position, 0L);
        for (; (uint)end < (uint)text.Length && IsDigit(text[end]); end++)
            number = (number * 10) + (text[end] - '0');
        position = end;
        return (uint)(end - start - 1) < 18 ? number : ReadManyDigits(text[start..end]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TrimEnd(ReadOnlySpan<byte> text, int start, int end)
    {
        while (end > start && IsSpace(text[end - 1]))
            end--;
        return end;
    }

    public static bool HasWord(ReadOnlySpan<byte> text, int position, ReadOnlySpan<byte> word) =>
        text.Length - position >= word.Length && Ascii.EqualsIgnoreCase(text.Slice(position, word.Length), word);

    /// <summary>Whether a statement seems to begin here, which is where reading takes up again after damage.</summary>
    public static bool BeginsStatement(ReadOnlySpan<byte> text, int position)
    {
        if (At(text, position) != '#')
        {
            return HasWord(text, position, "ENDSEC"u8) || HasWord(text, position, "FILE_NAME"u8) || HasWord(text, position, "FILE_SCHEMA"u8)
                || HasWord(text, position, "ISO-10303-21;"u8);
        }

        position++;
        if (ReadDigits(text, ref position) < 0 || At(text, position = SkipSpaces(text, position)) != '=')
            return false;
        var next = At(text, SkipSpaces(text, position + 1));
        return IsLetter(next) || next == '(';
    }

    /// <summary>Text that is kept has one character for each byte, so that it is written back exactly.</summary>
    public static string Keep(ReadOnlySpan<byte> text) => Encoding.Latin1.GetString(text);

    /// <summary>A short piece of the file for a message, on one line.</summary>
    public static string Excerpt(ReadOnlySpan<byte> text)
    {
        var characters = Encoding.UTF8.GetString(text[..Math.Min(text.Length, 400)]).Trim().ReplaceLineEndings(" ");
        return ValueText.Shorten(string.Concat(characters.Select(character => char.IsControl(character) ? '?' : character)));
    }

    private static long ReadManyDigits(ReadOnlySpan<byte> digits) => System.Buffers.Text.Utf8Parser.TryParse(digits, out long number, out _) ? number : -1;
}
