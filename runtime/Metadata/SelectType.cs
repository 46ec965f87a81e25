using System.Collections.Concurrent;

namespace SchemaGen.Metadata;

/// <summary>A <c>SELECT</c>. A type defined on top of a select is a select of that one member.</summary>
public sealed class SelectType : NamedType
{
    private readonly ConcurrentDictionary<NamedType, SelectType[]> _constrainedSelects = new();
    private NamedType[]? _members;
    private NamedType[]? _alternatives;

    internal SelectType(Schema schema, int id, string name)
        : base(schema, id, name, ValueKind.Unset)
    {
    }

    /// <summary>The members as declared, with those that extensions add.</summary>
    public IReadOnlyList<NamedType> Members => _members ??= Array.ConvertAll(Description.MemberIds, Schema.TypeAt);

    /// <summary>The members, with each nested select replaced by its own.</summary>
    public IReadOnlyList<NamedType> Alternatives => _alternatives ??= [.. Flatten([])];

    /// <summary>The nested selects with WHERE rules through which this one admits <paramref name="type"/>.</summary>
    internal SelectType[] ConstrainedSelectsAround(NamedType type) =>
        _constrainedSelects.GetOrAdd(type, static (type, select) => [.. select.PathTo(type).Where(nested => nested.WhereRules.Count > 0)], this);

    private IEnumerable<SelectType> PathTo(NamedType type)
    {
        var seen = new HashSet<NamedType> { this };
        var select = this;
        while (!select.Members.Any(member => member is not SelectType && type.Is(member))
            && select.Members.FirstOrDefault(member => type.Is(member) && seen.Add(member)) is SelectType nested)
        {
            yield return select = nested;
        }
    }

    private IEnumerable<NamedType> Flatten(HashSet<NamedType> seen) =>
        Members.Where(seen.Add).SelectMany(member => member is SelectType nested ? nested.Flatten(seen) : [member]);
}
