using System.Diagnostics.CodeAnalysis;

namespace SchemaGen.Cli.Reports;

/// <summary>What a report is told about one file: its model and report, or why it could not be checked.</summary>
internal sealed class CheckedFile
{
    public CheckedFile(string path, Model model, Report report, string schemaOrigin)
    {
        (Path, Model, Report, SchemaOrigin) = (path, model, report, schemaOrigin);
        Findings = report.Findings;
    }

    public CheckedFile(string path, Finding failure)
    {
        (Path, Failure) = (path, failure.Message);
        Findings = [failure];
    }

    /// <summary>The path as the user gave it.</summary>
    public string Path { get; }

    [MemberNotNullWhen(true, nameof(Model), nameof(Report), nameof(Schema), nameof(SchemaOrigin))]
    [MemberNotNullWhen(false, nameof(Failure))]
    public bool IsChecked => Failure is null;

    public Model? Model { get; }

    public Report? Report { get; }

    /// <summary>The name of the schema used.</summary>
    public string? Schema => Model?.Schema.Name;

    /// <summary>Where that schema came from: "built-in", "added", or the path of its file.</summary>
    public string? SchemaOrigin { get; }

    /// <summary>Why the file could not be checked.</summary>
    public string? Failure { get; }

    /// <summary>The report's findings; or the failure as one error, so that an unread file never looks clean.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    public int Count(Severity severity) => Findings.Count(finding => finding.Severity == severity);
}
