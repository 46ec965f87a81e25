using System.Xml;

namespace SchemaGen.Formats.IfcXml;

/// <summary>The header of ifcXML. It has one element where Part 21 has a list, so each member gets a line.</summary>
internal static class XmlHeader
{
    public static void Read(XmlCursor cursor, Element element, Header header)
    {
        while (cursor.Next(element) is { } field)
        {
            cursor.Peek(field);
            var text = field.Text;
            _ = field.Name switch
            {
                "name" => header.Name = text,
                "time_stamp" => header.TimeStamp = text.Trim(),
                "author" => header.Authors = text.Split('\n'),
                "organization" => header.Organizations = text.Split('\n'),
                "preprocessor_version" => header.PreprocessorVersion = text,
                "originating_system" => header.OriginatingSystem = text,
                "authorization" => header.Authorization = text,
                "documentation" => header.Description = text.Split('\n'),
                _ => (object?)null,
            };
        }
    }

    public static void Write(XmlWriter xml, Header header)
    {
        xml.WriteStartElement("header");
        Field("name", [header.Name]);
        Field("time_stamp", [header.TimeStamp]);
        Field("author", header.Authors);
        Field("organization", header.Organizations);
        Field("preprocessor_version", [header.PreprocessorVersion]);
        Field("originating_system", [header.OriginatingSystem]);
        Field("authorization", [header.Authorization]);
        Field("documentation", header.Description);
        xml.WriteEndElement();

        void Field(string name, IReadOnlyList<string> lines)
        {
            var text = string.Join('\n', lines);
            if (XmlText.FindForbidden(text) is { } forbidden)
                throw new ModelFormatException($"ifcXML cannot hold {forbidden}, which the header's {name} has.");
            if (text.Length > 0)
                xml.WriteElementString(name, text);
        }
    }

    /// <summary>The version of IFC in the first namespace or location that has one, such as IFC2X3.</summary>
    public static string? VersionIn(string locations)
    {
        for (var rest = locations.ToUpperInvariant().AsSpan(); rest.IndexOf("IFC") is >= 0 and var start;)
        {
            rest = rest[(start + 3)..];
            if (rest is [>= '2' and <= '9', ..])
                return $"IFC{rest[..(rest is [_, 'X', >= '0' and <= '9', ..] ? 3 : rest is [_, 'X', ..] ? 2 : 1)]}";
        }

        return null;
    }
}
