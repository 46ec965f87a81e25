using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>The last step of binding: drops what is not needed, and numbers what is left.</summary>
internal static class LongForm
{
    public static SchemaSymbol Assemble(BindingContext context, NameSyntax name, Needs needs, IEnumerable<AlgorithmSymbol> algorithms)
    {
        var types = context.Types.Where(needs.Contains).OrderBy(type => type switch { EntitySymbol => 0, SelectSymbol => 1, EnumerationSymbol => 2, _ => 3 }).ToList();
        foreach (var clash in types.GroupBy(type => type.Name, StringComparer.OrdinalIgnoreCase).Where(group => group.Count() > 1))
        {
            var schemas = string.Join(" and ", clash.Select(type => type.DeclaringSchema));
            context.Report(name.Position, Descriptors.DuplicateName, $"'{clash.Key}' comes from both {schemas}. Rename one with AS.");
        }

        foreach (var entity in context.Types.OfType<EntitySymbol>().Where(entity => entity.IsOpen || (context.IsPartial && !needs.Contains(entity))).ToList())
        {
            foreach (var ancestor in entity.Lineage)
                ancestor.IsOpen = true;
        }

        for (var id = 0; id < types.Count; id++)
            (types[id].Id, types[id].Selects) = (id, [.. types[id].Selects.Where(needs.Contains)]);
        foreach (var entity in types.OfType<EntitySymbol>().OrderBy(entity => entity.Lineage.Count))
            Trim(entity, needs);
        return new SchemaSymbol(name.Text, name.Position) { IsPartial = context.IsPartial, Types = types, Algorithms = [.. algorithms.Where(needs.Contains)] };
    }

    private static void Trim(EntitySymbol entity, Needs needs)
    {
        entity.Subtypes = [.. entity.Subtypes.Where(needs.Contains)];
        entity.SubtypeConstraints = [.. Trim(entity.SubtypeConstraints, needs)];
        entity.Attributes = [.. entity.Attributes.Where(attribute => IsKept(attribute, needs))];
        var slot = 0;
        for (var baseClass = entity.BaseClass; baseClass is not null; baseClass = baseClass.BaseClass)
            slot += baseClass.Attributes.Count(attribute => attribute.Slot >= 0);
        for (var index = 0; index < entity.Attributes.Count; index++)
        {
            var attribute = entity.Attributes[index];
            attribute.Index = index;
            attribute.Slot = attribute is { Kind: AttributeKind.Explicit, Redeclares: null } ? slot++ : -1;
            attribute.Redeclarations = [.. attribute.Redeclarations.Where(redeclaration => IsKept(redeclaration, needs))];
        }
    }

    // An inverse stays wherever its entity does.
    private static bool IsKept(AttributeSymbol attribute, Needs needs) => needs.Contains(attribute) || (
        attribute is { Kind: AttributeKind.Inverse, Inverts: not null, Type: EntitySymbol or AggregateTypeSymbol { Lower.Constant: not null } or AggregateTypeSymbol { Lower: null } }
        && needs.Contains(attribute.Owner) && needs.Contains((attribute.Type as AggregateTypeSymbol)?.Element ?? attribute.Type)
        && (attribute.Redeclares is null || IsKept(attribute.Redeclares, needs)));

    private static IEnumerable<SubtypeChoice> Trim(IEnumerable<SubtypeChoice> choices, Needs needs) => choices
        .Select(choice => choice with { Operands = [.. Trim(choice.Operands, needs)] })
        .Where(choice => choice.Entity is null ? choice.Operands.Count > 0 : needs.Contains(choice.Entity));
}
