using System.Globalization;
using SchemaGen.Formats.Part21;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

/// <summary>The drafts of one file, and the way from them to the model's instances.</summary>
internal sealed partial class DraftModel(Model model, ModelSource source)
{
    private readonly List<Draft> _defined = [];
    private readonly Dictionary<string, Draft> _byId = [];
    private readonly List<(Fault Fault, int Line, string Message, Draft Draft)> _notes = [];

    public int Count => _defined.Count;

    public Draft Named(string id) => _byId.TryGetValue(id, out var draft) ? draft : _byId[id] = new Draft(id);

    public Draft Define(Element element, EntityType type)
    {
        var draft = element.Id is null ? new Draft(null) : Named(element.Id);
        if (draft.Type is not null)
        {
            var message = $"{ValueText.Shorten(element.Id!)} is already the id of the {draft.Type} on line {draft.Line}, which references lead to.";
            Report(Fault.RepeatedName, element.Line, message, draft = new Draft(null));
        }

        (draft.Type, draft.Line) = (type, element.Line);
        draft.Values.Capacity = type.Attributes.Count;
        foreach (var attribute in type.Layout.Positional)
            draft.Values.Add(attribute.Kind == AttributeKind.Derived ? "*" : null);
        _defined.Add(draft);
        return draft;
    }

    public void Report(Fault fault, int line, string message, Draft draft) => _notes.Add((fault, line, message, draft));

    public void Complete(LoadOptions options)
    {
        Number();
        PlaceExtras();
        ApplyLinks();
        model.KeptSections.IsFromXml = true;
        var dangling = _byId.Values.Where(draft => draft.Type is null).ToDictionary(draft => draft.Number, draft => ValueText.Shorten(draft.XmlId!));
        ValuePass.Run(model, ToBlocks(), source, options, () => new RecordParser(model) { OriginalName = dangling.GetValueOrDefault });
        foreach (var (fault, line, message, draft) in _notes)
            source.Log.Add(fault, line, message, draft.Instance);
    }

    // The id i12 gives #12, so that names survive the way to ifcXML and back. All others are numbered after those.
    private void Number()
    {
        var highest = 0L;
        foreach (var (id, draft) in _byId)
        {
            if (id is ['i', >= '1' and <= '9', ..] && long.TryParse(id.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
                draft.Number = number;
            highest = draft.Number < long.MaxValue / 2 ? Math.Max(highest, draft.Number) : highest;
        }

        foreach (var draft in _defined.Concat(_byId.Values))
        {
            if (draft.Number == 0)
                draft.Number = ++highest;
        }

        model.ReserveId(highest);
    }

    private List<Block?> ToBlocks()
    {
        var blocks = new List<Block?>();
        var records = new List<Statement>();
        var output = new Part21Output(4096);
        for (var ordinal = 0; ordinal < _defined.Count; ordinal++)
        {
            var (draft, start) = (_defined[ordinal], output.Length);
            model.Append(draft.Instance = draft.Type!.CreateInstance(), draft.Number, draft.Line);

            output.Verbatim(draft.Type.IsUnknown ? "UNKNOWN" : draft.Type.Name);
            Draft.Write(draft.Values, output);
            draft.Values.Clear();
            draft.Values.Capacity = 0;
            records.Add(new Statement(start, output.Length, Ending.Semicolon));
            if (output.Length < Part21Reader.BlockBytes && ordinal + 1 < _defined.Count)
                continue;
            blocks.Add(new Block(ordinal + 1 - records.Count, [.. records]) { Bytes = output.Written.ToArray() });
            records.Clear();
            output.Length = 0;
        }

        return blocks;
    }
}
