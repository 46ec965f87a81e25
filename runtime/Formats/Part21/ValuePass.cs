using System.Runtime.CompilerServices;
using SchemaGen.Threading;

namespace SchemaGen.Formats.Part21;

/// <summary>The second pass: with every instance created, blocks can be read in any order and on any thread.</summary>
internal static class ValuePass
{
    /// <summary>The share of the work that is done before this pass.</summary>
    public const double ShareBefore = 0.4;

    public static void Run(Model model, List<Block?> blocks, ModelSource source, LoadOptions options, Func<RecordParser> createParser)
    {
        model.Index(options.MaxThreads, (first, repeat) =>
            source.Log.Add(Fault.RepeatedName, repeat.SourceLine, $"#{first.InstanceId} is already the name of the {first.EntityType} on line {first.SourceLine}, which references lead to.", repeat));
        var logs = new ReadingLog[blocks.Count];
        var instances = model.InstanceList;
        var done = 0;
        Jobs.Run(blocks.Count, options.MaxThreads, () =>
        {
            var parser = createParser();
            byte[] buffer = [];
            return index =>
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                var block = blocks[index]!;
                var bytes = block.Bytes ?? ReadAgain(source.Stream, block, ref buffer);
                logs[index] = Parse(block, bytes, instances, parser);
                lock (logs)
                {
                    blocks[index] = null;
                    model.ReserveId(parser.HighestDanglingId);
                    options.Progress?.Report(ShareBefore + ((1 - ShareBefore) * ++done / (logs.Length + 1)));
                }
            };
        });
        foreach (var log in logs)
            source.Log.Append(log);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ReadingLog Parse(Block block, byte[] bytes, List<Entity> instances, RecordParser parser)
    {
        var (log, ordinal) = (new ReadingLog(), block.FirstOrdinal);
        foreach (var record in block.Records)
            parser.Parse(instances[ordinal++], bytes, record, log);
        return log;
    }

    private static byte[] ReadAgain(Stream stream, Block block, ref byte[] buffer)
    {
        if (buffer.Length < block.Length)
            buffer = GC.AllocateUninitializedArray<byte>(Math.Max(block.Length, Part21Reader.BlockBytes));
        lock (stream)
        {
            stream.Position = block.Offset;
            stream.ReadExactly(buffer, 0, block.Length);
        }

        return buffer;
    }
}
