using System.Xml;

namespace SchemaGen.Formats.IfcXml;

/// <summary>Walks XML one element at a time, with DTDs off and within the limits.</summary>
internal sealed class XmlCursor : IDisposable
{
    private readonly MeteredReader _text;
    private readonly XmlReader _reader;

    public XmlCursor(ModelSource source)
    {
        _text = new MeteredReader(source, () => Line);
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreComments = true, IgnoreProcessingInstructions = true };
        _reader = XmlReader.Create(_text, settings);
    }

    public int Line => (_reader as IXmlLineInfo)?.LineNumber ?? 1;

    /// <summary>The parent of the root.</summary>
    public Element Document { get; } = new("", 1, -1);

    /// <summary>The next child, without taking it.</summary>
    public Element? Peek(Element parent) => parent.Upcoming ??= Advance(parent);

    /// <summary>Takes the next child. Whatever is left of the one before is passed over.</summary>
    public Element? Next(Element parent)
    {
        var child = Peek(parent);
        parent.Upcoming = null;
        return child;
    }

    public void Dispose()
    {
        _reader.Dispose();
        _text.Dispose();
    }

    private Element? Advance(Element parent)
    {
        while (!parent.IsClosed && _reader.Read())
        {
            _text.Reset();
            if (_reader.Depth > Limits.XmlDepth)
                throw new ModelFormatException($"Elements are nested deeper than the limit of {Limits.XmlDepth} levels.", Line);
            if (_reader.Depth <= parent.Depth)
                parent.IsClosed = true;
            else if (_reader.Depth == parent.Depth + 1 && _reader.NodeType == XmlNodeType.Element)
                return ReadElement(parent);
            else if (_reader.Depth == parent.Depth + 1 && _reader.HasValue && !parent.HasChildren)
                parent.Append(_reader.Value);
        }

        return null;
    }

    private Element ReadElement(Element parent)
    {
        parent.HasChildren = true;
        var element = new Element(_reader.LocalName, Line, _reader.Depth) { IsClosed = _reader.IsEmptyElement, Namespace = _reader.NamespaceURI };
        while (_reader.MoveToNextAttribute())
            element.Add(_reader.Prefix == "xmlns" ? "xmlns" : _reader.LocalName, _reader.Value);
        return element;
    }

    // XmlReader holds a whole tag or text in memory, so its input is where the length can be limited.
    private sealed class MeteredReader(ModelSource source, Func<int> line)
        : StreamReader(source.Stream, source.XmlEncoding!, detectEncodingFromByteOrderMarks: false, 16 << 10, leaveOpen: true)
    {
        private long _sinceLastNode;

        public void Reset() => _sinceLastNode = 0;

        public override int Read(char[] buffer, int index, int count)
        {
            var read = base.Read(buffer, index, count);
            return (_sinceLastNode += read) <= Limits.XmlNodeCharacters
                ? read
                : throw new ModelFormatException($"A tag or text is longer than the limit of {Limits.XmlNodeCharacters >> 20} Mi characters.", line());
        }
    }
}
