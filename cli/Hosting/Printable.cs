using System.Text;

namespace SchemaGen.Cli.Hosting;

/// <summary>Keeps text from a file from steering the terminal.</summary>
internal static class Printable
{
    /// <summary>The text with control characters, line breaks and changes of direction spelt out.</summary>
    public static string Of(string text)
    {
        StringBuilder? printable = null;
        for (var index = 0; index < text.Length; index++)
        {
            if (Steers(text[index]))
                (printable ??= new StringBuilder().Append(text, 0, index)).Append("\\u").Append(((int)text[index]).ToString("X4", null));
            else
                printable?.Append(text[index]);
        }

        return printable?.ToString() ?? text;
    }

    private static bool Steers(char character) => char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
