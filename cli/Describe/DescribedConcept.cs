using SchemaGen.Cli.Schemas;

namespace SchemaGen.Cli.Describe;

/// <summary>A concept that a view sets on the entity described, or on one of its supertypes.</summary>
internal sealed record DescribedConcept(ModelView View, ViewConcept Concept)
{
    /// <summary>The level that each exchange gives it.</summary>
    public IEnumerable<(string Exchange, string Level)> Requirements =>
        Concept.Requirements.Select(requirement => (View.FindExchange(requirement.ExchangeUuid)?.Name ?? requirement.ExchangeUuid, Spell(requirement.Level))).Distinct();

    /// <summary>The most general first, as the attributes are.</summary>
    public static List<DescribedConcept> AllOf(string name, LoadedSchema schema, ViewSelection selection)
    {
        List<IModelCheck> checks = [.. selection.NamesStructural ? ViewSelection.StructuralChecks(schema) : [], .. selection.FileViews(schema)];
        return schema.Schema.FindEntity(name) is not { } entity ? [] :
        [
            .. checks.OfType<ModelView>().SelectMany(view => view.ConceptsOf(entity)
                .OrderBy(concept => Depth(schema.Schema.FindEntity(concept.Entity))).Select(concept => new DescribedConcept(view, concept))),
        ];
    }

    private static int Depth(Metadata.EntityType? entity) => entity is null ? 0 : 1 + entity.Supertypes.Select(Depth).DefaultIfEmpty().Max();

    private static string Spell(RequirementLevel level) => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(level.ToString());
}
