using System.Text;
using System.Xml;
using SchemaGen.Formats.Part21;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

/// <summary>
/// Reads ifcXML for IFC4 and IFC2X3 into drafts. These become Part 21 records, so that both formats check, keep
/// and store values in one way.
/// </summary>
internal sealed partial class IfcXmlReader(XmlCursor cursor, ModelSource source, Model model, LoadOptions options)
{
    private readonly RecordTypes _types = new(model.Schema);
    private readonly Literals _literals = new();
    private readonly DraftModel _drafts = new(model, source);

    public static Header ReadHeader(ModelSource source) => Open(source, (_, header, _) => header);

    public static void Read(ModelSource source, Model model, LoadOptions options) => model.Header = Open(source, (cursor, header, content) =>
    {
        var reader = new IfcXmlReader(cursor, source, model, options);
        reader.ReadContent(content);
        reader._drafts.Complete(options);
        return header;
    });

    /// <summary>Reads up to the first instance, and hands on the elements that are open there, innermost first.</summary>
    private static Header Open(ModelSource source, Func<XmlCursor, Header, Element[], Header> read)
    {
        try
        {
            using var cursor = new XmlCursor(source);
            var root = cursor.Next(cursor.Document)!;
            if (root.Name is not ("ifcXML" or "iso_10303_28" or "uos"))
                throw new ModelFormatException($"The file is XML but not ifcXML: its root is <{ValueText.Shorten(root.Name)}>.", root.Line);
            var header = new Header();
            var inner = root;
            while (cursor.Peek(inner)?.Name is "header" or "iso_10303_28_header" || (inner == root && cursor.Peek(root)?.Name == "uos"))
            {
                var element = cursor.Next(inner)!;
                if (element.Name == "uos")
                    inner = element;
                else
                    XmlHeader.Read(cursor, element, header);
            }

            var version = XmlHeader.VersionIn($"{inner.Namespace} {inner.Locations} {root.Locations}") ?? (root.Name == "ifcXML" ? "IFC4" : null);
            header.Schemas = version is "IFC4" or "IFC2X3"
                ? [version]
                : throw new ModelFormatException($"The file is ifcXML for {version ?? "an unnamed schema"}, and only that for IFC4 and IFC2X3 can be read. Export it as Part 21 (.ifc).", inner.Line);
            return read(cursor, header, inner == root ? [root, cursor.Document] : [inner, root, cursor.Document]);
        }
        catch (Exception exception) when (exception is XmlException or DecoderFallbackException)
        {
            throw new ModelFormatException(Describe(exception), Math.Max((exception as XmlException)?.LineNumber ?? 1, 1), exception);
        }
    }

    private static string Describe(Exception exception) =>
        exception is DecoderFallbackException ? "The XML is not in UTF-8, and declares no other encoding that is known."
        : exception.Message.Contains("DTD", StringComparison.Ordinal) ? "The XML has a DTD, which is never read. Remove its <!DOCTYPE>."
        : $"The XML is cut off or not well-formed: {exception.Message}";

    private void ReadContent(Element[] open)
    {
        try
        {
            foreach (var parent in open)
                ReadInstances(parent);
        }
        catch (Exception exception) when (exception is XmlException or DecoderFallbackException)
        {
            source.Log.Add(Fault.MalformedXml, (exception as XmlException)?.LineNumber ?? cursor.Line, $"{Describe(exception)} Nothing after this was read.");
        }
    }

    private void ReadInstances(Element parent)
    {
        while (cursor.Next(parent) is { } element)
        {
            if (element.Name == "uos")
                ReadInstances(element);
            else
                ReadInstance(element, element.Name);
        }
    }

    /// <summary>Reads an instance, or a reference to one, which may add to it.</summary>
    private Draft ReadInstance(Element element, string impliedType)
    {
        if (element.Reference is { } id && cursor.Peek(element) is null)
            return _drafts.Named(id);
        var type = _types.Named(element.TypeName ?? impliedType, element.Line);
        var draft = element.Reference is null ? _drafts.Define(element, type) : _drafts.Named(element.Reference);
        if (_drafts.Count % 4096 == 0)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            options.Progress?.Report(source.ShareRead * ValuePass.ShareBefore);
        }

        type = draft.Type ?? type;
        foreach (var (name, text) in element.Values ?? [])
        {
            var attribute = Find(type, name, draft, element.Line);
            if (attribute is null or { Kind: AttributeKind.Inverse } || !draft.TrySet(attribute, _literals.Of(text, attribute.Original.Type)))
                _drafts.AddExtra(draft, name, element.Line, _literals.Of(text, SimpleType.String));
        }

        while (cursor.Next(element) is { } child)
            ReadAttribute(draft, type, child);
        return draft;
    }

    private void ReadAttribute(Draft draft, EntityType type, Element element)
    {
        var attribute = Find(type, element.Name, draft, element.Line);
        if (attribute is { Kind: AttributeKind.Inverse })
        {
            foreach (var (referrer, position) in ReadReferrers(element, attribute.Referrer.Name))
                _drafts.AddLink(new Link(draft, attribute, referrer, position, element.Line));
        }
        else if (attribute is null)
        {
            _drafts.AddExtra(draft, element.Name, element.Line, ReadUnknown(element, $"{type.Name}.{element.Name}"));
        }
        else if (ReadValue(element, attribute.Original.Type) is { } value && !draft.TrySet(attribute, value))
        {
            _drafts.AddExtra(draft, element.Name, element.Line, value);
        }
    }

    private AttributeInfo? Find(EntityType type, string name, Draft draft, int line)
    {
        if (type.FindAttribute(name) is { } found)
            return found;
        if (Ifc4Binding.Respell(name) is not { } respelt || type.FindAttribute(respelt) is not { } meant)
            return null;
        _drafts.Report(Fault.XmlSpelling, line, $"{type} has no attribute {name}, so it was read as {meant.Name}.", draft);
        return meant;
    }

    private List<(Draft Referrer, int Position)> ReadReferrers(Element element, string impliedType)
    {
        if (IsInstance(element, isWhenEmpty: false))
            return [(ReadInstance(element, impliedType), Literals.Indexes(element.Position).FirstOrDefault())];
        var referrers = new List<(Draft, int)>();
        while (cursor.Next(element) is { } child)
            referrers.Add((ReadInstance(child, child.Name), Literals.Indexes(child.Position).FirstOrDefault()));
        return referrers;
    }

    // IFC4 lets an attribute's element be the instance; IFC2X3 puts the instance inside. No attribute is named like a type.
    private bool IsInstance(Element element, bool isWhenEmpty)
    {
        if (element.Reference is not null || element.Values is not null)
            return true;
        if (cursor.Peek(element) is { } child)
            return !IsTypeName(child.Name);
        return element.Id is not null || (!element.IsNil && (isWhenEmpty || element.TypeName is not null) && string.IsNullOrWhiteSpace(element.Text));
    }

    private static bool IsTypeName(string name) => name.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase) || IsWrapper(name);

    private static bool IsWrapper(string name) => name.EndsWith("-wrapper", StringComparison.Ordinal);
}
