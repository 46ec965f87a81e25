using SchemaGen.Validation;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

/// <summary>Reads the entities of the header section and checks them against the header schema of Part 21.</summary>
internal sealed class HeaderParser(ReadingLog log) : RecordScanner
{
    private readonly List<HeaderEntity> _seen = [];

    public Header Header { get; } = new();

    /// <returns>Where the entity ends; -1 where it is damaged.</returns>
    public int Parse(byte[] buffer, Statement statement, int line)
    {
        var start = statement.Start;
        Begin(buffer, start, statement.End, line);
        var name = Keep(ReadKeyword()).ToUpperInvariant();
        var entity = Array.Find(HeaderEntity.All, candidate => candidate.Name == name && !_seen.Contains(candidate));
        var isWhole = entity is null ? ReadOther(name, start) : ReadFields(entity, start);
        var end = isWhole ? Position : statement.End;
        if (statement.Ending == Ending.EndOfFile && !isWhole)
            return -1;
        if (entity is null)
            Header.OtherEntities.Add(Keep(Text[start..end]));
        else if (Errors > 0 || !IsNew(Fault.HeaderFieldUnset))
            Header.FaultyEntities[entity.Format(Header)] = Keep(Text[start..end]);
        CopyNotesTo(log, null);
        return isWhole ? end : -1;
    }

    public void Finish(int line)
    {
        foreach (var entity in HeaderEntity.All)
        {
            if (!_seen.Contains(entity))
                log.Add(Fault.HeaderEntity, line, $"The header has no {entity.Name}.");
        }
    }

    private bool ReadOther(string name, int start)
    {
        if (_seen.Exists(entity => entity.Name == name))
            Report(Fault.HeaderEntity, start, $"The header has {name} twice. The first counts.");
        else if (name is not (['!', ..] or "FILE_POPULATION" or "SCHEMA_POPULATION" or "SECTION_LANGUAGE" or "SECTION_CONTEXT"))
            Report(Fault.HeaderEntity, start, $"{ValueText.Shorten(name)} is no header entity. The name of a user's own begins with !.");
        return SkipList(1, out _);
    }

    private bool ReadFields(HeaderEntity entity, int start)
    {
        if (_seen.Count > 0 && Array.IndexOf(HeaderEntity.All, _seen[^1]) > Array.IndexOf(HeaderEntity.All, entity))
            Report(Fault.HeaderEntity, start, $"{entity.Name} belongs before {_seen[^1].Name}.");
        _seen.Add(entity);
        var values = Array.ConvertAll(entity.Fields, _ => Array.Empty<string>());
        var count = 0;
        var isWhole = Take('(') || Expected("an opening parenthesis");
        for (var hasMore = isWhole && Peek() != ')'; hasMore; count++)
        {
            Peek();
            var (valueStart, errors) = (Position, Errors);
            isWhole = SkipValue(1);
            if (isWhole && count < values.Length && Errors == errors)
                values[count] = ReadField(entity, entity.Fields[count], valueStart);
            hasMore = isWhole && Take(',');
        }

        isWhole = isWhole && (Take(')') || Expected("a comma or a closing parenthesis"));
        if (isWhole && count != values.Length && IsNew(Fault.InvalidValue))
        {
            Withdraw(Fault.HeaderFieldType);
            var names = string.Join(", ", entity.Fields.Select(field => field.Name));
            Report(Fault.HeaderFieldCount, start, $"{entity.Name} takes {Wording.Count(values.Length, "field")} ({names}), but has {count}.");
        }

        entity.Assign(Header, values);
        if (entity == HeaderEntity.All[0])
            CheckLevel(start);
        return isWhole;
    }

    private void CheckLevel(int start)
    {
        var level = Header.ImplementationLevel;
        if (level is not ("2;1" or "2;2" or "3;1" or "3;2" or "4;1" or "4;2" or "4;3"))
            Report(Fault.ImplementationLevel, start, $"'{ValueText.Shorten(level)}' is no implementation level of Part 21. The usual one is '2;1'.");
        if (!level.StartsWith("4;", StringComparison.Ordinal))
            return;
        AllowsUtf8 = true;
        if (System.Text.Unicode.Utf8.IsValid(Text[start..]))
            Withdraw(Fault.RawText);
    }

    // The value was skipped once, so its form is sound. Whatever strings it has are taken, even from a wrong type.
    private string[] ReadField(HeaderEntity entity, HeaderField field, int start)
    {
        var end = Position;
        var strings = new List<string>();
        Position = start;
        var isList = Take('(');
        var (fits, isUnset) = (isList == field.IsList || Peek() == '$', false);
        do
        {
            if (Peek() == '\'')
                strings.Add(ReadString()!);
            else if (Take('$') || Peek() == ')')
                isUnset = true;
            else
                fits = false;
        }
        while (isList && Take(','));
        Position = end;
        if (!fits)
            Report(Fault.HeaderFieldType, start, $"{field.Name} of {entity.Name} takes {(field.IsList ? "a list of strings" : "a string")}, not {Excerpt(Text[start..end])}.");
        else if (isUnset)
            Report(Fault.HeaderFieldUnset, start, $"{field.Name} of {entity.Name} is mandatory but {(isList ? "lacks a member" : "is not set")}. With nothing to say, write {(field.IsList ? "('')" : "''")}.");
        if (strings.Exists(text => text.Length > field.Width))
            Report(Fault.HeaderFieldWidth, start, $"{field.Name} of {entity.Name} takes at most {field.Width} characters.");
        return [.. strings];
    }
}
