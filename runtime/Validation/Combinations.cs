using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>Decides whether the schema lets an instance be of exactly this entity or combination.</summary>
internal static class Combinations
{
    public static Finding? Check(EntityType type)
    {
        if (type.IsUnknown)
            return type.Schema.IsPartial || type.Name == EntityType.Illegible ? null : Error("UnknownEntity", $"{type.Schema} has no entity {type.Name}.");
        if (type.Leaves.FirstOrDefault(leaf => leaf.IsAbstract) is { } leaf)
        {
            var subtypes = type.Schema.Entities.Where(entity => !entity.IsAbstract && entity.Is(leaf)).Select(entity => entity.Name).ToList();
            return Error("AbstractEntity", $"{leaf} is abstract{(subtypes.Count == 0 ? "" : $": use a subtype, such as {Wording.Some(subtypes, 4)}")}.");
        }

        if (type.IsComplex && !IsConnected(type.Leaves))
            return Error("IllegalCombination", $"The entities of {type} have no supertype in common.");
        foreach (var supertype in type.Lineage)
        {
            foreach (var (describe, isPlainChoice) in supertype.Description.SubtypeConstraints)
            {
                if ((!isPlainChoice || type.Layout.Classes.Length > 1) && describe() is var constraint && !Allows(constraint, type))
                    return Error("IllegalCombination", $"{type} is no combination of subtypes that {supertype} allows: {Text(constraint, type.Schema)}.");
            }
        }

        return null;
    }

    private static Finding Error(string rule, string detail) => new(Severity.Error, FindingKind.Instance, rule, detail);

    private static bool IsConnected(IReadOnlyList<EntityType> leaves)
    {
        var reached = leaves[0].Lineage.ToHashSet();
        var apart = leaves.Skip(1).ToList();
        while (apart.Find(leaf => reached.Overlaps(leaf.Lineage)) is { } next)
        {
            reached.UnionWith(next.Lineage);
            apart.Remove(next);
        }

        return apart.Count == 0;
    }

    private static bool Allows(Subtypes constraint, EntityType type) =>
        Present(constraint, type).Count == 0 ? constraint.Connective != "TOTAL_OVER" : Accepts(constraint, type);

    // Whether the expression yields exactly those of its entities that the instance is. One entity may stand in it twice.
    private static bool Accepts(Subtypes node, EntityType type)
    {
        var present = Present(node, type);
        return present.Count > 0 && node.Connective switch
        {
            "ONEOF" => node.Operands.Any(operand => Accepts(operand, type) && present.IsSubsetOf(Present(operand, type))),
            "AND" => node.Operands.All(operand => Accepts(operand, type)),
            "ANDOR" => node.Operands.All(operand => operand.Connective != "ONEOF" || Allows(operand, type))
                && present.IsSubsetOf(node.Operands.Where(operand => Accepts(operand, type)).SelectMany(operand => Present(operand, type))),
            _ => true,
        };
    }

    private static HashSet<int> Present(Subtypes node, EntityType type)
    {
        var present = new HashSet<int>();
        if (node.EntityId >= 0 && type.Is(node.EntityId))
            present.Add(node.EntityId);
        foreach (var operand in node.Operands)
            present.UnionWith(Present(operand, type));
        return present;
    }

    private static string Text(Subtypes node, Schema schema)
    {
        var operands = node.Operands.Select(operand => Text(operand, schema)).ToList();
        return node.EntityId >= 0 ? schema.TypeNames[node.EntityId]
            : node.Connective is "AND" or "ANDOR" ? $"({string.Join($" {node.Connective} ", operands)})"
            : $"{node.Connective}({Wording.Some(operands, 12)})";
    }
}
