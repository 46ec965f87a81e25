using System.Xml.Linq;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Describe;

/// <summary>One page with no script and no request. It is built as a tree, so that every name and rule is escaped.</summary>
internal static class HtmlDescription
{
    public static void Write(Description description, Destination destination)
    {
        using var styles = new StreamReader(typeof(HtmlDescription).Assembly.GetManifestResourceStream("describe.css")!);
        var page = new XElement(
            "html",
            new XAttribute("lang", "en"),
            new XElement(
                "head",
                new XElement("meta", new XAttribute("charset", "utf-8")),
                new XElement("meta", new XAttribute("name", "viewport"), new XAttribute("content", "width=device-width, initial-scale=1")),
                new XElement("title", $"{description.Type.Name} in {description.Schema.Name}"),
                new XElement("style", styles.ReadToEnd())),
            new XElement(
                "body",
                new XElement("h1", description.Type.Name),
                new XElement("p", description.Heading),
                new XElement("figure", ExpressG.Draw(description), new XElement("figcaption", ExpressG.Legend)),
                description.Supertypes.Count == 0 ? null : Render(new Section("Supertypes", ["Name"], [.. description.Supertypes.Select(type => new SectionRow(null, type.Name))])),
                Section.AllOf(description).Select(Render)));
        using var writer = Terminal.TextOn(destination.Stream);
        writer.WriteLine("<!DOCTYPE html>");
        writer.WriteLine(page.ToString().ReplaceLineEndings("\n"));
    }

    private static XElement Render(Section section) => new(
        "section",
        new XElement("h2", Text(section.Title)),
        section.Columns.Length == 1 ? new XElement("ul", section.Rows.Select(row => new XElement("li", Text(row.Cells[0])))) : Table(section));

    private static XElement Table(Section section)
    {
        var columns = Enumerable.Range(0, section.Columns.Length).Where(column => section.Rows.Any(row => row.Cells[column].Length > 0)).ToList();
        return new XElement(
            "table",
            new XElement("thead", new XElement("tr", columns.Select(column => new XElement("th", new XAttribute("scope", "col"), section.Columns[column])))),
            section.Rows.GroupBy(row => row.Group).Select(group => new XElement(
                "tbody",
                group.Key is null ? null : new XElement("tr", new XElement("th", new XAttribute("scope", "rowgroup"), new XAttribute("colspan", columns.Count), Text(group.Key))),
                group.Select(row => new XElement("tr", columns.Select(column => new XElement("td", Text(row.Cells[column]))))))));
    }

    // XML has no room for control characters and the two non-characters.
    private static string Text(string text) => Printable.Of(text).Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');
}
