using SchemaGen.Cli.Reports.Bcf;
using SchemaGen.Cli.Reports.Html;
using SchemaGen.Cli.Reports.Json;
using SchemaGen.Cli.Reports.Sarif;
using SchemaGen.Cli.Reports.Text;

namespace SchemaGen.Cli.Reports;

/// <summary>A value of <c>check --format</c>. To add a format, add a line to <see cref="All"/>.</summary>
/// <param name="Name">The value, which is also the extension that chooses it where only <c>--output</c> is given.</param>
/// <param name="Write">Writes the report.</param>
/// <param name="IsBinary">Whether it is kept off a terminal.</param>
internal sealed record ReportFormat(string Name, Action<ReportRequest> Write, bool IsBinary = false)
{
    /// <summary>The first is the default.</summary>
    public static IReadOnlyList<ReportFormat> All { get; } =
    [
        new("text", TextReport.Write),
        new("json", JsonReport.Write),
        new("sarif", SarifReport.Write),
        new("html", HtmlReport.Write),
        new("bcf", BcfReport.Write, IsBinary: true),
    ];

    public static ReportFormat Named(string? name) => All.FirstOrDefault(format => format.Name == name) ?? All[0];
}
