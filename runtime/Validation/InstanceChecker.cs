using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>Checks one instance after another on one thread: its type, its attributes and its WHERE rules.</summary>
internal sealed partial class InstanceChecker(ValidationContext context, Evaluation run)
{
    private const int TriesBeforeGivingUp = 4;

    private readonly List<Finding> _findings = [];
    private readonly List<(string Rule, string Reason)> _unchecked = [];
    private readonly Dictionary<DomainRule, (int Count, string Limit)> _unfinished = [];
    private Entity _instance = null!;
    private bool _isFinished;

    /// <returns>False where a rule passed a limit.</returns>
    public bool Check(Entity instance, CheckPlan plan)
    {
        _findings.Clear();
        _unchecked.Clear();
        (_instance, _isFinished) = (instance, true);
        if (plan.TypeFinding is { } wrongType)
            _findings.Add(wrongType.At(instance));
        var kept = instance.Irregularities;
        if (kept is not null)
            ReportKeptValues(kept);
        foreach (var attribute in plan.Attributes)
            CheckAttribute(attribute);
        foreach (var (declarer, rule) in plan.Rules)
        {
            // The values of a damaged record may have slipped to other places, so no rule can trust them.
            if (kept is { Record: not null, IsEdited: false })
                _unchecked.Add((rule.Name, Obstacles.UnreadableValue));
            else if (Begin(rule) && IsBroken(rule, rule.OnInstance!(kept is null ? instance : instance.PartFor(declarer)!, run)))
                _findings.Add(KnownDefects.Soften(Verdicts.Violation(FindingKind.Where, rule, Explanation.Of(instance, rule.Reads)).At(instance), instance));
        }

        return _isFinished;
    }

    /// <summary>Hands over what the last check found.</summary>
    public void Report()
    {
        foreach (var finding in _findings)
            context.Add(finding);
        foreach (var (rule, reason) in _unchecked)
            context.AddUnchecked(rule, reason);
    }

    private void ReportKeptValues(Irregularities kept)
    {
        foreach (var value in kept.Values)
        {
            if (value.Problem is { } problem)
                Misfit(_instance.EntityType.Layout.Effective(value.Attribute), problem);
            else if (value.OutsideType is { } outside)
                _unchecked.Add((value.Attribute.ToString(), $"the type {outside} is outside the partial schema"));
        }
    }

    private bool Begin(DomainRule rule)
    {
        run.Reset();
        if (_unfinished.Count == 0 || !_unfinished.TryGetValue(rule, out var earlier) || earlier.Count < TriesBeforeGivingUp)
            return true;
        _findings.Add(Verdicts.Unfinished(rule, $"it was given up, since on earlier instances {earlier.Limit}", _instance));
        return _isFinished = false;
    }

    private bool IsBroken(DomainRule rule, Truth verdict) => run.Settle(verdict) is var settled && run.IsReliable ? settled.IsFalse : ReportUnsettled(rule);

    private bool ReportUnsettled(DomainRule rule)
    {
        if (run.ExceededLimit is { } limit)
        {
            _unfinished[rule] = (_unfinished.GetValueOrDefault(rule).Count + 1, limit);
            _isFinished = false;
        }

        return Verdicts.IsSettled(rule, run, _instance, _findings.Add, (name, reason) =>
        {
            if (!_unchecked.Contains((name, reason)))
                _unchecked.Add((name, reason));
        });
    }

    private void Misfit(AttributeInfo attribute, string problem) =>
        _findings.Add(new Finding(Severity.Error, FindingKind.Attribute, attribute.ToString(), problem).At(_instance));
}
