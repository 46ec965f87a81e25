using System.Runtime.InteropServices;

namespace SchemaGen.Structural;

/// <summary>One tie that a relationship makes.</summary>
internal sealed record Link(Entity Relationship, Entity From, Entity To);

/// <summary>All relationships of one entity, and which of them are too damaged to trust.</summary>
internal sealed class Links
{
    private readonly List<Link> _all = [];
    private readonly HashSet<Entity> _inDoubt = [];
    private Dictionary<Entity, List<Link>>? _byFrom;
    private Dictionary<Entity, Link>? _firstByTo;

    public Links(Model model, string relationship, string from, string to)
    {
        // A partial schema may lack the relationship, or one of its subtypes.
        HasUnknownEnds = model.EntityTypes.Any(type => type.IsUnknown && type.Name.StartsWith(relationship, StringComparison.OrdinalIgnoreCase));
        foreach (var instance in model.All(relationship))
        {
            var (source, targets) = (instance.GetValue(from), instance.GetValue(to));
            if (source.AsEntity() is { } known && targets.AsEntity() is { } only)
                _all.Add(new(instance, known, only));
            else
                Add(instance, source, targets, targets.AsEntity() is { } target ? [target] : instance.Instances(to));
        }
    }

    /// <summary>Whether there is a relationship of which neither end could be read.</summary>
    public bool HasUnknownEnds { get; private set; }

    /// <summary>The ends whose other end could not be read.</summary>
    public IReadOnlyCollection<Entity> InDoubt => _inDoubt;

    public IReadOnlyList<Link> From(Entity source)
    {
        if (_byFrom is null)
        {
            _byFrom = [];
            foreach (var link in _all)
                (CollectionsMarshal.GetValueRefOrAddDefault(_byFrom, link.From, out _) ??= []).Add(link);
        }

        return _byFrom.TryGetValue(source, out var links) ? links : Array.Empty<Link>();
    }

    public Link? FirstTo(Entity target)
    {
        if (_firstByTo is null)
        {
            _firstByTo = new(_all.Count);
            foreach (var link in _all)
                _firstByTo.TryAdd(link.To, link);
        }

        return _firstByTo.GetValueOrDefault(target);
    }

    /// <summary>Whether the instance might have a link that is not listed.</summary>
    public bool Doubts(Entity instance) => HasUnknownEnds || (_inDoubt.Count > 0 && _inDoubt.Contains(instance));

    private void Add(Entity relationship, Value source, Value targets, IReadOnlyList<Entity> known)
    {
        if (source.AsEntity() is { } from)
        {
            foreach (var target in known)
                _all.Add(new(relationship, from, target));
            if (targets.Kind == ValueKind.Unreadable)
                _inDoubt.Add(from);
        }
        else if (source.Kind == ValueKind.Unreadable)
        {
            _inDoubt.UnionWith(known);
            HasUnknownEnds |= targets.Kind == ValueKind.Unreadable;
        }
    }
}
