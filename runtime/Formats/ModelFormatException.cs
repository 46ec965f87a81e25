namespace SchemaGen;

/// <summary>A file is no model or is past a limit, or a format cannot hold a model. Lesser faults are findings.</summary>
public sealed class ModelFormatException : Exception
{
    internal ModelFormatException(string reason, int? line = null, Exception? cause = null)
        : base(line is null ? reason : $"Line {line}: {reason}", cause)
    {
        Reason = reason;
        Line = line;
    }

    /// <summary>The message without the line.</summary>
    public string Reason { get; }

    /// <summary>The line in the file that was read, where one is to blame.</summary>
    public int? Line { get; }
}
