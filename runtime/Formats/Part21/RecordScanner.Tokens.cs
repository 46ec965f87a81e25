using System.Runtime.CompilerServices;
using System.Text;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

internal abstract partial class RecordScanner
{
    private const int LongestPooled = 64;
    private const int PoolSize = 4096;

    private readonly string?[] _pool = new string[PoolSize];
    private StringDecoder? _decoder;

    /// <summary>Reads <c>#12</c> at the position; -1 where the digits are missing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected long ReadName()
    {
        var position = Position + 1;
        var id = ReadDigits(Text, ref position);
        Position = position;
        return id;
    }

    /// <summary>Reads <c>.ITEM.</c>; empty where there is none.</summary>
    protected ReadOnlySpan<byte> ReadItem()
    {
        var text = Text;
        var start = Position + 1;
        var end = KeywordEnd(text, start);
        if (Current != '.' || At(text, end) != '.')
            return [];
        Position = end + 1;
        return text[start..end];
    }

    /// <summary>Reads a binary, whose first digit counts the unused bits; empty where there is none.</summary>
    protected ReadOnlySpan<byte> ReadBinaryDigits()
    {
        var text = Text;
        var (start, end) = (Position + 1, Position + 1);
        while (end < text.Length && char.IsAsciiHexDigit((char)text[end]))
            end++;
        if (Current != '"' || At(text, end) != '"' || text[start..end] is not ([(byte)'0'] or [>= (byte)'0' and <= (byte)'3', _, ..]))
            return [];
        Position = end + 1;
        return text[start..end];
    }

    /// <summary>Reads a string; null where there is none or it is not closed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected string? ReadString(bool needsValue = true)
    {
        var opening = Position;
        if (Current != '\'' || StringBounds.FindEnd(Text, opening) is not (>= 0 and var closing))
            return null;
        Position = closing + 1;
        var content = Text[(opening + 1)..closing];
        if (content.ContainsAnyExceptInRange((byte)' ', (byte)'~') || content.ContainsAny((byte)'\\', (byte)'\''))
            return Decode(content, opening);
        if (!needsValue || content.Length > LongestPooled)
            return needsValue ? Encoding.Latin1.GetString(content) : "";
        ref var pooled = ref _pool[KeywordTable.Hash(content) & (PoolSize - 1)];
        return pooled is not null && Ascii.Equals(content, pooled) ? pooled : pooled = Encoding.Latin1.GetString(content);
    }

    private string Decode(ReadOnlySpan<byte> content, int opening)
    {
        var text = (_decoder ??= new StringDecoder()).Decode(content);
        if (_decoder.EscapeProblem is { } problem && IsNew(Fault.StringEscape))
            Report(Fault.StringEscape, opening, $"The string '{Excerpt(content)}' {problem}.");
        if (_decoder.Raw != RawText.None && !(AllowsUtf8 && _decoder.Raw == RawText.Utf8) && IsNew(Fault.RawText))
        {
            var raw = _decoder.Raw switch
            {
                RawText.Control => "a control character",
                RawText.Utf8 => "UTF-8",
                _ => "bytes that were read as Windows-1252",
            };
            Report(Fault.RawText, opening, $@"The string '{Excerpt(Encoding.UTF8.GetBytes(text))}' holds {raw}, where this edition of Part 21 asks for an escape such as \X2\00E4\X0\.");
        }

        return text;
    }
}
