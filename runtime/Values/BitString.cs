namespace SchemaGen;

/// <summary>A value of the EXPRESS type BINARY: any number of bits.</summary>
public readonly record struct BitString
{
    private readonly string? _digits;

    /// <summary>Takes the bits as the digits 0 and 1.</summary>
    public BitString(string digits)
    {
        if (digits.AsSpan().ContainsAnyExcept('0', '1'))
            throw new ArgumentException("A bit string has only the digits 0 and 1.", nameof(digits));
        _digits = digits.Length == 0 ? null : digits;
    }

    /// <summary>The number of bits.</summary>
    public int Length => _digits?.Length ?? 0;

    /// <summary>Takes eight bits from each byte, the highest first.</summary>
    public static BitString FromBytes(ReadOnlySpan<byte> bytes)
    {
        var digits = new char[bytes.Length * 8];
        for (var bit = 0; bit < digits.Length; bit++)
            digits[bit] = (char)('0' + ((bytes[bit / 8] >> (7 - (bit % 8))) & 1));
        return new BitString(new string(digits));
    }

    /// <summary>The bits as bytes, with zeros in front to fill the first.</summary>
    public byte[] ToBytes()
    {
        var bytes = new byte[(Length + 7) / 8];
        var padding = (bytes.Length * 8) - Length;
        for (var bit = 0; bit < Length; bit++)
            bytes[(bit + padding) / 8] |= (byte)((_digits![bit] - '0') << (7 - ((bit + padding) % 8)));
        return bytes;
    }

    /// <summary>The bits as the digits 0 and 1.</summary>
    public override string ToString() => _digits ?? "";
}
