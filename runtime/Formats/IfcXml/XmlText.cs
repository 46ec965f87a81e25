using System.Globalization;
using System.Xml;

namespace SchemaGen.Formats.IfcXml;

/// <summary>Spells simple values as XML Schema does.</summary>
internal static class XmlText
{
    /// <summary>Names the first character that XML 1.0 has no way to write; null where there is none.</summary>
    public static string? FindForbidden(string text)
    {
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsSurrogatePair(text, index))
                index++;
            else if (!XmlConvert.IsXmlChar(text[index]))
                return $"the character U+{(int)text[index]:X4}";
        }

        return null;
    }

    public static string Of(in Value value) => value.Kind switch
    {
        ValueKind.Real => value.AsReal()!.Value.ToString("R", CultureInfo.InvariantCulture),
        ValueKind.Integer => value.Bits.ToString(CultureInfo.InvariantCulture),
        ValueKind.Logical => value.AsBoolean() switch { true => "true", false => "false", null => "unknown" },
        ValueKind.Enumeration => value.AsItem()!.ToLowerInvariant(),
        ValueKind.Binary => Convert.ToHexString(new BitString((string)value.Reference! + new string('0', ExtraBits(value))).ToBytes()),
        _ => value.AsString()!,
    };

    /// <summary>The zeros that fill a binary's last byte.</summary>
    public static int ExtraBits(in Value value) => value.Kind == ValueKind.Binary ? -((string)value.Reference!).Length & 7 : 0;
}
