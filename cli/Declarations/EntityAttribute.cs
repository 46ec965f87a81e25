using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Declarations;

/// <summary>An attribute as one entity has it.</summary>
/// <param name="Original">Its first declaration.</param>
/// <param name="Current">Its last redeclaration among the entity and its supertypes, or else the original.</param>
/// <param name="Number">Its place in a Part 21 record, from 1; null where it has none.</param>
internal sealed record EntityAttribute(AttributeSymbol Original, AttributeSymbol Current, int? Number)
{
    public string Name => Current.Name;

    public string Cardinality => Declaration.Cardinality(Current);

    /// <summary>What more there is to say than its type.</summary>
    public string Remark => Current switch
    {
        { Inverts: { } inverted } => $"for {inverted}",
        _ when Current == Original => "",
        { Kind: AttributeKind.Derived } => $"derived in {Current.Owner}{(Number is null ? "" : ", written *")}",
        _ => $"redeclared in {Current.Owner}",
    };

    public static List<EntityAttribute> AllOf(EntitySymbol entity)
    {
        var all = entity.AllAttributes.ToList();
        var number = 0;
        return all.FindAll(attribute => attribute.Redeclares is null).ConvertAll(original =>
            new EntityAttribute(original, all.FindLast(attribute => attribute.Original == original)!, original.Kind == AttributeKind.Explicit ? ++number : null));
    }
}
