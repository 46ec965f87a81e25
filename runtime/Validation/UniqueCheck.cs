using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>Checks UNIQUE rules. An instance that leaves one of the attributes unset clashes with none.</summary>
internal static class UniqueCheck
{
    public static IEnumerable<Action> Jobs(ValidationContext context) =>
        context.Model.EntityTypes.SelectMany(type => type.Lineage).Distinct()
            .SelectMany(entity => entity.UniqueRules.Select(rule => (Action)(() => Check(entity, rule, context))));

    private static void Check(EntityType entity, UniqueRule rule, ValidationContext context)
    {
        var attributes = rule.Attributes;
        var instances = context.Model.All(entity);
        var firstWith = new Dictionary<Value, Entity>(instances.Count);
        var run = new Evaluation(context.Model.Schema, context.Model);
        var requirement = $"No two {entity} may have the same {string.Join(" and ", attributes.Select(attribute => attribute.Name))}.";
        foreach (var instance in instances)
        {
            run.Reset();
            var key = attributes.Count == 1 ? run.Read(instance, attributes[0]) : JointKey(instance, attributes, run);
            if (!run.IsReliable)
            {
                context.AddUnchecked(rule.Name, run.Obstacle ?? run.ExceededLimit!);
            }
            else if (key.HasValue && !firstWith.TryAdd(key, instance))
            {
                var detail = $"#{instance.InstanceId} and {Whereabouts(firstWith[key])} both have {Explanation.Of(instance, string.Join(' ', attributes.Select(attribute => attribute.Name)))}";
                context.Add(new Finding(Severity.Error, FindingKind.Unique, rule.Name, detail) { Requirement = requirement }.At(instance));
            }
        }
    }

    private static Value JointKey(Entity instance, IReadOnlyList<AttributeInfo> attributes, Evaluation run)
    {
        Value[] values = [.. attributes.Select(attribute => run.Read(instance, attribute))];
        return Array.TrueForAll(values, value => value.HasValue) ? Value.Aggregate(AggregateKind.List, values) : default;
    }

    private static string Whereabouts(Entity instance) => instance.SourceLine > 0 ? $"{instance} (line {instance.SourceLine})" : instance.ToString();
}
