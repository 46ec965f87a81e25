using SchemaGen.Threading;

namespace SchemaGen.Formats.Part21;

/// <summary>Writes a model as Part 21. Batches of instances are spelt out on all threads and written in order.</summary>
internal static class Part21Writer
{
    private const int BatchSize = 8192;
    private const int BatchesPerThread = 4;

    public static void Write(Model model, Stream stream, SaveOptions options)
    {
        var frame = new Part21Output(1024);
        WriteOpening(model, frame);
        stream.Write(frame.Written);

        var instances = model.InstanceList;
        var batches = (instances.Count + BatchSize - 1) / BatchSize;
        var outputs = new Part21Output?[Math.Clamp(options.MaxThreads, 1, 64) * BatchesPerThread];
        for (var done = 0; done < batches; done += outputs.Length)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            options.Progress?.Report((double)done / batches);
            var count = Math.Min(outputs.Length, batches - done);
            Jobs.Run(count, options.MaxThreads, () => index => WriteBatch(model, (done + index) * BatchSize, outputs[index] ??= new Part21Output(16 << 10)));
            for (var index = 0; index < count; index++)
                stream.Write(outputs[index]!.Written);
        }

        frame.Length = 0;
        var last = instances.Count == 0 ? -1 : instances[^1].Ordinal;
        foreach (var kept in model.KeptSections.InData)
        {
            if (kept.NextOrdinal > last)
                frame.Verbatim($"{kept.Text}\n");
        }

        frame.Verbatim("ENDSEC;\nEND-ISO-10303-21;\n"u8);
        stream.Write(frame.Written);
    }

    private static void WriteOpening(Model model, Part21Output output)
    {
        var header = model.Header;
        output.Verbatim("ISO-10303-21;\nHEADER;\n"u8);
        foreach (var entity in HeaderEntity.All)
        {
            var text = entity.Format(header);
            WriteStatement(output, header.FaultyEntities.GetValueOrDefault(text) ?? (text == "FILE_SCHEMA((''))" ? entity.Format(new Model(model.Schema).Header) : text));
        }

        foreach (var text in header.OtherEntities)
            WriteStatement(output, text);
        WriteStatement(output, "ENDSEC");
        foreach (var text in model.KeptSections.BeforeData)
            WriteStatement(output, text);
        WriteStatement(output, model.KeptSections.DataKeyword);
    }

    private static void WriteBatch(Model model, int first, Part21Output output)
    {
        var (instances, kept) = (model.InstanceList, model.KeptSections.InData);
        var records = new RecordWriter(model.Schema, output);
        var nextKept = first == 0 ? 0 : kept.FindLastIndex(statement => statement.NextOrdinal <= instances[first - 1].Ordinal) + 1;
        output.Length = 0;
        for (var index = first; index < Math.Min(first + BatchSize, instances.Count); index++)
        {
            for (; nextKept < kept.Count && kept[nextKept].NextOrdinal <= instances[index].Ordinal; nextKept++)
                output.Verbatim($"{kept[nextKept].Text}\n");
            records.Write(instances[index]);
        }
    }

    private static void WriteStatement(Part21Output output, string text)
    {
        output.Verbatim(text);
        output.Verbatim(";\n"u8);
    }
}
