using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>What there is to check on each instance of one type, worked out once.</summary>
internal sealed class CheckPlan
{
    public CheckPlan(EntityType type)
    {
        TypeFinding = Combinations.Check(type);
        var attributes = new List<AttributeCheck>();
        foreach (var effective in type.Layout.Positional)
        {
            if (effective.Kind != AttributeKind.Explicit)
                continue;
            var original = effective.Original;
            var narrowings = effective == original ? [] : Array.FindAll(type.Layout.All, other => other.Original == original && other != original);
            var isMandatory = !original.IsOptional || Array.Exists(narrowings, narrowing => !narrowing.IsOptional);
            var check = ValueCheck.For(original.Type);
            if (isMandatory || check is not null || narrowings.Length > 0)
                attributes.Add(new AttributeCheck(effective, isMandatory, check, narrowings));
        }

        Attributes = [.. attributes];
        var rules = new List<EntityRule>();
        foreach (var declarer in type.Layout.Lineage)
        {
            foreach (var rule in declarer.WhereRules)
                rules.Add(new EntityRule(declarer, rule));
        }

        Rules = [.. rules];
    }

    public Finding? TypeFinding { get; }

    public AttributeCheck[] Attributes { get; }

    public EntityRule[] Rules { get; }

    internal sealed record AttributeCheck(AttributeInfo Attribute, bool IsMandatory, ValueCheck? Check, AttributeInfo[] Narrowings);

    internal sealed record EntityRule(EntityType Declarer, DomainRule Rule);
}
