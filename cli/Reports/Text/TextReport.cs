using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Reports.Text;

/// <summary>The short report for a person: each file's findings and concepts, then the totals.</summary>
internal static class TextReport
{
    public static void Write(ReportRequest request)
    {
        using var text = new TextOutput(request.Output, request.HasColour);
        var totals = new Totals();
        var summary = new List<string[]>();
        foreach (var file in request.Files)
        {
            totals.Add(file);
            summary.Add([file.Path, file.Schema ?? "", file.IsChecked ? new Totals().Add(file).ToString() : "not checked"]);
            if (!file.IsChecked)
                continue;
            text.Write(file.Path, Style.Bold).Line($": {Wording.Count(file.Model.Instances.Count, "instance")}, schema {file.Schema} ({file.SchemaOrigin})");
            text.Line();
            FindingList.Write(text, file.Report, request.ListsAll);
            if (request.FileCount == 1 || request.ListsAll)
                ConceptTable.Write(text, file.Report.Concepts, request.ListsAll);
            text.Flush();
        }

        if (request.FileCount > 1)
        {
            text.Line(Wording.Count(request.FileCount, "file"), Style.Bold);
            text.Table(summary);
            text.Line();
        }

        if (request.FileCount > 1 || totals.FilesNotChecked == 0)
            text.Line(totals.ToString(), totals.ToExitCode(request.IsStrict) != ExitCode.Success ? Style.Red : totals.Warnings > 0 ? Style.Yellow : Style.Green);
    }
}
