using System.Xml.Linq;
using SchemaGen.Cli.Hosting;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Describe;

/// <summary>The shapes of EXPRESS-G on an SVG canvas that grows to hold them. Text is monospaced, so its width is known.</summary>
internal sealed class Drawing
{
    public const int BoxHeight = 28;
    public const int Radius = 4;

    private const int CharacterWidth = 8;
    private const int Padding = 14;
    private const int BarInset = 6;
    private const int Margin = 4;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<XElement> _lines = [];
    private readonly List<XElement> _shapes = [];
    private int _right;
    private int _bottom;

    public static int TextWidth(string text) => text.Length * CharacterWidth;

    public static int BoxWidth(TypeSymbol type) => TextWidth(Caption(type)) + (2 * Padding);

    /// <summary>Solid for an entity or a simple type, dashed for other types; a bar marks selects on the left, enumerations and simple types on the right.</summary>
    public void Box(TypeSymbol type, int left, int top, int width, int height = BoxHeight, bool isSubject = false)
    {
        var dashed = type is NamedTypeSymbol and not EntitySymbol ? "dashed" : "";
        _shapes.Add(Element("rect", $"{dashed}{(isSubject ? " subject" : "")}", ("x", left), ("y", top), ("width", width), ("height", height)));
        if (type is SelectSymbol or EnumerationSymbol or SimpleTypeSymbol)
            _shapes.Add(Element("path", dashed, ("d", $"M{(type is SelectSymbol ? left + BarInset : left + width - BarInset)} {top}v{height}")));
        Label(Caption(type), left + Padding, top + (height / 2) + 4);
        (_right, _bottom) = (Math.Max(_right, left + width), Math.Max(_bottom, top + height));
    }

    public void Line(string path, string style = "") => _lines.Add(Element("path", style, ("d", path)));

    /// <summary>The ring at the end of a line: the subtype, or the attribute's type.</summary>
    public void Ring(int x, int y) => _shapes.Add(Element("circle", "", ("cx", x), ("cy", y), ("r", Radius)));

    public void Label(string text, int left, int baseline)
    {
        var label = Element("text", "", ("x", left), ("y", baseline));
        label.Value = Printable.Of(text);
        _shapes.Add(label);
    }

    public XElement ToSvg(string title)
    {
        var (width, height) = (_right + (2 * Margin), _bottom + (2 * Margin));
        var svg = Element("svg", "", ("role", "img"), ("width", width), ("height", height), ("viewBox", $"-{Margin} -{Margin} {width} {height}"));
        svg.Add(new XElement(Svg + "title", title), _lines, _shapes);
        return svg;
    }

    private static string Caption(TypeSymbol type) => type is EntitySymbol { IsAbstract: true } ? $"(ABS) {type}" : type.ToString();

    private static XElement Element(string name, string style, params (string Name, object Value)[] attributes) => new(
        Svg + name, style.Length == 0 ? null : new XAttribute("class", style.Trim()), attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
