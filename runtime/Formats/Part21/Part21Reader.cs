using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

/// <summary>The first pass over a Part 21 file: it follows the sections and creates an empty instance for each record.</summary>
internal sealed partial class Part21Reader
{
    public const int BlockBytes = 1 << 20;

    private readonly ModelSource _source;
    private readonly StatementScanner _scanner;
    private readonly HeaderParser _header;
    private readonly Model? _model;
    private readonly RecordTypes? _types;
    private readonly KeptSections _kept;
    private readonly List<Statement> _records = [];
    private int _instanceCount;

    private Part21Reader(ModelSource source, Model? model, int bufferBytes)
    {
        (_source, _model) = (source, model);
        _scanner = new StatementScanner(source.Stream, bufferBytes);
        _header = new HeaderParser(source.Log) { AllowsUtf8 = source.IsUnicode };
        _types = model is null ? null : new RecordTypes(model.Schema);
        _kept = model?.KeptSections ?? new KeptSections();
    }

    public static Header ReadHeader(ModelSource source)
    {
        var reader = new Part21Reader(source, null, 16 << 10);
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
        var reader = new Part21Reader(source, model, length < BlockBytes ? (int)length + 2 : BlockBytes);
        var blocks = reader.FindRecords(options, staysInMemory: length < BlockBytes);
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
            while (_section != Section.Done && _scanner.TryNext(out var statement))
            {
                if (_section != Section.Data || !TryReadRecord(statement))
                    ReadStatement(statement);
            }

            // A stream that can seek is read twice, which costs less than holding it.
            if (_records.Count > 0)
            {
                var bytes = staysInMemory ? _scanner.Buffer : _source.Stream.CanSeek ? null : _scanner.Buffer[.._records[^1].End];
                blocks.Add(new Block(_instanceCount - _records.Count, [.. _records]) { Bytes = bytes, Offset = _scanner.Offset });
                _records.Clear();
            }

            options.Progress?.Report(_source.ShareRead * ValuePass.ShareBefore);
        }

        Finish();
        return blocks;
    }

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
        var instance = _types!.Of(text[position..], _scanner.Line).CreateInstance();
        _model!.Append(instance, id, _scanner.Line);
        _records.Add(statement with { Start = position });
        _instanceCount++;
        if (id == 0)
            _source.Log.Add(Fault.InvalidName, _scanner.Line, "#0 is not an instance name: names begin at #1.", instance);
        if (!hasEquals)
            _source.Log.Add(Fault.InvalidName, _scanner.Line, "The equals sign after the instance name is missing.", instance);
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
