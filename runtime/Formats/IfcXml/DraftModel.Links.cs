using SchemaGen.Formats.Part21;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

internal sealed partial class DraftModel
{
    private readonly List<Link> _links = [];
    private readonly List<(Draft Owner, string Name, int Line, object Value)> _extras = [];
    private ILookup<string, AttributeInfo>? _inversesByName;

    public void AddLink(Link link) => _links.Add(link);

    /// <summary>Takes a value for which the entity has no attribute, or none that is still free.</summary>
    public void AddExtra(Draft owner, string name, int line, object? value)
    {
        if (value is not null && !(owner.Type is { IsUnknown: true } && value is string))
            _extras.Add((owner, name, line, value));
    }

    private static IEnumerable<Draft> DraftsIn(object? value) => value switch
    {
        Draft draft => [draft],
        TypedDraft typed => DraftsIn(typed.Value),
        List<object?> members => members.SelectMany(DraftsIn),
        _ => [],
    };

    private void PlaceExtras()
    {
        foreach (var (owner, name, line, value) in _extras)
        {
            var inside = DraftsIn(value).ToList();
            if (owner.Type is { IsUnknown: true })
            {
                foreach (var draft in inside)
                    PlaceInUnknown(owner, name, line, draft);
            }
            else if (model.Schema.IsPartial && (inside.Count > 0 || value is "''") && inside.TrueForAll(draft => draft.Type is { IsUnknown: true }))
            {
                // An inverse that the partial schema leaves out, along with its referrer.
                inside.ForEach(draft => draft.Values.Add(owner));
            }
            else
            {
                KeepAsComment(owner, name, line, value);
            }
        }
    }

    // The name alone must tell whether this is an inverse that the unknown entity inherits.
    private void PlaceInUnknown(Draft owner, string name, int line, Draft inside)
    {
        _inversesByName ??= model.Schema.Entities.SelectMany(entity => entity.DeclaredAttributes)
            .Where(attribute => attribute.Kind == AttributeKind.Inverse).ToLookup(attribute => attribute.Name, StringComparer.OrdinalIgnoreCase);
        if (_inversesByName[name].FirstOrDefault(inverse => inside.Type?.Is(inverse.Referrer) == true) is { } inherited)
            _links.Add(new Link(owner, inherited, inside, 0, line));
        else
            owner.Values.Add(inside);
    }

    private void KeepAsComment(Draft owner, string name, int line, object value)
    {
        var isRepeat = owner.Type?.FindAttribute(name) is { Kind: AttributeKind.Explicit };
        var problem = isRepeat ? $"{name} is given twice. The first counts." : $"{owner.Type?.Name ?? "A reference"} has no attribute {ValueText.Shorten(name)}.";
        Report(Fault.UnknownXml, line, problem, owner);
        var output = new Part21Output(64);
        output.String(name);
        output.Mark('=');
        Draft.Write(value, output);
        var text = Lexical.Keep(output.Written).Replace("*/", @"*\X\2F", StringComparison.Ordinal);
        model.KeptSections.InData.Add(new KeptStatement(_defined.Count, $"/* #{owner.Number} also had {text} */", line, IsStray: true));
    }

    private void ApplyLinks()
    {
        foreach (var links in _links.GroupBy(link => (link.Referrer, link.Inverse.Inverts)))
        {
            var (referrer, attribute) = links.Key;
            var place = Array.FindIndex(referrer.Type?.Layout.Positional ?? [], candidate => candidate.Original == attribute);
            if (referrer.Type is { IsUnknown: true })
                referrer.Values.AddRange(links.Select(link => link.Owner));
            else if (place >= 0 && attribute!.Type.ValueKind == ValueKind.Aggregate && referrer.Values[place] is null or "()" or List<object?>)
                referrer.Values[place] = Join(referrer.Values[place] as List<object?> ?? [], links);
            else
                LinkSingle(referrer, place, links);
        }
    }

    private static List<object?> Join(List<object?> members, IEnumerable<Link> links)
    {
        var listed = members.ToHashSet();
        members.AddRange(links.OrderBy(link => link.Position).Select(link => link.Owner).Where(owner => !listed.Contains(owner)));
        return members;
    }

    private void LinkSingle(Draft referrer, int place, IEnumerable<Link> links)
    {
        foreach (var (owner, inverse, _, _, line) in links)
        {
            if (place >= 0 && ReferenceEquals(referrer.Values[place] ??= owner, owner))
                continue;
            var problem = referrer.Type is null ? $"refers to {ValueText.Shorten(referrer.XmlId!)}, which is not in the file"
                : place < 0 ? $"takes {inverse.Referrer}, not {referrer.Type}"
                : $"lists the {referrer.Type} on line {referrer.Line}, whose {inverse.Inverts!.Name} is another instance";
            Report(Fault.XmlInverse, line, $"{inverse.Name} {problem}.", owner);
            model.KeptSections.InData.Add(new KeptStatement(_defined.Count, $"/* #{owner.Number} also had '{inverse.Name}'=#{referrer.Number} */", line, IsStray: true));
        }
    }
}

/// <summary>An instance that stands in an inverse of its owner, and so refers to the owner.</summary>
internal sealed record Link(Draft Owner, AttributeInfo Inverse, Draft Referrer, int Position, int Line);
