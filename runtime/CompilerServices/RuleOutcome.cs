using System.ComponentModel;
using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen.CompilerServices;

/// <summary>Takes the verdicts of a global rule's clauses, in their order.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleOutcome
{
    private const long StepsPerInstance = 1000;

    // Published rules compare every instance of one entity with every instance of another.
    private const long StepsPerPair = 4;
    private const long MostStepsForPairs = 400_000_000;

    private readonly GlobalRule _rule;
    private readonly ValidationContext _context;
    private readonly Evaluation _run;
    private readonly List<(string Name, Value Instances)> _populations = [];
    private string? _obstacleOfStatements;
    private int _next;

    private RuleOutcome(GlobalRule rule, ValidationContext context)
    {
        _rule = rule;
        _context = context;
        long count = context.Model.Instances.Count;
        _run = new Evaluation(context.Model.Schema, context.Model)
        {
            StepLimit = Evaluation.MostSteps + Math.Max(StepsPerInstance * count, Math.Min(count * count, MostStepsForPairs / StepsPerPair) * StepsPerPair),
        };
    }

    /// <summary>Checks a clause that speaks of whole populations, given by their entities' numbers.</summary>
    public void Check(Func<Truth> clause, params int[] populations)
    {
        var rule = Begin();
        var verdict = _run.Settle(clause());
        _run.Resume(_run.Obstacle ?? _obstacleOfStatements);
        if (!IsSettled(rule, null) || !verdict.IsFalse)
            return;
        foreach (var entity in populations)
            _populations.Add((_context.Model.Schema.TypeNames[entity], _run.Extent(entity)));
        _context.Add(Verdicts.Violation(FindingKind.Rule, rule, Explanation.OfPopulations(_populations)));
        _populations.Clear();
    }

    /// <summary>Checks <c>SIZEOF(QUERY(x &lt;* source | offends)) = 0</c>, and reports each offender.</summary>
    public void Forbid(Func<Value> source, Func<Value, Evaluation, Truth> offends)
    {
        var rule = Begin();
        var candidates = source();

        // A population that lacks unknown instances still holds true offenders; any other doubt taints them all.
        var doubt = _obstacleOfStatements ?? ((candidates.Reference is Entity[]) ? null : _run.Obstacle);
        _run.Resume(_run.Obstacle ?? _obstacleOfStatements);
        if (!IsSettled(rule, null) && (doubt is not null || _run.ExceededLimit is not null))
            return;
        foreach (var candidate in candidates)
        {
            _run.Resume(null);
            var verdict = _run.Settle(offends(candidate, _run));
            if (IsSettled(rule, candidate.AsEntity()) && verdict.IsTrue)
                _context.Add(Offence(rule, candidate));
            if (_run.ExceededLimit is not null)
                return;
        }
    }

    internal static void Evaluate(GlobalRule rule, ValidationContext context)
    {
        context.Options.CancellationToken.ThrowIfCancellationRequested();
        var outcome = new RuleOutcome(rule, context);
        rule.Body(outcome._run, outcome);
    }

    private static Finding Offence(DomainRule rule, Value offender) => offender.AsEntity() is { OwningModel: not null } instance
        ? Verdicts.Violation(FindingKind.Rule, rule, Explanation.Of(instance, rule.Reads)).At(instance)
        : Verdicts.Violation(FindingKind.Rule, rule, $"{ValueText.Typed(offender)} is not allowed.");

    private bool IsSettled(DomainRule rule, Entity? instance) =>
        _run.IsReliable || Verdicts.IsSettled(rule, _run, instance, _context.Add, (name, reason) => _context.AddUnchecked(name, reason));

    private DomainRule Begin()
    {
        if (_next == 0)
            _obstacleOfStatements = _run.Obstacle;
        _run.Resume(null);
        return _rule.Clauses[_next++];
    }
}
