using System.Buffers.Binary;
using System.IO.Compression;

namespace SchemaGen.Formats;

/// <summary>A zip entry's bytes, checked against the size and checksum that the zip states, which the base library leaves undone.</summary>
internal sealed class UnpackingStream(ZipArchiveEntry entry, ReadingLog log) : ForwardStream
{
    private static readonly uint[] CrcTable = BuildCrcTable();

    private readonly Stream _bytes = entry.Open();
    private uint _crc = uint.MaxValue;
    private long _count;
    private bool _hasEnded;

    public double ShareRead => (double)_count / Math.Max(entry.Length, 1);

    public override int Read(Span<byte> buffer)
    {
        if (_hasEnded || buffer.IsEmpty)
            return 0;
        var count = Unpack(buffer[..(int)Math.Min(buffer.Length, entry.Length - _count)]);
        _count += count;
        AddToCrc(buffer[..count]);
        _hasEnded = count == 0 || _count == entry.Length;
        if (_hasEnded && (_count != entry.Length || ~_crc != entry.Crc32))
            log.Add(Fault.DamagedZip, 0, "The zip is damaged: what it unpacks to does not match its checksum, so any value may be wrong.");
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _bytes.Dispose();
        base.Dispose(disposing);
    }

    // Eight tables, so that eight bytes are taken at a time.
    private static uint[] BuildCrcTable()
    {
        var table = new uint[8 * 256];
        for (var index = 0; index < table.Length; index++)
        {
            var crc = index < 256 ? (uint)index : table[index - 256];
            for (var bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            table[index] = crc;
        }

        return table;
    }

    private int Unpack(Span<byte> buffer)
    {
        try
        {
            return _bytes.Read(buffer);
        }
        catch (InvalidDataException) when (_count > 0)
        {
            return 0;
        }
    }

    private void AddToCrc(ReadOnlySpan<byte> bytes)
    {
        var (crc, table) = (_crc, CrcTable);
        for (; bytes.Length >= 8; bytes = bytes[8..])
        {
            var word = BinaryPrimitives.ReadUInt64LittleEndian(bytes) ^ crc;
            crc = table[1792 + (byte)word] ^ table[1536 + (byte)(word >> 8)] ^ table[1280 + (byte)(word >> 16)] ^ table[1024 + (byte)(word >> 24)]
                ^ table[768 + (byte)(word >> 32)] ^ table[512 + (byte)(word >> 40)] ^ table[256 + (byte)(word >> 48)] ^ table[word >> 56];
        }

        foreach (var next in bytes)
            crc = (crc >> 8) ^ table[(byte)(crc ^ next)];
        _crc = crc;
    }
}
