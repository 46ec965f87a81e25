using System.ComponentModel;
using System.Runtime.InteropServices;
using SchemaGen.Metadata;
using SchemaGen.Views;

namespace SchemaGen.CompilerServices;

/// <summary>What a view's compiled rules run in, on one thread. This part gives verdicts, and keeps a trace to explain them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ViewRun
{
    private readonly Evaluation _evaluation;
    private readonly Model? _model;
    private Value _instance;
    private RowRule? _rule;
    private string? _obstacleOfVerdict;
    private Miscount _miscount;

    internal ViewRun(Schema schema, Model? model, ViewMemory? memory = null)
    {
        _evaluation = new Evaluation(schema, model);
        (Schema, _model, _memory) = (schema, model, memory);
    }

    /// <summary>The place in the trace at which a group of rules begins.</summary>
    public int Mark => Trace.Count;

    internal Schema Schema { get; }

    internal bool AnyOf { get; init; }

    internal List<RuleVerdict> Trace { get; } = [];

    /// <summary>Why the last verdict was unchecked.</summary>
    internal string Obstacle => _obstacleOfVerdict!;

    /// <summary>Runs a rule. <paramref name="wanted"/> is the verdict that helps the concept, where that is known.</summary>
    public Truth Test(RowRule rule, bool? wanted = true)
    {
        (_rule, _obstacleOfRule, _miscount) = (rule, null, default);
        var isFound = rule.Search(this, _instance);
        var isSure = ExceededLimit is null && (_obstacleOfRule is null || (isFound && rule.IsMonotone));
        var verdict = isSure ? isFound : Skip(ExceededLimit ?? _obstacleOfRule!);
        Trace.Add(new RuleVerdict(rule, verdict, wanted, rule.Template is null ? _miscount : default));
        return verdict;
    }

    /// <summary>Stands for a rule that could not be compiled. The reason continues "unchecked because ...".</summary>
    public Truth Skip(string reason)
    {
        _obstacleOfVerdict ??= reason;
        return Truth.Unchecked;
    }

    /// <summary>Ends a group of rules of which one is enough to give the wanted verdict.</summary>
    public Truth Either(int mark, Truth verdict, bool wanted = true)
    {
        foreach (ref var entry in CollectionsMarshal.AsSpan(Trace)[mark..])
        {
            entry.IsAlternative = true;
            entry.IsExcused |= wanted ? !verdict.IsFalse : !verdict.IsTrue;
        }

        return verdict;
    }

    /// <summary>Ends a concept's plain list of rules, which <see cref="ValidationOptions.AnyOf"/> reads as alternatives.</summary>
    public Truth Table(int mark, Truth all)
    {
        if (!AnyOf)
            return all;
        var any = Truth.False;
        foreach (var entry in CollectionsMarshal.AsSpan(Trace)[mark..])
            any |= entry.Wanted == false ? !entry.Verdict : entry.Verdict;
        return Either(mark, any.IsFalse && _obstacleOfVerdict is not null ? Truth.Unchecked : any);
    }

    /// <summary>Whether a count is within a cardinality.</summary>
    public bool Within(int count, int fewest, int? most, Value owner = default, string attribute = "")
    {
        if (count >= fewest && !(count > most))
            return true;
        _miscount = new Miscount(owner.AsEntity(), attribute, count, fewest, most);
        return false;
    }

    /// <summary>Gives the verdict on one instance. The Unique metric compares it with its <paramref name="peers"/>.</summary>
    internal Truth Judge(RuleTree rules, Entity instance, IReadOnlyList<Entity> peers)
    {
        Trace.Clear();
        (_instance, _peers, _obstacleOfVerdict, _steps) = (Value.Of(instance), peers, null, 0);
        return rules.Run(this);
    }

    /// <summary>Applies one term to a row, for an explanation.</summary>
    internal bool Holds(RowRule rule, Term term, Cell cell, Cell other)
    {
        _rule = rule;
        return term.Holds(this, cell, other);
    }
}
