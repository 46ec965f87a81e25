using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

/// <summary>Cuts a stream into statements, a buffer at a time, and counts their lines.</summary>
internal sealed class StatementScanner(Stream stream, int bufferBytes)
{
    // How far a string or comment is followed over what looks like other records before it counts as unclosed.
    private const int Patience = 16 << 20;
    private const int NeedsMore = -1;

    private int _length;
    private int _position;
    private int _counted;
    private bool _isLast;
    private bool _commentsCannotClose;

    public byte[] Buffer { get; private set; } = [];

    /// <summary>The place of the buffer's first byte in the stream.</summary>
    public long Offset { get; private set; } = stream.CanSeek ? stream.Position : 0;

    /// <summary>The line on which the last statement begins.</summary>
    public int Line { get; private set; } = 1;

    /// <summary>The byte that ends this file's lines.</summary>
    public byte LineEnd { get; private set; }

    /// <summary>Reads on, keeping what no statement has used yet. False at the end.</summary>
    public bool Refill()
    {
        if (_isLast)
            return false;
        CountLinesTo(_position);
        var rest = Buffer.AsSpan(_position, _length - _position);
        if (rest.Length >= Limits.RecordBytes)
            throw new ModelFormatException($"A record or comment is longer than the limit of {Limits.RecordBytes >> 20} MiB.", Line);
        if (rest.Length >= Buffer.Length / 2 && Buffer.Length < Limits.RecordBytes)
            Buffer = GC.AllocateUninitializedArray<byte>(Math.Clamp(Buffer.Length * 4, bufferBytes, Limits.RecordBytes));
        rest.CopyTo(Buffer);
        Offset += _position;
        _length = rest.Length + stream.ReadAtLeast(Buffer.AsSpan(rest.Length), Buffer.Length - rest.Length, throwOnEndOfStream: false);
        (_position, _counted, _commentsCannotClose, _isLast) = (0, 0, false, _length < Buffer.Length);
        if (LineEnd == 0)
            LineEnd = FindLineEnd(Buffer.AsSpan(0, Math.Min(_length, 4096)));
        return true;
    }

    /// <summary>False where the buffer holds no further whole statement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryNext(out Statement statement)
    {
        statement = default;
        var text = new ReadOnlySpan<byte>(Buffer, 0, _length);
        _position = _commentsCannotClose ? SkipSpaces(text, _position) : SkipTrivia(text, _position);
        if (_position == text.Length)
            return false;
        var start = _position;
        var next = FindEnd(text, start, out var ending);
        if (next == NeedsMore)
            return false;
        var end = ending == Ending.Semicolon ? next - 1 : TrimEnd(text, start, next);
        if (ending == Ending.Damaged && text[end - 1] == ';')
            end--;
        CountLinesTo(start);
        (statement, _position) = (new Statement(start, end, ending), next);
        return true;
    }

    /// <summary>The last line that holds anything, once all is read.</summary>
    public int LastLine()
    {
        CountLinesTo(TrimEnd(Buffer, _counted, _length));
        return Line;
    }

    private static byte FindLineEnd(ReadOnlySpan<byte> sample) => (byte)(sample.Count((byte)'\r') > 2 * sample.Count((byte)'\n') + 1 ? '\r' : '\n');

    // SearchValues has no precompiled code for this, and would run unoptimised for much of a load.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextMark(ReadOnlySpan<byte> text, int position)
    {
        for (; Vector128.IsHardwareAccelerated && position <= text.Length - Vector128<byte>.Count; position += Vector128<byte>.Count)
        {
            var bytes = Vector128.Create(text[position..]);
            var marks = Vector128.Equals(bytes, Vector128.Create((byte)'\'')) | Vector128.Equals(bytes, Vector128.Create((byte)';'))
                | Vector128.Equals(bytes, Vector128.Create((byte)'/')) | Vector128.Equals(bytes, Vector128.Create((byte)'='));
            if (marks.ExtractMostSignificantBits() is not 0 and var places)
                return position + BitOperations.TrailingZeroCount(places);
        }

        return text[position..].IndexOfAny("';/="u8) is >= 0 and var distance ? position + distance : -1;
    }

    /// <summary>The place of the <c>#</c> of a name that stands before this equals sign, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NameBefore(ReadOnlySpan<byte> text, int start, int equals)
    {
        var digitsEnd = TrimEnd(text, start, equals);
        var position = digitsEnd - 1;
        while (position > start && IsDigit(text[position]))
            position--;
        return position > start && position < digitsEnd - 1 && text[position] == '#' ? position : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindEnd(ReadOnlySpan<byte> text, int start, out Ending ending)
    {
        for (var position = start; (position = NextMark(text, position)) >= 0; position++)
        {
            switch (text[position])
            {
                case (byte)';':
                    var swallowed = At(text, position - 1) == ')' ? -1 : TrimEnd(text, start, position) - "ENDSEC".Length;
                    var lacksOwn = swallowed > start && HasWord(text, swallowed, "ENDSEC"u8) && !IsLetter(text[swallowed - 1]);
                    ending = lacksOwn ? Ending.NoSemicolon : Ending.Semicolon;
                    return lacksOwn ? swallowed : position + 1;
                case (byte)'=' when NameBefore(text, start, position) is >= 0 and var name:
                    ending = Ending.NoSemicolon;
                    return name;
                case (byte)'\'':
                    var closing = StringBounds.FindEnd(text, position);
                    if (closing < 0 || !StringBounds.EndsValue(text, closing))
                        return Recover(text, position, isCertain: closing >= 0 && IsSettled(text, position, closing), out ending);
                    position = closing;
                    break;
                case (byte)'/' when OpensComment(text, position):
                    var length = _commentsCannotClose ? -1 : text[(position + 2)..].IndexOf("*/"u8);
                    _commentsCannotClose = length < 0;
                    if (length < 0)
                        return Recover(text, position, isCertain: false, out ending);
                    position += length + 3;
                    break;
            }
        }

        ending = Ending.EndOfFile;
        return _isLast ? text.Length : NeedsMore;
    }

    // The bytes after the buffer could still make this quote a doubled one, or a \S\' before it a section sign.
    private static bool IsSettled(ReadOnlySpan<byte> text, int opening, int closing) =>
        SkipSpaces(text, closing + 1) + 1 < text.Length && text[opening..(closing + 1)].IndexOf(@"\S\'"u8) < 0;

    private int Recover(ReadOnlySpan<byte> text, int damage, bool isCertain, out Ending ending)
    {
        ending = Ending.Damaged;
        if (!isCertain && !_isLast && text.Length - damage < Patience)
            return NeedsMore;
        for (var position = damage + 1; text[position..].IndexOfAny(";\n\r/"u8) is >= 0 and var distance;)
        {
            position = SkipSpaces(text, position + distance + 1);
            if (BeginsStatement(text, position))
                return position;
        }

        ending = Ending.EndOfFile;
        return _isLast ? text.Length : NeedsMore;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountLinesTo(int position)
    {
        Line = (int)Math.Min((long)Line + Buffer.AsSpan(_counted, position - _counted).Count(LineEnd), int.MaxValue);
        _counted = position;
    }
}
