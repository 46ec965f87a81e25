using System.Runtime.CompilerServices;
using SchemaGen.Metadata;
using SchemaGen.Validation;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

/// <summary>Reads records into the instances that the first pass created for them. Each thread has its own.</summary>
internal sealed partial class RecordParser(Model model) : RecordScanner
{
    private readonly KeywordTable _types = new(model.Schema.FindType);
    private readonly List<KeptValue> _kept = [];
    private Entity _instance = null!;
    private string? _wrongCount;
    private string _surplus = "";

    /// <summary>The highest name that was referred to and not found.</summary>
    public long HighestDanglingId { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Parse(Entity instance, byte[] buffer, Statement record, ReadingLog log)
    {
        _instance = instance;
        var isWhole = Read(buffer, record.Start, record.End);
        if (Errors > 0 && Text[record.Start..].ContainsAny((byte)'\r', (byte)'\n'))
            isWhole = ReadWithoutLineBreaks(buffer, record);
        var isTrusted = isWhole && _wrongCount is null && !instance.EntityType.IsUnknown;
        if (isTrusted && _kept.Count == 0 && !HasNotes && record.Ending == Ending.Semicolon)
            return;
        if (record.Ending == Ending.EndOfFile)
            Withdraw(Fault.DamagedRecord);
        else if (record.Ending == Ending.NoSemicolon && isWhole)
            Report(Fault.MissingSemicolon, Text.Length, "The record does not end with a semicolon.");
        if (isWhole && _wrongCount is not null && IsNew(Fault.InvalidValue) && IsNew(Fault.ComplexParts))
            log.Add(Fault.AttributeCount, instance.SourceLine, _wrongCount, instance);
        if (!isTrusted)
            KeepRecord(buffer.AsSpan(record.Start..record.End), isWhole);
        foreach (var value in _kept)
            instance.EnsureIrregularities().Values.Add(value);
        CopyNotesTo(log, instance);
    }

    /// <returns>False where the record is damaged.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Read(byte[] buffer, int start, int end)
    {
        Begin(buffer, start, end, _instance.SourceLine);
        _kept.Clear();
        (_wrongCount, _surplus, Place) = (null, "", -1);
        var type = _instance.EntityType;
        var isWhole = Take('(') ? ReadParts(type)
            : ReadKeyword().IsEmpty ? Expected("the name of an entity")
            : type.IsUnknown ? SkipList(1, out _, numbersPlaces: true)
            : ReadValues(type, type.Layout.Positional);
        if (isWhole && (Peek() < 0 || Expected("a semicolon")))
            return true;
        CollectNames(Position, end);
        return false;
    }

    // Part 21 lets a writer break its lines anywhere, even inside a number. Few do, so it is tried last.
    private bool ReadWithoutLineBreaks(byte[] buffer, Statement record)
    {
        var joined = Array.FindAll(buffer[record.Start..record.End], next => !IsLineBreak(next));
        return (Read(joined, 0, joined.Length) && Errors == 0) || Read(buffer, record.Start, record.End);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadValues(EntityType entity, AttributeInfo[] attributes)
    {
        if (!Take('('))
            return Expected("an opening parenthesis");
        var (count, surplusStart) = (0, 0);
        if (Peek() != ')')
        {
            do
            {
                if (count == attributes.Length)
                    surplusStart = Position;
                if (!(count < attributes.Length ? ReadAttribute(attributes[count]) : SkipValue(1)))
                    return false;
                count++;
            }
            while (Take(','));
        }

        if (count != attributes.Length)
            NoteWrongCount(entity, attributes, count, count > attributes.Length ? Text[surplusStart..Position] : []);
        return Take(')') || Expected("a comma or a closing parenthesis");
    }

    private void NoteWrongCount(EntityType entity, AttributeInfo[] attributes, int count, ReadOnlySpan<byte> surplus)
    {
        var names = attributes.Length == 0 ? "" : $" ({string.Join(", ", attributes.Select(attribute => attribute.Name))})";
        _wrongCount ??= $"{entity} takes {Wording.Count(attributes.Length, "value")}{names}, but the record has {count}.";
        if (attributes == _instance.EntityType.Layout.Positional)
            _surplus = Keep(surplus);
    }

    private bool ReadParts(EntityType type)
    {
        var missing = type.IsUnknown ? [] : type.Lineage.ToList();
        var previous = "";
        do
        {
            Peek();
            var start = Position;
            var keyword = ReadKeyword();
            if (keyword.IsEmpty)
                return Expected("the name of an entity");
            var name = Keep(keyword).ToUpperInvariant();
            if (string.CompareOrdinal(previous, name) > 0 && string.CompareOrdinal(previous.Replace('_', ' '), name.Replace('_', ' ')) > 0)
                Report(Fault.PartOrder, start, $"The parts of a complex instance go in alphabetical order, but {name} follows {previous}.");
            previous = name;
            var part = _types[keyword] as EntityType;
            var isDue = part is not null && missing.Remove(part);
            if (!isDue && !type.IsUnknown)
                NoteWrongParts(start, $"The complex instance has the part {part} twice.");
            if (!(isDue ? ReadValues(part!, ComplexParts.AttributesOf(part!, type)) : SkipList(1, out _)))
                return false;
        }
        while (!Take(')'));
        if (missing.Count > 0)
            NoteWrongParts(Position - 1, $"A complex instance lists every supertype, but this one lacks {Wording.Some(missing.ConvertAll(part => part.Name), 5)}.");
        return true;
    }

    private void NoteWrongParts(int position, string message)
    {
        Report(Fault.ComplexParts, position, message);
        _wrongCount ??= message;
    }

    // The values may have slipped to other places. Those that fit stay readable; the others get no finding of their own.
    private void KeepRecord(ReadOnlySpan<byte> text, bool isWhole)
    {
        var isUnknown = _instance.EntityType.IsUnknown;
        (Entity, int)[] references = Names.Count == 0 ? [] : new (Entity, int)[Names.Count];
        var count = 0;
        foreach (var (id, place) in Names)
        {
            if (Resolve(id) is { } target)
                references[count++] = (target, isUnknown && isWhole && Errors == 0 && !model.KeptSections.IsFromXml ? place : -1);
        }

        Array.Resize(ref references, count);
        _instance.EnsureIrregularities().Record = new KeptRecord(Keep(text), references, isWhole ? _surplus : "");
        for (var index = 0; index < _kept.Count; index++)
            _kept[index] = _kept[index] with { Problem = null };
        foreach (var attribute in _instance.EntityType.Layout.Positional)
        {
            if (attribute.Kind == AttributeKind.Explicit && !_instance.StoredField(attribute.Original).IsSet && !IsKept(attribute.Original))
                _kept.Add(new KeptValue(attribute.Original, "$", [], null));
        }
    }

    private bool IsKept(AttributeInfo original) => _kept.Exists(kept => kept.Attribute == original);

    private Entity? Resolve(long id)
    {
        var target = model.Find(id);
        if (target is null)
            HighestDanglingId = Math.Max(HighestDanglingId, id);
        return target;
    }
}
