using System.IO.Compression;
using SchemaGen.Formats.Part21;
using SchemaGen.Validation;

namespace SchemaGen.Formats;

/// <summary>Reads and writes a model inside a zip. Nothing is unpacked to disk.</summary>
internal static class ModelZip
{
    private static readonly string[] ModelExtensions = [".ifc", ".ifcxml", ".stp", ".step", ".p21"];

    public static T Read<T>(Stream stream, LoadOptions options, ReadingLog log, Func<UnpackingStream, T> read)
    {
        try
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            var entry = ChooseEntry(archive, log);
            Admit(entry, stream.CanSeek ? Math.Min(entry.CompressedLength, stream.Length) : entry.CompressedLength, options);
            using var unpacked = new UnpackingStream(entry, log);
            return read(unpacked);
        }
        catch (Exception exception) when (exception is InvalidDataException or EndOfStreamException or NotSupportedException or ArgumentOutOfRangeException)
        {
            throw new ModelFormatException($"The file is a zip that is damaged, cut off or packed in an unsupported way. {exception.Message}", cause: exception);
        }
    }

    public static void Write(Model model, Stream stream, string name, SaveOptions options)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var extension = model.Schema.Name.StartsWith("IFC", StringComparison.OrdinalIgnoreCase) ? ".ifc" : ".stp";
        var entry = archive.CreateEntry(name.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ? name : name + extension);

        // A fixed date, so that the same model gives the same bytes.
        entry.LastWriteTime = new DateTime(2000, 1, 1);
        using var content = entry.Open();
        Part21Writer.Write(model, content, options);
    }

    private static ZipArchiveEntry ChooseEntry(ZipArchive archive, ReadingLog log)
    {
        // macOS adds a "._" twin of each file for its metadata.
        var files = archive.Entries.Where(entry => entry.Name.Length > 0 && !entry.Name.StartsWith("._", StringComparison.Ordinal)).ToList();
        var models = files.FindAll(entry => ModelExtensions.Contains(Path.GetExtension(entry.Name), StringComparer.OrdinalIgnoreCase));
        if (models.Count == 0 && files.Count == 1)
            return files[0];
        if (models.Count == 0)
            throw new ModelFormatException(files.Count == 0 ? "The zip is empty." : $"The zip holds no model, only {Names(files)}.");
        if (models.Count > 1)
            log.Add(Fault.UnreadZipEntry, 0, $"The zip holds {models.Count} models. {Names(models[..1])} was read, and not {Names(models[1..])}.");
        return models[0];
    }

    private static void Admit(ZipArchiveEntry entry, long packedBytes, LoadOptions options)
    {
        if (entry.IsEncrypted)
            throw new ModelFormatException("The zip is protected by a password. Unpack it first.");
        if (entry.Length > options.MaxUnpackedBytes || entry.Length < 0)
            throw new ModelFormatException($"The zip unpacks to {entry.Length} bytes, past the limit of {options.MaxUnpackedBytes}. If you trust it, unpack it first.");
        if (entry.Length > Limits.ZipBytesAtAnyRatio && entry.Length / Limits.ZipRatio > packedBytes)
            throw new ModelFormatException($"The zip unpacks to {entry.Length} bytes, past the limit of {Limits.ZipRatio} times its size. If you trust it, unpack it first.");
    }

    private static string Names(List<ZipArchiveEntry> entries) => Wording.Some(entries.ConvertAll(entry => ValueText.Shorten(entry.FullName)), 5);
}
