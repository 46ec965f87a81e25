using System.Runtime.CompilerServices;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

/// <summary>A position in one record, and the form of its values, which no schema is needed for.</summary>
internal abstract partial class RecordScanner
{
    private readonly List<Note> _notes = [];
    private byte[] _buffer = [];
    private int _start;
    private int _end;
    private int _line;

    /// <summary>Whether the file's edition, or its encoding, lets a string hold UTF-8.</summary>
    public bool AllowsUtf8 { get; set; }

    public byte LineEnd { get; set; } = (byte)'\n';

    protected int Position { get; set; }

    /// <summary>The buffer up to the record's end.</summary>
    protected ReadOnlySpan<byte> Text => new(_buffer, 0, _end);

    /// <summary>The instance names passed while skipping, each with the place of its attribute.</summary>
    protected List<(long Id, int Place)> Names { get; } = [];

    /// <summary>How often the record broke the syntax, counting each repeat of a fault.</summary>
    protected int Errors { get; private set; }

    protected bool HasNotes => _notes.Count > 0;

    /// <summary>The byte at the position, or -1 at the end.</summary>
    protected int Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Position < _end ? _buffer[Position] : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Begin(byte[] buffer, int start, int end, int line)
    {
        if (!ReferenceEquals(_buffer, buffer))
            _buffer = buffer;
        (_start, Position, _end, _line, Errors) = (start, start, end, line, 0);
        _notes.Clear();
        Names.Clear();
    }

    /// <summary>Moves past spaces and comments and gives the byte there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int Peek()
    {
        var next = Current;
        return next is > ' ' and not '/' ? next : PeekPastTrivia();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Take(char mark)
    {
        if (Peek() != mark)
            return false;
        Position++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ReadOnlySpan<byte> ReadKeyword()
    {
        var start = Position;
        return Text[start..(Position = KeywordEnd(Text, start))];
    }

    /// <summary>A record gets one finding for each sort of fault, at the first place that has it.</summary>
    protected bool IsNew(Fault fault)
    {
        foreach (var note in _notes)
        {
            if (note.Fault == fault)
                return false;
        }

        return true;
    }

    protected void Report(Fault fault, int position, string message)
    {
        if (fault.IsError)
            Errors++;
        if (IsNew(fault))
            _notes.Add(new Note(fault, position, message));
    }

    protected void Withdraw(Fault fault) => _notes.RemoveAll(note => note.Fault == fault);

    protected void CopyNotesTo(ReadingLog log, Entity? instance)
    {
        foreach (var note in _notes)
            log.Add(note.Fault, LineAt(note.Position), note.Message, instance);
    }

    /// <summary>Reports damage after which the rest of the record cannot be read.</summary>
    /// <returns>False, for the caller to pass on.</returns>
    protected bool Expected(string what)
    {
        Report(
            Fault.DamagedRecord,
            Position,
            Peek() < 0 ? $"The record ends where {what} belongs."
            : OpensComment(Text, Position) ? "A comment is not closed."
            : $"The record has \"{Excerpt(Text[Position..])}\" where {what} belongs.");
        return false;
    }

    protected void CheckDepth(int depth)
    {
        if (depth > Limits.ValueDepth)
            throw new ModelFormatException($"Values are nested deeper than the limit of {Limits.ValueDepth} levels.", LineAt(Position));
    }

    private int PeekPastTrivia()
    {
        Position = SkipTrivia(Text, Position);
        return Current;
    }

    private int LineAt(int position) => _line + Text[_start..position].Count(LineEnd);

    private sealed record Note(Fault Fault, int Position, string Message);
}
