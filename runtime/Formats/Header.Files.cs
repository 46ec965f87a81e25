using SchemaGen.Formats;
using SchemaGen.Formats.IfcXml;
using SchemaGen.Formats.Part21;

namespace SchemaGen;

public sealed partial class Header
{
    /// <summary>The entities besides the three that every header has, as the file had them.</summary>
    internal List<string> OtherEntities { get; } = [];

    /// <summary>The text of faulty entities, by what their fields come to. It is written back while they stay unchanged.</summary>
    internal Dictionary<string, string> FaultyEntities { get; } = [];

    /// <summary>Reads only the header, in any format, so that a schema can be chosen. <see cref="Schemas"/> is empty where it names none.</summary>
    /// <exception cref="ModelFormatException">The file is no model, or is past a limit.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Header Read(string path)
    {
        using var stream = Model.OpenRead(path);
        return Read(stream);
    }

    /// <summary>Reads only the header. A stream that can seek is put back where it was.</summary>
    /// <exception cref="ModelFormatException">The content is no model, or is past a limit.</exception>
    public static Header Read(Stream stream)
    {
        var start = stream.CanSeek ? stream.Position : 0;
        var options = new LoadOptions { MaxUnpackedBytes = long.MaxValue };
        var header = ModelSource.Read(stream, options, source => source.IsXml ? IfcXmlReader.ReadHeader(source) : Part21Reader.ReadHeader(source));
        if (stream.CanSeek)
            stream.Position = start;
        return header;
    }
}
