using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Symbols;

internal sealed class EntitySymbol(string name, string declaringSchema, Position position) : NamedTypeSymbol(name, declaringSchema, position)
{
    public bool IsAbstract { get; set; }

    /// <summary>The direct supertypes. The first is the C# base class.</summary>
    public IReadOnlyList<EntitySymbol> Supertypes { get; set; } = [];

    public IReadOnlyList<EntitySymbol> Subtypes { get; set; } = [];

    /// <summary>Each supertype once, in Part 21 order, and last the entity itself.</summary>
    public IReadOnlyList<EntitySymbol> Lineage { get; set; } = [];

    /// <summary>The attributes and redeclarations of every kind that this entity itself declares.</summary>
    public IReadOnlyList<AttributeSymbol> Attributes { get; set; } = [];

    public IReadOnlyList<UniqueRuleSymbol> UniqueRules { get; set; } = [];

    /// <summary>Its supertype expression and subtype constraints.</summary>
    public IReadOnlyList<SubtypeChoice> SubtypeConstraints { get; set; } = [];

    /// <summary>The properties that its class declares.</summary>
    public IReadOnlyList<PropertySymbol> Properties { get; set; } = [];

    public override IEnumerable<NamedTypeSymbol> Parents => Supertypes;

    public EntitySymbol? BaseClass => Supertypes.Count > 0 ? Supertypes[0] : null;

    /// <summary>Every declaration and redeclaration in the lineage, the most general first.</summary>
    public IEnumerable<AttributeSymbol> AllAttributes => Lineage.SelectMany(entity => entity.Attributes);

    public bool IsSubtypeOf(EntitySymbol other) => Lineage.Contains(other);

    /// <summary>Whether its C# class is or derives from that of <paramref name="other"/>.</summary>
    public bool ClassDerivesFrom(EntitySymbol other) => this == other || (BaseClass?.ClassDerivesFrom(other) ?? false);

    /// <summary>The explicit, derived or inverse attribute of that name, in any letter case, as last redeclared.</summary>
    public AttributeSymbol? FindAttribute(string attributeName)
    {
        var first = Attributes.Concat(AllAttributes).FirstOrDefault(attribute => attribute.Name.Equals(attributeName, StringComparison.OrdinalIgnoreCase));
        return first is null || first.Original.Redeclarations.Count == 0 ? first : AllAttributes.Last(attribute => attribute.Original == first.Original);
    }

    /// <summary>All subtypes at any depth, each once.</summary>
    public IEnumerable<EntitySymbol> Descendants()
    {
        var seen = new HashSet<EntitySymbol>();
        var pending = new Queue<EntitySymbol>([this]);
        while (pending.Count > 0)
        {
            foreach (var subtype in pending.Dequeue().Subtypes.Where(seen.Add))
            {
                pending.Enqueue(subtype);
                yield return subtype;
            }
        }
    }
}

internal enum SubtypeConnective
{
    OneOf,
    And,
    AndOr,
    TotalOver,
}

/// <summary>A supertype expression: one entity, or a connective over others.</summary>
internal sealed record SubtypeChoice(EntitySymbol? Entity, SubtypeConnective Connective, IReadOnlyList<SubtypeChoice> Operands);

internal sealed record UniqueRuleSymbol(string Label, IReadOnlyList<AttributeSymbol> Attributes);
