using System.Globalization;
using SchemaGen.Formats.Part21;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

/// <summary>Spells XML's simple values as Part 21. Text that is not of its type becomes a string, and so a misfit that is kept.</summary>
internal sealed class Literals
{
    private static readonly char[] Spaces = [' ', '\t', '\r', '\n'];

    private readonly Part21Output _output = new(256);

    public static string[] Tokens(string? text) => text?.Split(Spaces, StringSplitOptions.RemoveEmptyEntries) ?? [];

    public static int[] Indexes(string? text) =>
        Array.ConvertAll(Tokens(text), token => int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out var index) ? index : 0);

    public static bool IsKeyword(string text) => text.Length > 0 && !char.IsAsciiDigit(text[0]) && text.All(next => char.IsAsciiLetterOrDigit(next) || next == '_');

    /// <summary>The length that all members of this aggregate type must have, or 0.</summary>
    public static int FixedLength(AggregateType type) =>
        (int)((type.Kind == AggregateKind.Array ? type.UpperBound - type.LowerBound + 1 : type.LowerBound == type.UpperBound ? type.LowerBound : 0) ?? 0);

    public string Of(string text, DataType type, string? extraBits = null)
    {
        _output.Length = 0;
        if (type.Base is AggregateType aggregate)
            WriteList(Tokens(text), aggregate);
        else
            Write(text, type, extraBits);
        return Lexical.Keep(_output.Written);
    }

    private void WriteList(ReadOnlySpan<string> tokens, AggregateType type)
    {
        var row = type.Element.Base as AggregateType;
        var step = row is null ? 1 : FixedLength(row) is > 0 and var length ? length : Math.Max(tokens.Length, 1);
        _output.Mark('(');
        for (var index = 0; index < tokens.Length; index += step)
        {
            if (index > 0)
                _output.Mark(',');
            if (row is null)
                Write(tokens[index].Replace(Ifc4Binding.SpaceInList, ' '), type.Element, null);
            else
                WriteList(tokens[index..Math.Min(index + step, tokens.Length)], row);
        }

        _output.Mark(')');
    }

    private void Write(string text, DataType type, string? extraBits)
    {
        var token = type.ValueKind == ValueKind.String ? text : text.Trim(Spaces);
        switch (type.ValueKind)
        {
            case ValueKind.Real when double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) && double.IsFinite(real):
                _output.Real(real);
                break;
            case ValueKind.Integer when long.TryParse(token, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var integer):
                _output.Integer(integer);
                break;
            case ValueKind.Logical when token.ToUpperInvariant() is "TRUE" or "FALSE" or "UNKNOWN" or "1" or "0":
                _output.Verbatim($".{token[0] switch { '1' => 'T', '0' => 'F', var initial => char.ToUpperInvariant(initial) }}.");
                break;
            case ValueKind.Enumeration when IsKeyword(token):
                _output.Verbatim($".{token.ToUpperInvariant()}.");
                break;
            case ValueKind.Binary when token.Length % 2 == 0 && token.All(char.IsAsciiHexDigit):
                var bits = BitString.FromBytes(Convert.FromHexString(token)).ToString();
                _output.Binary(bits[..^Math.Min(Indexes(extraBits).FirstOrDefault(), bits.Length)]);
                break;
            default:
                _output.String(text);
                break;
        }
    }
}
