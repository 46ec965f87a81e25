using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Reports.Text;

/// <summary>The concepts that a file uses or should use, each with how many of its instances meet it.</summary>
internal static class ConceptTable
{
    private const int MostConcepts = 40;
    private const int ColumnWidth = 58;

    public static void Write(TextOutput text, IReadOnlyList<ConceptResult> concepts, bool listsAll)
    {
        foreach (var view in concepts.GroupBy(concept => concept.View))
        {
            // A concept that the view sets on several entities is one row.
            var all = view.GroupBy(concept => $"{concept.Code}\n{concept.Name}").ToList();
            var used = all.FindAll(parts => parts.Any(IsUsed));
            text.Write(view.Key, Style.Bold).Line($": {used.Count} of {Wording.Count(all.Count, "concept")} in use{(used.Count == 0 ? "" : " (met/applicable)")}");
            var shown = listsAll ? used.Count : Math.Min(used.Count, MostConcepts);
            if (listsAll)
                text.Table(used.Select(Row));
            else
                WriteInTwoColumns(text, TextOutput.Align(used.Take(shown).Select(Row)));
            if (shown < used.Count)
                text.Line($"  and {Wording.Number(used.Count - shown)} more (--all lists them)", Style.Dim);
            text.Line();
        }
    }

    private static bool IsUsed(ConceptResult concept) =>
        concept.Met.Count > 0 || (concept.Requirement is "mandatory" or "recommended" && concept.Unmet.Count + concept.Unchecked.Count > 0);

    private static string[] Row(IEnumerable<ConceptResult> parts)
    {
        var met = parts.Sum(part => part.Met.Count);
        var undecided = parts.Sum(part => part.Unchecked.Count);
        var applicable = met + undecided + parts.Sum(part => part.Unmet.Count);
        return [parts.First().Code ?? "", $"{met}/{applicable}", $"{(undecided == 0 ? "" : $"({undecided} unchecked) ")}{parts.First().Name}"];
    }

    private static void WriteInTwoColumns(TextOutput text, List<string> rows)
    {
        var cells = rows.ConvertAll(row => Wording.Shorten(row, ColumnWidth));
        var height = (cells.Count + 1) / 2;
        for (var line = 0; line < height; line++)
            text.Line(line + height < cells.Count ? $"  {cells[line].PadRight(ColumnWidth)}  {cells[line + height]}" : $"  {cells[line]}");
    }
}
