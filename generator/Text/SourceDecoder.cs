using System.Text;

namespace SchemaGen.Generator.Text;

/// <summary>Decodes a schema or view file as the compiler would: by its byte-order mark, else as UTF-8, else as Latin-1.</summary>
internal static class SourceDecoder
{
    public static string Decode(byte[] bytes)
    {
        // Both kinds of file begin with an ASCII character, which gives UTF-16 away even without a mark.
        var assumed = bytes switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
        };
        try
        {
            using var reader = new StreamReader(new MemoryStream(bytes), assumed, detectEncodingFromByteOrderMarks: true);
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException)
        {
            return new string(Array.ConvertAll(bytes, code => (char)code));
        }
    }
}
