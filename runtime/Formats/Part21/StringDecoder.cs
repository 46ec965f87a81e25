using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace SchemaGen.Formats.Part21;

/// <summary>Turns what stands between a string's quotes into its text, in one pass, and notes what the standard forbids.</summary>
internal sealed class StringDecoder
{
    private readonly StringBuilder _decoded = new();
    private readonly List<int> _lineBreaks = [];
    private int _page;

    /// <summary>What was wrong with an escape in the last string.</summary>
    public string? EscapeProblem { get; private set; }

    /// <summary>What the last string held without an escape, apart from printable ASCII.</summary>
    public RawText Raw { get; private set; }

    public string Decode(ReadOnlySpan<byte> content)
    {
        (EscapeProblem, _page) = (null, 1);
        Raw = Ascii.IsValid(content) ? RawText.None : Utf8.IsValid(content) ? RawText.Utf8 : RawText.Windows1252;
        var text = JoinLines((Raw == RawText.Windows1252 ? CodePage(1252) : Encoding.UTF8).GetString(content));
        if (Raw == RawText.None && (text.AsSpan().ContainsAnyInRange('\0', '\u001F') || text.Contains('\u007F')))
            Raw = RawText.Control;
        _decoded.Clear();
        for (var position = 0; position < text.Length;)
        {
            var rest = text.AsSpan(position);
            var length = rest[0] == '\\' ? Escape(rest) : Plain(rest);
            if (rest[0] == '\\' && HasLineBreak(position, position + length))
                EscapeProblem ??= "has a line break inside an escape";
            position += length;
        }

        return _decoded.ToString();
    }

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    // A line break is not part of the string that it interrupts.
    private string JoinLines(string text)
    {
        _lineBreaks.Clear();
        if (!text.AsSpan().ContainsAny('\r', '\n'))
            return text;
        _decoded.Clear();
        foreach (var character in text)
        {
            if (!Lexical.IsLineBreak(character))
                _decoded.Append(character);
            else if (_lineBreaks.Count == 0 || _lineBreaks[^1] != _decoded.Length)
                _lineBreaks.Add(_decoded.Length);
        }

        return _decoded.ToString();
    }

    private bool HasLineBreak(int start, int end)
    {
        var found = _lineBreaks.BinarySearch(start + 1);
        var index = found < 0 ? ~found : found;
        return index < _lineBreaks.Count && _lineBreaks[index] < end;
    }

    private int Plain(ReadOnlySpan<char> rest)
    {
        var length = rest[1..].IndexOfAny('\\', '\'') is >= 0 and var distance ? distance + 1 : rest.Length;
        var isDoubled = rest.StartsWith("''");
        _decoded.Append(isDoubled ? "'" : rest[..length]);
        return isDoubled ? 2 : length;
    }

    private int Escape(ReadOnlySpan<char> rest)
    {
        switch (rest)
        {
            case [_, '\\', ..]:
                _decoded.Append('\\');
                return 2;
            case [_, 'S', '\\', >= ' ' and <= '~' and var low, ..]:
                _decoded.Append(_page == 1 ? (char)(low + 128) : CodePage(28590 + _page).GetString([(byte)(low + 128)])[0]);
                return rest[3..].StartsWith("''") ? 5 : 4;
            case [_, 'P', >= 'A' and <= 'I' and var page, '\\', ..]:
                _page = page - 'A' + 1;
                return 4;
            case [_, 'X', '\\', ..] when TryHex(rest[3..], 2, out var code):
                _decoded.Append((char)code);
                return 5;
            case [_, 'X', '2' or '4', '\\', ..]:
                return Run(rest, rest[2] == '2' ? 4 : 8);
            default:
                EscapeProblem ??= rest is [_, 'X' or 'S', '\\', ..] ? "has an unfinished escape" : @"has a backslash that begins no escape; a backslash is written \\";
                _decoded.Append('\\');
                return 1;
        }
    }

    private int Run(ReadOnlySpan<char> rest, int digits)
    {
        var position = 4;
        for (; TryHex(rest[position..], digits, out var code); position += digits)
        {
            if (code > 0x10FFFF)
                EscapeProblem ??= "has an escape past the last Unicode character";
            if (code is > 0xFFFF and <= 0x10FFFF)
                _decoded.Append(char.ConvertFromUtf32((int)code));
            else
                _decoded.Append(code > 0xFFFF ? '\uFFFD' : (char)code);
        }

        var end = position;
        while (end < rest.Length && char.IsAsciiHexDigit(rest[end]))
            end++;
        var isClosed = rest[end..].StartsWith(@"\X0\");
        if (!isClosed || end > position || end == 4)
            EscapeProblem ??= isClosed && end == 4 ? "has an empty escape" : "has an unfinished escape";
        if (isClosed)
        {
            _decoded.Append(end > position ? "\uFFFD" : "");
            return end + 4;
        }

        // With no character in it, this was no escape at all, but perhaps a folder named X2.
        _decoded.Append(position == 4 ? rest[..4] : "");
        return position;
    }

    private bool TryHex(ReadOnlySpan<char> text, int digits, out uint code)
    {
        code = 0;
        if (text.Length < digits || !char.IsAsciiHexDigit(text[digits - 1]) || !uint.TryParse(text[..digits], NumberStyles.AllowHexSpecifier, null, out code))
            return false;
        if (text[..digits].ContainsAnyInRange('a', 'f'))
            EscapeProblem ??= "has lower-case hexadecimal digits in an escape";
        return true;
    }
}

internal enum RawText
{
    None,
    Control,
    Utf8,
    Windows1252,
}
