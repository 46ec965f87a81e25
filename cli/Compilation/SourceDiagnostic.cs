using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Compilation;

/// <summary>A diagnostic in a form that needs no compiler and can be cached.</summary>
/// <param name="Severity">How much it matters.</param>
/// <param name="Source">The place of its file among the sources, whose paths may differ by the next run; -1 for none.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1.</param>
/// <param name="Text">The id and the message.</param>
internal sealed record SourceDiagnostic(Severity Severity, int Source, int Line, int Column, string Text)
{
    private const int MostShown = 10;

    /// <summary>Fails with the errors where there are any, and otherwise prints the warnings.</summary>
    public static void Report(IReadOnlyList<SourceDiagnostic> diagnostics, IReadOnlyList<Source> sources, Terminal terminal, bool listsAll = false)
    {
        if (diagnostics.Count == 0)
            return;
        if (Lines(Severity.Error) is { Count: > 0 } errors)
            throw new ToolException(errors);
        Lines(Severity.Warning).ForEach(terminal.Say);

        List<string> Lines(Severity severity)
        {
            var lines = diagnostics.Where(diagnostic => diagnostic.Severity == severity).Select(diagnostic => diagnostic.Format(sources)).Distinct().ToList();
            return listsAll || lines.Count <= MostShown
                ? lines
                : [.. lines.Take(MostShown), $"and {Wording.Count(lines.Count - MostShown, $"more {Wording.Lower(severity)}")} ('schemagen generate' lists them)"];
        }
    }

    /// <summary>The form that MSBuild and editors know.</summary>
    public string Format(IReadOnlyList<Source> sources) =>
        $"{(Source < 0 ? "" : $"{sources[Source].Path}({Line},{Column}): ")}{Wording.Lower(Severity)} {Text}";
}
