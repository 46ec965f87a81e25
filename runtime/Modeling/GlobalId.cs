using System.Buffers.Binary;

namespace SchemaGen;

/// <summary>IFC's GlobalId: the 128 bits of a <see cref="Guid"/> as 22 digits in base 64.</summary>
public static class GlobalId
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private const int Length = 22;

    /// <summary>A GlobalId from a new random <see cref="Guid"/>.</summary>
    public static string New() => FromGuid(Guid.NewGuid());

    /// <summary>The GlobalId that stands for <paramref name="id"/>.</summary>
    public static string FromGuid(Guid id) => string.Create(Length, BinaryPrimitives.ReadUInt128BigEndian(id.ToByteArray(bigEndian: true)), static (text, bits) =>
    {
        for (var index = Length - 1; index >= 0; index--, bits >>= 6)
            text[index] = Digits[(int)(bits & 63)];
    });

    /// <summary>The <see cref="Guid"/> that a GlobalId stands for.</summary>
    /// <exception cref="FormatException">The text is no GlobalId.</exception>
    public static Guid ToGuid(string globalId) => TryToGuid(globalId, out var id)
        ? id
        : throw new FormatException($"'{globalId}' is no GlobalId, which has 22 of the characters 0-9, A-Z, a-z, _ and $, and begins with 0 to 3.");

    /// <summary>Gives the <see cref="Guid"/> that a GlobalId stands for; false where the text is no GlobalId.</summary>
    public static bool TryToGuid(string? globalId, out Guid id)
    {
        id = default;
        if (globalId is not { Length: Length } || globalId[0] > '3' || !globalId.All(Digits.Contains))
            return false;
        UInt128 bits = 0;
        foreach (var digit in globalId)
            bits = (bits << 6) | (uint)Digits.IndexOf(digit);
        Span<byte> bytes = stackalloc byte[16];
        BinaryPrimitives.WriteUInt128BigEndian(bytes, bits);
        id = new Guid(bytes, bigEndian: true);
        return true;
    }
}
