namespace SchemaGen.Cli.Hosting;

/// <summary>A job that cannot be done, worded for the user. The tool prints it and exits with 2.</summary>
internal sealed class ToolException : Exception
{
    public ToolException(string message)
        : base(message) => Lines = [$"error: {message}"];

    /// <summary>A failure that diagnostics explain, each of which says "error" itself.</summary>
    public ToolException(IReadOnlyList<string> diagnostics)
        : base(diagnostics[0]) => Lines = diagnostics;

    public IReadOnlyList<string> Lines { get; }

    /// <summary>What was at fault, where that is the model's file.</summary>
    public FindingKind Kind { get; init; } = FindingKind.Unchecked;

    /// <summary>The line in the model's file.</summary>
    public int? Line { get; init; }

    public Finding ToFinding() => new(Severity.Error, Kind, "FileNotChecked", Message) { Line = Line };

    public static ToolException From(Exception exception) => exception switch
    {
        ToolException worded => worded,
        AggregateException { InnerException: { } inner } => From(inner),
        IOException or UnauthorizedAccessException => new(exception.Message),
        OutOfMemoryException => new("There is not enough memory."),
        _ => new($"SchemaGen failed, which is a fault of its own: {exception.GetBaseException().GetType().Name}: {exception.GetBaseException().Message}"),
    };
}
