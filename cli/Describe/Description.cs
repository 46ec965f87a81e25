using SchemaGen.Cli.Declarations;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Describe;

/// <summary>All that <c>describe</c> says about an entity or a type, in whichever format.</summary>
internal sealed class Description
{
    public Description(SchemaSymbol schema, NamedTypeSymbol type, IReadOnlyList<DescribedConcept>? concepts)
    {
        (Schema, Type, Concepts) = (schema, type, concepts);
        var entity = type as EntitySymbol;
        Supertypes = entity is null ? [] : [.. entity.Lineage.Where(supertype => supertype != entity)];
        Subtypes = entity is null ? [] : [.. entity.Subtypes.OrderBy(subtype => subtype.Name, StringComparer.OrdinalIgnoreCase)];
        var attributes = entity is null ? [] : EntityAttribute.AllOf(entity);
        Attributes = attributes.FindAll(attribute => attribute.Number is not null);
        Derived = attributes.FindAll(attribute => attribute.Original.Kind == AttributeKind.Derived);
        Inverses = attributes.FindAll(attribute => attribute.Original.Kind == AttributeKind.Inverse);
        Rules = TypeRule.AllOf(type);
        ReferredToBy = [.. schema.Entities.SelectMany(other => other.Attributes).Where(attribute => Declaration.Innermost(attribute.Type) == type)
            .OrderBy(attribute => attribute.Owner.Name, StringComparer.OrdinalIgnoreCase)];
        GlobalRules = [.. schema.Algorithms.Where(rule => rule.Kind == AlgorithmKind.Rule && rule.Populations.Any(population => entity?.IsSubtypeOf(population) == true))];
    }

    public SchemaSymbol Schema { get; }

    public NamedTypeSymbol Type { get; }

    /// <summary>The most general first.</summary>
    public IReadOnlyList<EntitySymbol> Supertypes { get; }

    public IReadOnlyList<EntitySymbol> Subtypes { get; }

    /// <summary>Those that have a place in a Part 21 record.</summary>
    public IReadOnlyList<EntityAttribute> Attributes { get; }

    public IReadOnlyList<EntityAttribute> Derived { get; }

    public IReadOnlyList<EntityAttribute> Inverses { get; }

    public IReadOnlyList<TypeRule> Rules { get; }

    public IReadOnlyList<AlgorithmSymbol> GlobalRules { get; }

    /// <summary>The attributes, inverse ones included, whose type is this very one or an aggregate of it.</summary>
    public IReadOnlyList<AttributeSymbol> ReferredToBy { get; }

    /// <summary>Null where no view was given.</summary>
    public IReadOnlyList<DescribedConcept>? Concepts { get; }

    public string Heading => $"{(Type is EntitySymbol { IsAbstract: true } ? "abstract " : "")}{Declaration.KindOf(Type)} of {Schema.Name}{(Schema.IsPartial ? " (partial)" : "")}";
}
