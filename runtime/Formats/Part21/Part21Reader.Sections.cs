using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

internal sealed partial class Part21Reader
{
    private const string Opening = "ISO-10303-21";
    private const string Closing = "END-ISO-10303-21";

    private Section _section;
    private bool _hasContent;
    private bool _hasData;

    private enum Section
    {
        Start,
        BeforeHeader,
        Header,
        Between,
        Unread,
        Data,
        End,
        Done,
    }

    /// <summary>Takes whatever is not a record in a data section.</summary>
    private void ReadStatement(Statement statement)
    {
        var text = new ReadOnlySpan<byte>(_scanner.Buffer, 0, statement.End);
        var start = statement.Start;
        if (_section == Section.End)
        {
            ReadAfterEnd(text, start);
            return;
        }

        if (_section == Section.Start && text[start..].IndexOf("ISO-10303-21"u8) is > 0 and var skipped && At(text, start) != '#' && !HasWord(text, start, "END-"u8))
        {
            Report(Fault.StrayText, $"\"{Excerpt(text.Slice(start, skipped))}\" stands before {Opening}; and was left out.");
            start += skipped;
        }

        // A keyword that lacks its semicolon runs into the next statement.
        while (ReadOne(text, statement with { Start = start }) is var end and >= 0)
        {
            var keyword = text[start..end];
            start = SkipTrivia(text, end);
            if (start < text.Length || statement.Ending == Ending.NoSemicolon || (statement.Ending == Ending.EndOfFile && _section == Section.End))
                Report(Fault.MissingSemicolon, $"The semicolon after {Excerpt(keyword)} is missing.");
            if (start == text.Length || _section == Section.End)
                break;
        }
    }

    /// <returns>Where the keyword or header entity ends; -1 where the whole statement is dealt with.</returns>
    private int ReadOne(ReadOnlySpan<byte> text, Statement statement)
    {
        var (start, end) = (statement.Start, statement.Start);
        while (end - start < 64 && At(text, end) is var next && (IsLetter(next) || IsDigit(next) || next is '-' or '!'))
            end++;
        var word = Keep(text[start..end]).ToUpperInvariant();
        switch (word)
        {
            case not ("ENDSEC" or "DATA" or Closing) when _section == Section.Unread:
                _kept.BeforeData.Add(Keep(text[start..]));
                return -1;
            case Opening when _section == Section.Start:
                MoveTo(Section.BeforeHeader);
                return end;
            case "HEADER" when _section < Section.Header:
                MoveTo(Section.Header, isAnnounced: true);
                return end;
            case "ENDSEC" when _section is Section.Header or Section.Unread or Section.Data:
                MoveTo(Section.Between, isAnnounced: true);
                return end;
            case "ANCHOR" or "REFERENCE" when _section == Section.Between:
                Report(Fault.UnreadSection, $"The {word} section is kept but not read.");
                _kept.BeforeData.Add(word);
                MoveTo(Section.Unread);
                return end;
            case "DATA":
                end = At(text, SkipTrivia(text, end)) == '(' ? text.Length : end;
                OpenData(word + Keep(text[(start + word.Length)..end]));
                return end;
            case Closing:
                if (!_hasData)
                    Report(Fault.Sections, "The file has no DATA section.");
                MoveTo(Section.End);
                return end;
            case not "" when _section == Section.Header || (_section < Section.Header && word.StartsWith("FILE_", StringComparison.Ordinal)):
                MoveTo(Section.Header);
                _header.LineEnd = _scanner.LineEnd;
                return _header.Parse(_scanner.Buffer, statement, _scanner.Line);
            default:
                ReadStray(text, statement);
                return -1;
        }
    }

    private void ReadStray(ReadOnlySpan<byte> text, Statement statement)
    {
        if (_section != Section.Data && At(text, statement.Start) == '#' && BeginsStatement(text, statement.Start))
        {
            // A file of bare records gets one finding, for its header.
            if (_section != Section.Start)
                Report(Fault.Sections, "An instance stands outside a DATA section.");
            _section = _section == Section.Start ? Section.BeforeHeader : _section;
            OpenData("DATA");
            if (_creator is null || TryReadRecord(statement))
                return;
        }

        var stray = text[statement.Start..];
        if (statement.Ending == Ending.EndOfFile)
            return;
        Report(
            Fault.StrayText,
            stray.IsEmpty ? "A semicolon stands alone."
            : OpensComment(stray, 0) ? "A comment is not closed."
            : stray[0] == '#' ? $"\"{Excerpt(stray)}\" does not begin with an instance name, which is # and a number below 2^63, and an equals sign."
            : $"\"{Excerpt(stray)}\" is not a record.");
        if (!stray.IsEmpty && _section >= Section.Between)
            _kept.InData.Add(new KeptStatement(_instanceCount, $"{Keep(stray)};", _scanner.Line, IsStray: true));
    }

    private void ReadAfterEnd(ReadOnlySpan<byte> text, int start)
    {
        if (BeginsStatement(text, start) || HasWord(text, start, "ISO-10303-21"u8) || HasWord(text, start, "DATA"u8))
            Report(Fault.Sections, $"More of a model follows {Closing}; and was not read.");
        else
            Report(Fault.TextAfterEnd, $"Text follows {Closing}; and was left out.");
        _section = Section.Done;
    }

    private void OpenData(string keyword)
    {
        if (_hasData)
            _kept.InData.Add(new KeptStatement(_instanceCount, $"ENDSEC;\n{keyword};", _scanner.Line, IsStray: false));
        else
            _kept.DataKeyword = keyword;
        _hasData = true;
        MoveTo(Section.Data);
    }

    private void MoveTo(Section next, bool isAnnounced = false)
    {
        _hasContent = true;
        if (_section == Section.Start && next != Section.BeforeHeader)
            Report(Fault.Sections, $"The file does not begin with {Opening};.");
        if (_section < Section.Header && next >= Section.Header && !isAnnounced)
            Report(Fault.Sections, next == Section.Header ? "HEADER; is missing." : "The file has no HEADER section.");
        if (_section is Section.Header or Section.Unread or Section.Data && next > Section.Between)
            Report(Fault.Sections, "The section before this is not closed by ENDSEC;.");
        if (_section == Section.Header && next != Section.Header)
            _header.Finish(_scanner.Line);
        if (_section == Section.Unread)
            _kept.BeforeData.Add("ENDSEC");
        _section = next;
    }

    private void Finish()
    {
        if (!_hasContent)
            throw NoModel();
        if (_section < Section.End)
            _source.Log.Add(Fault.CutOff, _scanner.LastLine(), $"The file is cut off: it ends without {Closing};, so instances may be missing.");
        if (_section == Section.Unread)
            _kept.BeforeData.Add("ENDSEC");
    }

    private void Report(Fault fault, string message) => _source.Log.Add(fault, _scanner.Line, message);
}
