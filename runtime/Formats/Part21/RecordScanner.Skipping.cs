using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

internal abstract partial class RecordScanner
{
    /// <summary>The place that skipped names are listed with.</summary>
    protected int Place { get; set; } = -1;

    /// <summary>Passes one value, checks its form and lists its names. False where the rest of the record cannot be read.</summary>
    protected bool SkipValue(int depth)
    {
        var next = Peek();
        var start = Position;
        if (next == '(')
            return SkipList(depth + 1, out _);
        if (next == '\'')
            return SkipString();
        if (SkipToken(next) && Peek() is ',' or ')' or < 0)
            return true;
        Position = start;
        if (ReadKeyword().IsEmpty || Peek() != '(')
            return SkipInvalid(start);
        var errors = Errors;
        if (!SkipList(depth + 1, out var count))
            return false;
        if (count != 1 && Errors == errors)
            Report(Fault.InvalidValue, start, $"A typed value holds one value, but {Excerpt(Text[start..Position])} has {count}. A decimal mark is a point.");
        return true;
    }

    protected bool SkipList(int depth, out int count, bool numbersPlaces = false)
    {
        CheckDepth(depth);
        count = 0;
        if (!Take('('))
            return Expected("an opening parenthesis");
        if (Take(')'))
            return true;
        do
        {
            if (numbersPlaces)
                Place = count;
            if (!SkipValue(depth))
                return false;
            count++;
        }
        while (Take(','));
        return Take(')') || Expected("a comma or a closing parenthesis");
    }

    /// <summary>Lists whatever looks like a name in text that has no form.</summary>
    protected void CollectNames(int start, int end)
    {
        for (var position = start; position < end;)
        {
            if (Text[position++] == '#' && ReadDigits(Text[..end], ref position) is >= 0 and var id)
                Names.Add((id, -1));
        }
    }

    private bool SkipToken(int next)
    {
        if (next is '$' or '*')
        {
            Position++;
            return true;
        }

        if (next == '#')
        {
            var id = ReadName();
            if (id >= 0)
                Names.Add((id, Place));
            return id >= 0;
        }

        return next == '"' ? !ReadBinaryDigits().IsEmpty : ScanNumber(needsValue: false, out _) != NumberForm.None || !ReadItem().IsEmpty;
    }

    private bool SkipString()
    {
        var start = Position;
        if (ReadString(needsValue: false) is not null && Peek() is ',' or ')' or < 0)
            return true;
        if (OpensComment(Text, Position))
            return Expected("a comma");
        Report(Fault.DamagedRecord, start, $"A string is not closed, holds an apostrophe that is not doubled, or lacks the comma after it: {Excerpt(Text[start..])}");
        Position = start;
        return false;
    }

    // Something like -nan(ind) or 1.#INF costs only its own value, as long as the comma after it can be told.
    private bool SkipInvalid(int start)
    {
        var open = 0;
        for (Position = start; Current is >= 0 and not '\'' && !OpensComment(Text, Position) && (open > 0 || Current is not (',' or ')')); Position++)
        {
            open += Current == '(' ? 1 : Current == ')' ? -1 : 0;
            CheckDepth(open);
        }

        if (open > 0 || Peek() is not (',' or ')'))
        {
            Position = start;
            return Expected("a value");
        }

        CollectNames(start, Position);
        Report(
            Fault.InvalidValue,
            start,
            !IsNew(Fault.InvalidValue) ? "" : start == Position ? "A value is missing beside a comma. One that is not set is written $." : $"{Excerpt(Text[start..Position])} is not a value.");
        return true;
    }
}
