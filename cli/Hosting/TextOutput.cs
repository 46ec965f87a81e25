namespace SchemaGen.Cli.Hosting;

/// <summary>The ANSI code of each style.</summary>
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}

/// <summary>Text for a person to read. All that is written is made <see cref="Printable"/>.</summary>
internal sealed class TextOutput(Stream stream, bool hasColour) : IDisposable
{
    private readonly StreamWriter _writer = Terminal.TextOn(stream);

    public TextOutput Write(string text, Style style = Style.Plain)
    {
        _writer.Write(hasColour && style != Style.Plain && text.Length > 0 ? $"\e[{(int)style}m{Printable.Of(text)}\e[0m" : Printable.Of(text));
        return this;
    }

    public void Line(string text = "", Style style = Style.Plain) => Write(text, style)._writer.WriteLine();

    /// <summary>Writes rows indented and in aligned columns.</summary>
    public void Table(IEnumerable<string[]> rows)
    {
        foreach (var line in Align(rows))
            Line($"  {line}");
    }

    /// <summary>Pads cells to their column's width. A column with no text takes no room.</summary>
    public static List<string> Align(IEnumerable<string[]> rows)
    {
        var cells = rows.Select(row => Array.ConvertAll(row, Printable.Of)).ToList();
        var widths = new int[cells.Count == 0 ? 0 : cells[0].Length];
        foreach (var row in cells)
        {
            for (var column = 0; column < row.Length; column++)
                widths[column] = Math.Max(widths[column], row[column].Length);
        }

        return cells.ConvertAll(row => string.Concat(row.Select((cell, column) => widths[column] == 0 ? "" : cell.PadRight(widths[column] + 2))).TrimEnd());
    }

    public void Flush() => _writer.Flush();

    public void Dispose() => _writer.Dispose();
}
