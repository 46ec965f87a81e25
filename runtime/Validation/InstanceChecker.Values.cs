using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Validation;

internal sealed partial class InstanceChecker
{
    private const int LongestPairwiseScan = 24;

    private readonly List<int> _indexes = [];
    private readonly HashSet<Value> _seen = [];
    private AttributeInfo _attribute = null!;
    private int _findingsBeforeAttribute;

    /// <summary>The attribute, and the member within it, that is being checked.</summary>
    private string Place => _attribute.Name + string.Concat(_indexes.Select(index => $"[{index}]"));

    private void CheckAttribute(CheckPlan.AttributeCheck plan)
    {
        var value = _instance.Stored(plan.Attribute.Original);
        (_attribute, _findingsBeforeAttribute) = (plan.Attribute, _findings.Count);
        if (value.Kind == ValueKind.Unset && plan.IsMandatory)
            Misfit(_attribute, $"{_attribute.Name} is mandatory but is not set. It takes {_attribute.Type}.");
        if (!value.HasValue)
            return;
        if (plan.Check is { } check)
            CheckValue(check, value);
        foreach (var narrowing in plan.Narrowings)
        {
            if (!ValueCheck.Conforms(value, narrowing.Type))
                ValueMisfit($"{Place} takes {narrowing.Type} in {narrowing.DeclaredBy}, not {ValueText.Typed(value)}.");
            else if (ValueCheck.For(narrowing.Type) is { } narrowed)
                CheckValue(narrowed, value);
        }
    }

    private void CheckValue(ValueCheck check, in Value value)
    {
        foreach (var rule in check.Rules)
            CheckTypeRule(rule, value);
        if (check.Sized is { } sized)
            CheckWidth(sized, value);
        else if (check.Aggregate is { } aggregate)
            CheckAggregate(aggregate, check.Members, value);
        else if (check.Select is { } select)
            CheckAlternative(select, value);
    }

    private void CheckTypeRule(DomainRule rule, in Value value)
    {
        if (!IsReported(rule.Name) && Begin(rule) && IsBroken(rule, rule.OnValue!(value, run)))
            _findings.Add(Verdicts.Violation(FindingKind.Where, rule, $"{Explanation.Reading(Place, value)}.").At(_instance));
    }

    private void CheckWidth(SimpleType type, in Value value)
    {
        var text = (string)value.Reference!;
        if (!type.IsFixed && text.Length <= type.Width)
            return;
        var length = Express.Length(text);
        if (Resolve(type.WidthBound) is { } width && (length > width || (type.IsFixed && length < width)))
            ValueMisfit($"{Place} takes {(type.IsFixed ? "exactly" : "at most")} {width} {(value.Kind == ValueKind.Binary ? "bits" : "characters")}, but {value} has {length}.");
    }

    private void CheckAggregate(AggregateType type, ValueCheck? members, in Value value)
    {
        var (lower, upper) = (Resolve(type.Lower), Resolve(type.Upper));
        if (type.Kind == AggregateKind.Array)
            lower = upper = upper - lower + 1;
        if (value.Count < lower || value.Count > upper)
            ValueMisfit($"{Place} takes {Wording.Range(lower, upper)} {((upper ?? lower) == 1 ? "member" : "members")}, but has {value.Count}.");
        if ((type.IsUnique || type.Kind == AggregateKind.Set) && value.Count > 1 && FindRepeat(value) is { HasValue: true } repeat)
            ValueMisfit($"{Place} must not repeat a member, but has {repeat} more than once.");
        if (members is null)
            return;
        _indexes.Add(0);
        for (var index = 0; index < value.Count; index++)
        {
            _indexes[^1] = value.FirstIndex + index;
            if (value[index] is { HasValue: true } member)
                CheckValue(members, member);
        }

        _indexes.RemoveAt(_indexes.Count - 1);
    }

    private void CheckAlternative(SelectType select, in Value value)
    {
        if (value.Type is not NamedType type)
            return;
        if (type is not EntityType && ValueCheck.For(type) is { } own)
            CheckValue(own, value);
        foreach (var nested in select.ConstrainedSelectsAround(type))
        {
            foreach (var rule in nested.WhereRules)
                CheckTypeRule(rule, value);
        }
    }

    private Value FindRepeat(in Value aggregate)
    {
        if (aggregate.Count <= LongestPairwiseScan && aggregate.AggregateType.Element is EntityType && aggregate.Reference is object[] instances)
        {
            for (var later = 1; later < instances.Length; later++)
            {
                for (var earlier = 0; earlier < later; earlier++)
                {
                    if (instances[later] is not null && ReferenceEquals(instances[earlier], instances[later]))
                        return aggregate[later];
                }
            }

            return default;
        }

        // Clearing costs as much as the largest set so far, so a large one gets a table of its own.
        var seen = aggregate.Count <= 1024 ? _seen : new HashSet<Value>(aggregate.Count);
        seen.Clear();
        foreach (var member in aggregate)
        {
            if (member.HasValue && !seen.Add(member))
                return member;
        }

        return default;
    }

    private long? Resolve(in Bound bound)
    {
        if (bound.Compute is null)
            return bound.Constant;
        run.Reset();
        var resolved = bound.For(_instance, run);
        if (run.IsReliable)
            return resolved;
        _unchecked.Add((_attribute.ToString(), run.Obstacle ?? run.ExceededLimit!));
        return null;
    }

    // One finding for each attribute and rule: a list of a million bad indexes is one fault.
    private bool IsReported(string rule)
    {
        for (var index = _findingsBeforeAttribute; index < _findings.Count; index++)
        {
            if (_findings[index].Rule == rule)
                return true;
        }

        return false;
    }

    private void ValueMisfit(string problem)
    {
        if (!IsReported(_attribute.ToString()))
            Misfit(_attribute, problem);
    }
}
