using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>A template or one of its sub-templates, with the values that it is for. The template itself has no type: it takes what the others leave.</summary>
internal sealed record Variant(TemplateSyntax Template, EntitySymbol? Type, IReadOnlyList<NamedTypeSymbol> Excluded);

/// <summary>The sub-template whose entity is nearest to an instance's replaces its parent. On a tie the outer or earlier one stays.</summary>
internal static class SubTemplates
{
    public static List<Variant> Variants(TemplateSyntax template, IReadOnlyList<TypeSymbol> arriving, SchemaSymbol schema)
    {
        var own = Entities(template, schema).ToList();
        var rivals = template.AndDescendants().Skip(1)
            .Where(sub => SchemaChoice.Suits(sub.Schemas, schema) || !SchemaChoice.Suits(template.Schemas, schema))
            .SelectMany(sub => Entities(sub, schema).Select(entity => (Template: sub, Entity: entity)))
            .Where(rival => !own.Exists(entity => entity.IsSubtypeOf(rival.Entity)) && MayArrive(rival.Entity, arriving))
            .GroupBy(rival => rival.Entity, (_, group) => group.First())
            .ToList();
        return
        [
            new Variant(template, null, Widest(rivals.Select(rival => rival.Entity))),
            .. rivals.Select(rival => new Variant(
                rival.Template, rival.Entity, Widest(rivals.Select(other => other.Entity).Where(other => other != rival.Entity && other.IsSubtypeOf(rival.Entity))))),
        ];
    }

    private static IEnumerable<EntitySymbol> Entities(TemplateSyntax template, SchemaSymbol schema) => template.Entities.Select(schema.FindType).OfType<EntitySymbol>();

    private static bool MayArrive(EntitySymbol entity, IReadOnlyList<TypeSymbol> arriving) =>
        arriving.Count == 0 || arriving.Any(type => type is not EntitySymbol other || entity.IsSubtypeOf(other) || other.IsSubtypeOf(entity));

    private static List<NamedTypeSymbol> Widest(IEnumerable<EntitySymbol> entities)
    {
        var all = entities.ToList();
        return [.. all.Where(entity => !all.Exists(other => other != entity && entity.IsSubtypeOf(other)))];
    }
}
