using System.Text;
using SchemaGen.Formats;

namespace SchemaGen.Tests.Formats;

/// <summary>A huge file that takes no room: two texts with lines of comment between them, a million bytes each.</summary>
internal sealed class PaddedFile(string start, int lines, string end) : ForwardStream
{
    private readonly byte[] _start = Encoding.UTF8.GetBytes(start);
    private readonly byte[] _line = Encoding.UTF8.GetBytes($"/*{new string('-', 999_995)}*/\n");
    private readonly byte[] _end = Encoding.UTF8.GetBytes(end);

    public override bool CanSeek => true;

    public override long Length => _start.Length + ((long)_line.Length * lines) + _end.Length;

    public override long Position { get; set; }

    public override long Seek(long offset, SeekOrigin origin) => Position = offset + (origin == SeekOrigin.End ? Length : origin == SeekOrigin.Current ? Position : 0);

    public override int Read(Span<byte> buffer)
    {
        var rest = Position < _start.Length ? _start.AsSpan((int)Position)
            : Length - Position <= _end.Length ? _end.AsSpan(_end.Length - (int)(Length - Position))
            : _line.AsSpan((int)((Position - _start.Length) % _line.Length));
        var count = Math.Min(rest.Length, buffer.Length);
        rest[..count].CopyTo(buffer);
        Position += count;
        return count;
    }
}
