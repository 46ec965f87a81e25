using System.Text;

namespace SchemaGen.Formats.IfcXml;

/// <summary>An XML element whose start tag has been read. Namespaces are ignored, since real files get them wrong.</summary>
internal sealed class Element(string name, int line, int depth)
{
    private string _text = "";
    private StringBuilder? _pieces;

    public string Name => name;

    public int Line => line;

    public int Depth => depth;

    public string Namespace { get; init; } = "";

    public string? Id { get; private set; }

    /// <summary>The id after <c>ref</c> or <c>href</c>.</summary>
    public string? Reference { get; private set; }

    /// <summary>The name after <c>xsi:type</c>, without its prefix.</summary>
    public string? TypeName { get; private set; }

    public bool IsNil { get; private set; }

    public string? Position { get; private set; }

    public string? ArraySize { get; private set; }

    public string? ExtraBits { get; private set; }

    /// <summary>The XML attributes that stand for an entity's attributes.</summary>
    public List<(string Name, string Text)>? Values { get; private set; }

    /// <summary>The namespaces and locations that this element names, which tell the version of IFC.</summary>
    public string Locations { get; private set; } = "";

    public Element? Upcoming { get; set; }

    public bool IsClosed { get; set; }

    public bool HasChildren { get; set; }

    /// <summary>The text before the first child.</summary>
    public string Text => _pieces?.ToString() ?? _text;

    public void Append(string text)
    {
        if (_text.Length == 0)
            _text = text;
        else if ((_pieces ??= new StringBuilder(_text)).Append(text).Length > Limits.XmlNodeCharacters)
            throw new ModelFormatException($"A text is longer than the limit of {Limits.XmlNodeCharacters >> 20} Mi characters.", line);
    }

    public void Add(string attribute, string text)
    {
        switch (attribute)
        {
            case "id":
                Id = text.Trim();
                break;
            case "ref" or "href":
                Reference = text.Trim().TrimStart('#');
                break;
            case "type":
                TypeName = text[(text.IndexOf(':') + 1)..].Trim();
                break;
            case "nil":
                IsNil = text.Trim() is "true" or "1";
                break;
            case "pos":
                Position = text;
                break;
            case "arraySize":
                ArraySize = text;
                break;
            case "extraBits":
                ExtraBits = text;
                break;
            case "xmlns" or "schemaLocation" or "configuration" or "express":
                Locations = Locations.Length < 4096 ? $"{Locations} {text}" : Locations;
                break;
            case not ("cType" or "itemType" or "path" or "edo" or "proxy" or "space" or "lang"):
                (Values ??= []).Add((attribute, text));
                break;
        }
    }
}
