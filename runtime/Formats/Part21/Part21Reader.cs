using System.Runtime.CompilerServices;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

/// <summary>The first pass over a Part 21 file: it follows the sections and creates an empty instance for each record.</summary>
internal sealed partial class Part21Reader
{
    public const int BlockBytes = 1 << 20;

    private const int TypicalRecordBytes = 50;

    private readonly ModelSource _source;
    private readonly StatementScanner _scanner;
    private readonly HeaderParser _header;
    private readonly InstanceCreator? _creator;
    private readonly RecordTypes? _types;
    private readonly KeptSections _kept;
    private readonly List<Statement> _records = [];
    private readonly List<(int Ordinal, string Problem)> _invalidNames = [];
    private int _instanceCount;

    private Part21Reader(ModelSource source, Model? model, int bufferBytes, bool mayUseThread)
    {
        _source = source;
        _creator = model is null ? null : new InstanceCreator(model, mayUseThread);
        _scanner = new StatementScanner(source.Stream, bufferBytes);
        _header = new HeaderParser(source.Log) { AllowsUtf8 = source.IsUnicode };
        _types = model is null ? null : new RecordTypes(model.Schema);
        _kept = model?.KeptSections ?? new KeptSections();
    }

    public static Header ReadHeader(ModelSource source)
    {
        var reader = new Part21Reader(source, null, 16 << 10, mayUseThread: false);
        while (reader._section < Section.Between && reader._scanner.Refill())
        {
            while (reader._section < Section.Between && reader._scanner.TryNext(out var statement))
                reader.ReadStatement(statement);
        }

        if (reader._section < Section.Between && reader._header.Header.Schemas.Count == 0)
            throw reader._hasContent ? new ModelFormatException("The file is cut off in its header, before it names a schema.", reader._scanner.LastLine()) : NoModel();
        return reader._header.Header;
    }

    public static void Read(ModelSource source, Model model, LoadOptions options)
    {
        var stream = source.Stream;
        var length = stream.CanSeek ? stream.Length - stream.Position : long.MaxValue;
        var reader = new Part21Reader(source, model, length < BlockBytes ? (int)length + 2 : BlockBytes, length >= BlockBytes && options.MaxThreads > 1);
        if (stream.CanSeek)
            model.Reserve((int)Math.Min(length / TypicalRecordBytes, 1 << 24));
        var blocks = reader.FindRecords(options, staysInMemory: length < BlockBytes);
        foreach (var (ordinal, problem) in reader._invalidNames)
            source.Log.Add(Fault.InvalidName, model.Instances[ordinal].SourceLine, problem, model.Instances[ordinal]);
        model.Header = reader._header.Header;
        ValuePass.Run(model, blocks, source, options, () => new RecordParser(model) { AllowsUtf8 = reader._header.AllowsUtf8, LineEnd = reader._scanner.LineEnd });
        if (stream.CanSeek)
            stream.Seek(0, SeekOrigin.End);
    }

    private static ModelFormatException NoModel() => new("The file is not a model: it has neither a Part 21 header nor any instance.", 1);

    private List<Block?> FindRecords(LoadOptions options, bool staysInMemory)
    {
        var blocks = new List<Block?>();
        while (_section != Section.Done && _scanner.Refill())
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            ReadBuffer();

            // A stream that can seek is read twice, which costs less than holding it.
            if (_records.Count > 0)
            {
                var bytes = staysInMemory ? _scanner.Buffer : _source.Stream.CanSeek ? null : _scanner.Buffer[.._records[^1].End];
                blocks.Add(new Block(_instanceCount - _records.Count, [.. _records]) { Bytes = bytes, Offset = _scanner.Offset });
                _records.Clear();
                _creator!.Start();
            }

            options.Progress?.Report(_source.ShareRead * ValuePass.ShareBefore);
        }

        _creator!.Finish();
        Finish();
        return blocks;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadBuffer()
    {
        while (_section != Section.Done && _scanner.TryNext(out var statement))
        {
            if (_section != Section.Data || !TryReadRecord(statement))
                ReadStatement(statement);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadRecord(Statement statement)
    {
        var text = new ReadOnlySpan<byte>(_scanner.Buffer, 0, statement.End);
        var position = statement.Start + 1;
        if (At(text, statement.Start) != '#')
            return false;
        var id = ReadDigits(text, ref position);
        if (IsLineBreak(At(text, position)))
            id = ReadBrokenName(text, statement.Start + 1, out position);
        if (At(text, position) != '=')
            position = SkipTrivia(text, position);
        var hasEquals = At(text, position) == '=';
        if (id < 0 || !(hasEquals || IsLetter(At(text, position))))
            return false;
        position = SkipTrivia(text, hasEquals ? position + 1 : position);
        _creator!.Queue(_types!.Of(text[position..], _scanner.Line), id, _scanner.Line);
        _records.Add(statement with { Start = position });
        if (id == 0 || !hasEquals)
            _invalidNames.Add((_instanceCount, hasEquals ? "#0 is not an instance name: names begin at #1." : "The equals sign after the instance name is missing."));
        _instanceCount++;
        return true;
    }

    private static long ReadBrokenName(ReadOnlySpan<byte> text, int start, out int end)
    {
        for (end = start; IsDigit(At(text, end)) || IsLineBreak(At(text, end));)
            end++;
        var position = 0;
        return ReadDigits(Array.FindAll(text[start..end].ToArray(), next => IsDigit(next)), ref position);
    }
}
