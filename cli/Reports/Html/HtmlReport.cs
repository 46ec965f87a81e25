using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Reports.Html;

/// <summary>
/// One page that needs nothing else. All that comes from a model goes into it as JSON, which the page's script
/// only ever sets as text; and the page's policy lets no other script run and nothing load.
/// </summary>
internal static class HtmlReport
{
    private const string DataSlot = "<!-- data -->";

    public static void Write(ReportRequest request)
    {
        var (page, style, script, viewer) = (Resource("page.html"), Resource("report.css"), Resource("report.js"), Resource("viewer.js"));
        var slot = page.IndexOf(DataSlot, StringComparison.Ordinal);
        using var writer = Terminal.TextOn(request.Output);
        writer.Write(page[..slot]
            .Replace("{policy}", $"default-src 'none'; img-src data:; style-src {Hash(style)}; script-src {Hash(script)} {Hash(viewer)}")
            .Replace("<!-- style -->", $"<style>{style}</style>"));
        writer.Write("""<script id="data" type="application/json">""");
        writer.Flush();

        // The default encoder escapes < and &, so that no text can end the element.
        ReportData data;
        using (var json = new Utf8JsonWriter(request.Output))
            (data = new ReportData(json)).Write(request);
        writer.WriteLine("</script>");
        writer.WriteLine($"<noscript><p>{data.Totals}. The rest of the report needs JavaScript.</p></noscript>");
        if (data.HasStructure)
        {
            writer.WriteLine($"""<details id="licence"><summary>The 3D view is drawn by three.js, under the MIT licence</summary><pre>{System.Net.WebUtility.HtmlEncode(Resource("three-licence.txt"))}</pre></details>""");
            writer.WriteLine($"<script>{viewer}</script>");
        }

        writer.Write($"<script>{script}</script>{page[(slot + DataSlot.Length)..]}");
    }

    private static string Hash(string text) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";

    // A browser hashes the text after it has made all line ends alike.
    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream($"report/{name}")!);
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }
}
