using System.Globalization;
using SchemaGen.Cli.Hosting;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Extract;

/// <summary>Writes tables as CSV. Several in one stream are a blank line apart, and name themselves in their first column.</summary>
internal static class CsvExtract
{
    public static void Write(Stream stream, StructuralModel structure, IReadOnlyList<CsvTable> tables, bool isForTerminal)
    {
        using var writer = Terminal.TextOn(stream);
        foreach (var table in tables)
        {
            if (table != tables[0])
                writer.WriteLine();
            var (heading, label) = tables.Count > 1 ? ("table,", $"{table.Name},") : ("", "");
            writer.WriteLine($"{heading}model,{table.Columns}");
            foreach (var model in structure.ModelsAndUnassigned)
            {
                foreach (var row in table.Rows(model))
                    writer.WriteLine($"{label}{model.Id},{string.Join(',', row.Select(cell => Cell(cell, isForTerminal)))}");
            }
        }
    }

    private static string? Cell(object? cell, bool isForTerminal) => cell switch
    {
        string text => Quoted(Inert(isForTerminal ? Printable.Of(text) : text)),
        double number => Spelling.Of(number),
        bool truth => truth ? "true" : "false",
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
    };

    // A spreadsheet would run such text as a formula.
    private static string Inert(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r' or '\n', ..] ? $"'{text}" : text;

    private static string Quoted(string text) => text.Any(character => character is ',' or ';' or '"' || char.IsControl(character)) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
}
