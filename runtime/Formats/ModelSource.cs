using System.Text;

namespace SchemaGen.Formats;

/// <summary>A model's text, unpacked where it was zipped. The content decides the format, never the name.</summary>
internal sealed class ModelSource
{
    private const int SampleBytes = 4096;

    private readonly Func<double>? _shareRead;

    private ModelSource(Stream stream, ReadingLog log, Func<double>? shareRead)
    {
        (Log, _shareRead) = (log, shareRead);
        var sample = new byte[SampleBytes];
        var count = stream.ReadAtLeast(sample, sample.Length, throwOnEndOfStream: false);
        var (wide, markBytes) = DetectEncoding(sample.AsSpan(0, count));
        var start = (wide ?? Encoding.Latin1).GetString(sample, markBytes, count - markBytes);
        IsZip = start.StartsWith("PK\u0003\u0004", StringComparison.Ordinal) || start.StartsWith("PK\u0005\u0006", StringComparison.Ordinal);
        IsXml = !IsZip && Classify(start, count < SampleBytes);
        IsUnicode = wide is not null;
        if (IsXml)
            (XmlEncoding, wide) = (wide ?? (markBytes == 0 ? DeclaredEncoding(start) : null) ?? new UTF8Encoding(false, throwOnInvalidBytes: true), null);
        else if (wide is not null)
            log.Add(Fault.Encoding, 1, $"The file is in {(wide is UTF32Encoding ? "UTF-32" : "UTF-16")}, which Part 21 does not allow.");
        else if (markBytes > 0)
            log.Add(Fault.Encoding, 1, "The file begins with a byte-order mark, which Part 21 does not allow.");
        if (stream.CanSeek)
            stream.Position -= count - markBytes;
        else
            stream = new PrefixedStream(sample.AsMemory(markBytes, count - markBytes), stream);
        Stream = wide is null ? stream : Encoding.CreateTranscodingStream(stream, wide, Encoding.UTF8, leaveOpen: true);
    }

    /// <summary>The text after any byte-order mark. Part 21 is in UTF-8 or a one-byte encoding.</summary>
    public Stream Stream { get; }

    public ReadingLog Log { get; }

    public bool IsXml { get; }

    public Encoding? XmlEncoding { get; }

    /// <summary>Whether the file was in UTF-16 or UTF-32, which one warning covers for all of its strings.</summary>
    public bool IsUnicode { get; }

    public double ShareRead => Math.Min(_shareRead?.Invoke() ?? 0, 1);

    private bool IsZip { get; }

    public static T Read<T>(Stream stream, LoadOptions options, Func<ModelSource, T> read)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        var source = new ModelSource(stream, new ReadingLog(), stream.CanSeek ? () => (double)stream.Position / Math.Max(stream.Length, 1) : null);
        return source.IsZip ? source.ReadZipped(options, read) : read(source);
    }

    private static (Encoding? Wide, int MarkBytes) DetectEncoding(ReadOnlySpan<byte> sample) => sample switch
    {
        [0xEF, 0xBB, 0xBF, 0xEF, 0xBB, 0xBF, ..] => (null, 6),
        [0xEF, 0xBB, 0xBF, ..] => (null, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [> 0, 0, > 0, 0, ..] => (Encoding.Unicode, 0),
        [0, > 0, 0, > 0, ..] => (Encoding.BigEndianUnicode, 0),
        _ => (null, 0),
    };

    // XmlReader knows no code page unless the process has registered them, and trusts a declaration over the bytes.
    private static Encoding? DeclaredEncoding(string sample)
    {
        var words = sample[..Math.Max(sample.IndexOf("?>", StringComparison.Ordinal), 0)].Split([' ', '\t', '\r', '\n', '=', '"', '\''], StringSplitOptions.RemoveEmptyEntries);
        if (words.SkipWhile(word => word != "encoding").ElementAtOrDefault(1)?.ToUpperInvariant() is not { } name)
            return null;
        return name is "ISO-8859-1" or "LATIN1" ? Encoding.Latin1 : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    /// <returns>True for XML and false for Part 21.</returns>
    private static bool Classify(string sample, bool isWhole)
    {
        var text = sample.TrimStart();
        if (text.Length == 0)
            return isWhole ? throw new ModelFormatException("The file is empty.", 1) : false;
        if (Begins("<!DOCTYPE html") || (Begins("<") && sample.Contains("<html", StringComparison.OrdinalIgnoreCase)))
            throw new ModelFormatException("The file is an HTML page, not a model. A download probably gave the page that links to it.", 1);
        if (Begins("<"))
            return true;
        if (Begins("ISO-10303-21") || Begins("HEADER;") || Begins("DATA;") || Begins("FILE_") || Begins("/*") || text is ['#', >= '0' and <= '9', ..]
            || sample.Contains("ISO-10303-21;", StringComparison.Ordinal))
        {
            return false;
        }

        throw new ModelFormatException(
            Begins("version https://git-lfs") ? "The file is a Git LFS pointer, not the model. Run \"git lfs pull\" to get it."
            : Begins("\u001F\u008B") ? "The file is packed with gzip. Unpack it first."
            : isWhole && "ISO-10303-21".StartsWith(text, StringComparison.Ordinal) ? "The file is cut off in its first line."
            : "The file is not a model: it is neither Part 21, which begins with ISO-10303-21; nor ifcXML, nor a zip.",
            1);

        bool Begins(string start) => text.StartsWith(start, StringComparison.OrdinalIgnoreCase);
    }

    private T ReadZipped<T>(LoadOptions options, Func<ModelSource, T> read) => ModelZip.Read(Stream, options, Log, unpacked =>
        new ModelSource(unpacked, Log, () => unpacked.ShareRead) is { IsZip: false } inner
            ? read(inner)
            : throw new ModelFormatException("The zip holds another zip. Unpack it first."));
}
