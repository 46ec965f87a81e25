using System.Runtime.CompilerServices;
using SchemaGen.Metadata;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

/// <summary>Tells from the keywords of a record which type of instance to create.</summary>
internal sealed class RecordTypes
{
    private readonly Schema _schema;
    private readonly KeywordTable _keywords;

    // Unknown entities and combinations, by their keywords.
    private readonly Dictionary<string, EntityType> _foreign = new(StringComparer.OrdinalIgnoreCase);
    private int _line;

    public RecordTypes(Schema schema)
    {
        _schema = schema;
        _keywords = new KeywordTable(name => Named(name, _line));
    }

    /// <param name="record">What follows the equals sign.</param>
    /// <param name="line">The line to name if a limit is passed.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntityType Of(ReadOnlySpan<byte> record, int line)
    {
        _line = line;
        var end = KeywordEnd(record, 0);
        return end > 0 && At(record, end) == '(' ? (EntityType)_keywords[record[..end]]! : OfUnusual(record);
    }

    public EntityType Named(string name, int line)
    {
        _line = line;
        return _schema.FindEntity(name) ?? _foreign.GetValueOrDefault(name) ?? Remember(name, EntityType.Unknown(_schema, ValueText.Shorten(name.ToUpperInvariant())));
    }

    /// <summary>Reads a keyword over any line breaks inside it.</summary>
    private static string ReadKeyword(ReadOnlySpan<byte> record, ref int position)
    {
        var (start, end) = (position, KeywordEnd(record, position));
        for (var next = end; end > start && At(record, next) is var character && (IsLetter(character) || IsDigit(character) || IsLineBreak(character));)
            end = ++next;
        position = SkipTrivia(record, end);
        return Keep(record[start..end]).ReplaceLineEndings("");
    }

    private static int SkipParentheses(ReadOnlySpan<byte> record, int position)
    {
        for (var open = 0; (position = SkipTrivia(record, position)) < record.Length && !OpensComment(record, position); position++)
        {
            if (record[position] == '\'' && (position = StringBounds.FindEnd(record, position)) < 0)
                break;
            open += record[position] == '(' ? 1 : record[position] == ')' ? -1 : 0;
            if (open <= 0)
                return SkipTrivia(record, position + 1);
        }

        return record.Length;
    }

    private EntityType OfUnusual(ReadOnlySpan<byte> record)
    {
        var isComplex = At(record, 0) == '(';
        var position = isComplex ? SkipTrivia(record, 1) : 0;
        var names = new List<string>();
        while (ReadKeyword(record, ref position) is { Length: > 0 } name)
        {
            // A keyword that is cut off or garbled is no unknown entity: the damage is the one fault.
            if (At(record, position) == '(' || _schema.FindEntity(name) is not null)
                names.Add(name);
            if (!isComplex)
                break;
            position = SkipParentheses(record, position);
        }

        if (names.Count <= 1)
            return Named(names.Count == 0 ? EntityType.Illegible : names[0], _line);
        var key = string.Join('+', names);
        if (_foreign.TryGetValue(key, out var known))
            return known;
        var unknown = names.FindAll(name => _schema.FindEntity(name) is null);
        return Remember(key, unknown.Count > 0 ? Named(string.Join('+', unknown), _line) : _schema.Combine(names.Select(name => _schema.FindEntity(name)!)));
    }

    private EntityType Remember(string key, EntityType type) => _foreign.Count < Limits.ForeignTypes
        ? _foreign[key] = type
        : throw new ModelFormatException($"The file has more than the limit of {Limits.ForeignTypes} different unknown entities and combinations.", _line);
}
