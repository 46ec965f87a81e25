using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>An XML element. Names match without namespace and in any letter case, since the versions of mvdXML differ in both.</summary>
internal sealed class Element(string name, Position position)
{
    private static readonly Regex Declaration = new(@"\A[\uFEFF\s]*(<\?xml\s[^>]*>)?");

    private readonly List<(string Name, string Value, Position Position)> _attributes = [];
    private StringBuilder? _text;

    public string Name => name;

    public Position Position => position;

    public List<Element> Children { get; } = [];

    public string? Text => _text?.ToString().Trim();

    /// <summary>An attribute's value without blanks around it; null where that leaves nothing.</summary>
    public string? this[string attribute] => Find(attribute).Value?.Trim() is { Length: > 0 } value ? value : null;

    /// <exception cref="XmlException">The text is not well-formed, or nests too deeply.</exception>
    public static Element Load(SourceFile file, CancellationToken cancellation)
    {
        // The text is decoded already. Blanking the declaration also forgives what an editor put before it.
        var text = Declaration.Replace(file.Text, match => new string([.. match.Value.Select(character => character is '\r' or '\n' ? character : ' ')]));
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreComments = true, CheckCharacters = false };
        using var reader = XmlReader.Create(new StringReader(text), settings);
        var lines = (IXmlLineInfo)reader;
        var open = new Stack<Element>([new Element("", default)]);
        while (reader.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (reader.NodeType == XmlNodeType.EndElement)
                open.Pop();
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                (open.Peek()._text ??= new StringBuilder()).Append(reader.Value);
            else if (reader.NodeType == XmlNodeType.Element)
                Open();
        }

        return open.Peek().Children[0];

        Position Here() => new(file.Path, lines.LineNumber, lines.LinePosition, reader.Name.Length);

        void Open()
        {
            if (open.Count > ViewLimits.XmlDepth)
                throw new XmlException($"Elements nest more than {ViewLimits.XmlDepth} deep.", null, lines.LineNumber, lines.LinePosition);
            var element = new Element(reader.LocalName, Here());
            open.Peek().Children.Add(element);
            if (!reader.IsEmptyElement)
                open.Push(element);
            while (reader.MoveToNextAttribute())
                element._attributes.Add((reader.LocalName, reader.Value, Here()));
        }
    }

    public bool Is(string elementName) => name.Equals(elementName, StringComparison.OrdinalIgnoreCase);

    public Position PositionOf(string attribute) => Find(attribute) is { Name: not null } found ? found.Position : position;

    public bool Flag(string attribute, bool otherwise = false) => this[attribute] is { } value ? value == "1" || value.Equals("true", StringComparison.OrdinalIgnoreCase) : otherwise;

    public EquatableArray<string> Words(string attribute) => new(this[attribute]?.Split([' ', ',', ';', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? []);

    /// <summary>The children of a name, whether or not they stand in the wrappers where they belong.</summary>
    public IEnumerable<Element> All(string elementName, params string[] wrappers) => Within(wrappers).Where(child => child.Is(elementName));

    /// <summary>The children, with each wrapper replaced by its own.</summary>
    public IEnumerable<Element> Within(params string[] wrappers) => Children.SelectMany(child => wrappers.Any(child.Is) ? child.Within(wrappers) : [child]);

    private (string Name, string Value, Position Position) Find(string attribute) =>
        _attributes.Find(candidate => candidate.Name.Equals(attribute, StringComparison.OrdinalIgnoreCase));
}
