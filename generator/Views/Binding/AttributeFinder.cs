using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Finds the attributes that a name may mean on values of some types. A template may name those of subtypes.</summary>
internal sealed class AttributeFinder(SchemaSymbol schema)
{
    private readonly ILookup<string, AttributeSymbol> _byName = schema.Entities.SelectMany(entity => entity.Attributes).ToLookup(attribute => attribute.Name, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(EntitySymbol, string), List<AttributeSymbol>> _found = [];

    /// <summary>The type of an attribute's single values. The runtime's <c>Alternatives</c> opens the same aggregates.</summary>
    public static TypeSymbol MemberType(TypeSymbol type) => HasMembers(type) ? MemberType(((AggregateTypeSymbol)type.Base).Element) : type;

    public static bool IsMany(TypeSymbol type) => HasMembers(type) || (type is SelectSymbol select && select.Alternatives.Any(HasMembers));

    public static bool IsAlwaysEntity(TypeSymbol type) =>
        type is EntitySymbol || (type is SelectSymbol select && select.Alternatives.All(alternative => MemberType(alternative) is EntitySymbol));

    /// <summary>The declarations, each as the types see it. Without types, those of the whole schema.</summary>
    public List<AttributeSymbol> Find(IReadOnlyList<TypeSymbol> types, string name) =>
    [
        .. (types.Count == 0 ? _byName[name] : Entities(types).SelectMany(entity => Find(entity, name)))
            .GroupBy(attribute => attribute.Original).Select(group => group.Count() == 1 ? group.First() : group.Key),
    ];

    public IEnumerable<string> Names(IReadOnlyList<TypeSymbol> types) => types.Count == 0
        ? _byName.Select(group => group.Key)
        : Entities(types).SelectMany(entity => entity.Lineage.Concat(entity.Descendants())).SelectMany(entity => entity.Attributes).Select(attribute => attribute.Name).Distinct();

    private static bool HasMembers(TypeSymbol type) =>
        type is AggregateTypeSymbol || type.Base is AggregateTypeSymbol { Element.Base: EntitySymbol or SelectSymbol };

    private static IEnumerable<EntitySymbol> Entities(IEnumerable<TypeSymbol> types) =>
        types.SelectMany(type => type is SelectSymbol select ? select.Alternatives.Select(MemberType) : [type]).OfType<EntitySymbol>().Distinct();

    private List<AttributeSymbol> Find(EntitySymbol entity, string name)
    {
        if (!_found.TryGetValue((entity, name), out var found))
        {
            _found[(entity, name)] = found = entity.FindAttribute(name) is { } own
                ? [own]
                : [.. entity.Descendants().SelectMany(subtype => _byName[name].Where(attribute => subtype.IsSubtypeOf(attribute.Owner))).Distinct()];
        }

        return found;
    }
}
