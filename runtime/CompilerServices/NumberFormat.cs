using System.Globalization;

namespace SchemaGen.CompilerServices;

/// <summary>The formats of FORMAT: symbolic ones such as <c>+7.2F</c>, and pictures such as <c>#,###.##</c>.</summary>
internal static class NumberFormat
{
    private const int WidestField = 1000;

    public static string? Apply(double number, bool isInteger, string format) =>
        format.Length == 0 ? Symbolic(number, isInteger ? "7I" : "10E")
        : format.Contains('#', StringComparison.Ordinal) ? Picture(number, format)
        : Symbolic(number, format);

    private static string? Symbolic(double number, string format)
    {
        var sizes = format[..^1].TrimStart('+', '-').Split('.');
        var decimals = char.ToUpperInvariant(format[^1]) == 'F' ? 2 : 3;
        if (sizes.Length > 2 || !TryParseSize(sizes[0], out var width) || (sizes.Length == 2 && !TryParseSize(sizes[1], out decimals)))
            return null;
        var digits = char.ToUpperInvariant(format[^1]) switch
        {
            'I' => Fixed(number, 0),
            'F' => Fixed(number, decimals),
            'E' => Math.Abs(number).ToString($"0.{new string('0', decimals)}E+00", CultureInfo.InvariantCulture),
            _ => null,
        };
        var sign = number < 0 ? "-" : format[0] == '+' ? "+" : "";
        return digits is null ? null : sizes[0].StartsWith('0') ? sign + digits.PadLeft(Math.Max(0, width - sign.Length), '0') : (sign + digits).PadLeft(width);
    }

    private static string Picture(double number, string format)
    {
        // Of a comma and a point, the later is the decimal mark. A comma alone groups thousands.
        var mark = format.Contains('.', StringComparison.Ordinal) ? format.LastIndexOfAny(['.', ',']) : format.Length;
        var parts = Fixed(number, format[mark..].Count(symbol => symbol == '#')).Split('.');
        var whole = new Stack<char>(parts[0]);
        var fraction = new Queue<char>(parts.Length > 1 ? parts[1] : "");
        var result = format.ToCharArray();
        for (var index = mark - 1; index >= 0; index--)
            result[index] = format[index] == '#' ? (whole.TryPop(out var digit) ? digit : ' ') : format[index] is '.' or ',' && whole.Count == 0 ? ' ' : Sign(format[index], number);
        for (var index = mark + 1; index < format.Length; index++)
            result[index] = format[index] == '#' ? fraction.Dequeue() : Sign(format[index], number);
        var text = new string(result).Insert(format.IndexOf('#', StringComparison.Ordinal), new string([.. whole.Reverse()]));
        if (number >= 0 || format.AsSpan().ContainsAny('+', '-', '('))
            return text;
        return $"-{text.TrimStart()}".PadLeft(text.Length);
    }

    private static char Sign(char symbol, double number) => symbol switch
    {
        '+' => number < 0 ? '-' : '+',
        '-' or '(' or ')' => number < 0 ? symbol : ' ',
        _ => symbol,
    };

    private static string Fixed(double number, int decimals) =>
        (decimals <= 15 ? Math.Round(Math.Abs(number), decimals, MidpointRounding.AwayFromZero) : Math.Abs(number)).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    private static bool TryParseSize(string text, out int size) =>
        int.TryParse(text.Length == 0 ? "0" : text, NumberStyles.None, CultureInfo.InvariantCulture, out size) && size <= WidestField;
}
