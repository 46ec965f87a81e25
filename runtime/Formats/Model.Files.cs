using SchemaGen.Formats;
using SchemaGen.Formats.IfcXml;
using SchemaGen.Formats.Part21;
using SchemaGen.Metadata;

namespace SchemaGen;

public sealed partial class Model
{
    /// <summary>Part 21 text that belongs to no instance and is written back.</summary>
    internal KeptSections KeptSections { get; } = new();

    /// <summary>
    /// Reads Part 21, ifcXML or a zip of either; the content decides which. What is damaged or not understood is kept,
    /// and <see cref="Validate(IModelCheck[])"/> reports it.
    /// </summary>
    /// <exception cref="ModelFormatException">The file is no model, or is past a limit.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Model Load(Schema schema, string path, LoadOptions? options = null)
    {
        using var stream = OpenRead(path);
        return Load(schema, stream, options);
    }

    /// <summary>Reads a stream from its position, as <see cref="Load(Schema, string, LoadOptions?)"/> reads a file, and leaves it open.</summary>
    /// <exception cref="ModelFormatException">The content is no model, or is past a limit.</exception>
    public static Model Load(Schema schema, Stream stream, LoadOptions? options = null)
    {
        options ??= new LoadOptions();
        return ModelSource.Read(stream, options, source =>
        {
            var model = new Model(schema);
            if (source.IsXml)
                IfcXmlReader.Read(source, model, options);
            else
                Part21Reader.Read(source, model, options);
            source.Log.CopyTo(model.ReadingFindings);
            options.Progress?.Report(1);
            return model;
        });
    }

    /// <summary>Writes the model, with all that was kept. The file is replaced in one step, or else left as it was.</summary>
    /// <exception cref="ModelFormatException">The format cannot hold something in the model.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path, SaveOptions? options = null)
    {
        var format = options?.Format ?? Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".IFCXML" or ".XML" => ModelFormat.IfcXml,
            ".IFCZIP" or ".ZIP" => ModelFormat.IfcZip,
            _ => ModelFormat.Part21,
        };
        AtomicFile.Write(path, stream => Write(stream, format, Path.GetFileNameWithoutExtension(path), options ?? new SaveOptions()));
    }

    /// <summary>Writes the model, with all that was kept, and leaves the stream open.</summary>
    /// <exception cref="ModelFormatException">The format cannot hold something in the model.</exception>
    public void Save(Stream stream, SaveOptions? options = null) => Write(stream, options?.Format ?? ModelFormat.Part21, "model", options ?? new SaveOptions());

    internal static FileStream OpenRead(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private void Write(Stream stream, ModelFormat format, string name, SaveOptions options)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        if (format == ModelFormat.IfcZip)
            ModelZip.Write(this, stream, name, options);
        else if (format == ModelFormat.IfcXml)
            IfcXmlWriter.Write(this, stream, options);
        else
            Part21Writer.Write(this, stream, options);
        stream.Flush();
        options.Progress?.Report(1);
    }
}
