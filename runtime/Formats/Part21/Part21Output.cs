using System.Buffers.Text;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace SchemaGen.Formats.Part21;

/// <summary>A growing buffer that spells the simple values of Part 21, the same in every culture.</summary>
internal sealed class Part21Output(int capacity)
{
    private const int LongestNumber = 32;
    private const long Billion = 1_000_000_000;

    private byte[] _bytes = new byte[capacity];

    public int Length { get; set; }

    public ReadOnlySpan<byte> Written => _bytes.AsSpan(0, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(char mark)
    {
        if (Length == _bytes.Length)
            Grow(1);
        _bytes[Length++] = (byte)mark;
    }

    public void Verbatim(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Room(text.Length));
        Length += text.Length;
    }

    /// <summary>Writes kept text, a byte for each character.</summary>
    public void Verbatim(string text) => Length += Encoding.Latin1.GetBytes(text, Room(text.Length));

    public void Integer(long number)
    {
        Utf8Formatter.TryFormat(number, Room(LongestNumber), out var length);
        Length += length;
    }

    /// <summary>Writes digits that read back to the same bits.</summary>
    public void Real(double number)
    {
        if (double.IsNegative(number))
            Mark('-');
        number = Math.Abs(number);

        // Most coordinates have few decimals, and a division tells so much faster than the general algorithm.
        if (number < 1e6 && (long)((number * Billion) + 0.5) is var billionths && billionths / (double)Billion == number)
        {
            Integer(billionths / Billion);
            Mark('.');
            for (var rest = billionths % Billion; rest != 0; rest = rest * 10 % Billion)
                Mark((char)('0' + (rest * 10 / Billion)));
            return;
        }

        Span<byte> digits = stackalloc byte[LongestNumber];
        number.TryFormat(digits, out var length, default, CultureInfo.InvariantCulture);
        var exponent = digits[..length].IndexOf((byte)'E') is >= 0 and var found ? found : length;
        Verbatim(digits[..exponent]);
        if (!digits[..exponent].Contains((byte)'.'))
            Mark('.');
        Verbatim(digits[exponent..length]);
    }

    /// <summary>Writes a string in printable ASCII, which every edition takes.</summary>
    public void String(string text)
    {
        Mark('\'');
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny('\'', '\\'))
        {
            Verbatim(text);
        }
        else
        {
            for (var position = 0; position < text.Length;)
                position = text[position] is >= ' ' and <= '~' ? Plain(text, position) : Escaped(text, position);
        }

        Mark('\'');
    }

    public void Binary(string bits)
    {
        var unused = -bits.Length & 3;
        Mark('"');
        Mark((char)('0' + unused));
        for (var first = -unused; first < bits.Length; first += 4)
        {
            var digit = 0;
            for (var bit = Math.Max(first, 0); bit < first + 4; bit++)
                digit = (digit * 2) + (bits[bit] - '0');
            Hex(digit, 1);
        }

        Mark('"');
    }

    private int Plain(string text, int position)
    {
        if (text[position] is '\'' or '\\')
            Mark(text[position]);
        Mark(text[position]);
        return position + 1;
    }

    private int Escaped(string text, int position)
    {
        var isWide = char.IsSurrogatePair(text, position);
        Verbatim(isWide ? @"\X4\"u8 : @"\X2\"u8);
        for (; position < text.Length && text[position] is < ' ' or > '~' && char.IsSurrogatePair(text, position) == isWide; position += isWide ? 2 : 1)
            Hex(isWide ? char.ConvertToUtf32(text, position) : text[position], isWide ? 8 : 4);
        Verbatim(@"\X0\"u8);
        return position;
    }

    private void Hex(int code, int digits)
    {
        while (--digits >= 0)
            Mark("0123456789ABCDEF"[(code >> (4 * digits)) & 15]);
    }

    private Span<byte> Room(int count)
    {
        if (_bytes.Length - Length < count)
            Grow(count);
        return _bytes.AsSpan(Length);
    }

    private void Grow(int count) => Array.Resize(ref _bytes, (int)Math.Min(Math.Max(2L * _bytes.Length, (long)Length + count), Array.MaxLength));
}
