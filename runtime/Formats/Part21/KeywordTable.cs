using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.Part21;

/// <summary>Finds a type by the bytes of its keyword, and makes a string of each keyword only once. For one thread.</summary>
internal sealed class KeywordTable(Func<string, NamedType?> find)
{
    private const int Size = 2048;

    private readonly byte[]?[] _keywords = new byte[Size][];
    private readonly NamedType?[] _types = new NamedType[Size];
    private int _count;

    public NamedType? this[ReadOnlySpan<byte> keyword]
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            var slot = Hash(keyword) & (Size - 1);
            for (; _keywords[slot] is { } known; slot = (slot + 1) & (Size - 1))
            {
                if (keyword.SequenceEqual(known))
                    return _types[slot];
            }

            var type = find(Encoding.ASCII.GetString(keyword));
            if (_count < Size / 2)
                (_keywords[slot], _types[slot], _count) = (keyword.ToArray(), type, _count + 1);
            return type;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Hash(ReadOnlySpan<byte> text)
    {
        const ulong Mixer = 0x9E3779B97F4A7C15;
        var hash = (ulong)text.Length;
        if (text.Length < 8)
        {
            foreach (var next in text)
                hash = (hash << 8) | next;
        }
        else
        {
            for (var position = 0; position < text.Length; position += 8)
                hash = ((hash ^ (hash >> 32)) * Mixer) ^ BinaryPrimitives.ReadUInt64LittleEndian(text[Math.Min(position, text.Length - 8)..]);
        }

        return (int)(((hash ^ (hash >> 32)) * Mixer) >> 40);
    }
}
