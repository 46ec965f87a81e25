using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Reports;

/// <summary>Adds up the findings of one file or many.</summary>
internal sealed class Totals
{
    public int Errors { get; private set; }

    public int Warnings { get; private set; }

    public int FilesNotChecked { get; private set; }

    public Totals Add(CheckedFile file)
    {
        if (file.IsChecked)
            (Errors, Warnings) = (Errors + file.Count(Severity.Error), Warnings + file.Count(Severity.Warning));
        else
            FilesNotChecked++;
        return this;
    }

    public int ToExitCode(bool isStrict) =>
        FilesNotChecked > 0 ? ExitCode.Failed : Errors > 0 || (isStrict && Warnings > 0) ? ExitCode.Findings : ExitCode.Success;

    public override string ToString() =>
        $"{Wording.Count(Errors, "error")}, {Wording.Count(Warnings, "warning")}{(FilesNotChecked == 0 ? "" : $", {Wording.Count(FilesNotChecked, "file")} not checked")}";
}
