using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Describe;

internal static class TextDescription
{
    public static void Write(Description description, Destination destination)
    {
        using var text = destination.OpenText();
        text.Write(description.Type.Name, Style.Bold).Line($": {description.Heading}");
        if (description.Supertypes.Count > 0)
        {
            // With several direct supertypes anywhere, the list is an order and not a chain.
            var isChain = description.Supertypes.Append(description.Type).All(type => type.Parents.Count() <= 1);
            text.Line();
            text.Line("Supertypes", Style.Bold);
            text.Line($"  {string.Join(isChain ? " > " : ", ", description.Supertypes)}");
        }

        foreach (var section in Section.AllOf(description))
            Write(text, section);
        if (description.Concepts is [])
        {
            text.Line();
            text.Line("No concept of the views applies to it.");
        }
    }

    private static void Write(TextOutput text, Section section)
    {
        text.Line();
        text.Write(section.Title, Style.Bold).Line($" ({section.Rows.Count})");
        string? group = null;
        foreach (var (row, line) in section.Rows.Zip(TextOutput.Align(section.Rows.Select(row => row.Cells))))
        {
            if (row.Group != group)
                text.Line($"  {group = row.Group}", Style.Dim);
            text.Line(group is null ? $"  {line}" : $"    {line}");
        }
    }
}
