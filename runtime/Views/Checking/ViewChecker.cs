using System.Collections.Concurrent;
using SchemaGen.CompilerServices;
using SchemaGen.Validation;

namespace SchemaGen.Views;

/// <summary>Runs one view over one model.</summary>
internal sealed class ViewChecker(ModelView view, IReadOnlyList<ConceptRoot> roots, ValidationContext context)
{
    private const int MostNames = 5;

    private readonly ConcurrentDictionary<ConceptRoot, Lazy<Selection>> _selections = [];

    /// <summary>A job for each concept. The last to end lists the results, in the view's order.</summary>
    public IEnumerable<Action> Jobs()
    {
        var levels = new Levels(ChooseExchange(), context.Options.Direction);
        var results = new ConceptResult[view.Concepts.Count];
        var pending = results.Length;
        return
        [
            .. roots.Where(root => root is not { Fewest: 0, Most: null }).Select(root => (Action)(() => CheckOccurrences(root))),
            .. view.Concepts.Select((concept, index) => (Action)(() =>
            {
                results[index] = Check(concept, levels);
                if (Interlocked.Decrement(ref pending) == 0)
                    List(results, levels);
            })),
        ];
    }

    private void List(ConceptResult[] results, Levels levels)
    {
        var contradicted = new List<string>();
        for (var index = 0; index < results.Length; index++)
        {
            var (concept, result) = (view.Concepts[index], results[index]);
            context.Add(result);
            if (levels.Contradict(concept.Requirements) && result.Met.Count + result.Unmet.Count > 0)
                contradicted.Add(concept.RuleName);
        }

        if (contradicted.Count > 0)
        {
            Warn("ContradictoryExchanges", $"The requirements of {view.Name} contradict each other on {Wording.Some([.. contradicted.Distinct()], MostNames)}, "
                + $"so these gave no findings. Choose an exchange (--exchange) or a direction. {ExchangeList()}");
        }
    }

    private ViewExchange? ChooseExchange()
    {
        if (context.Options.Exchange is not { } name)
            return view.DefaultExchange;
        var exchange = view.FindExchange(name);
        if (exchange is null)
            Warn("UnknownExchange", $"{view.Name} has no exchange '{name}', so its default levels apply. {ExchangeList()}");
        return exchange ?? view.DefaultExchange;
    }

    private string ExchangeList() =>
        view.Exchanges.Count == 0 ? "It names no exchanges." : $"Its exchanges: {string.Join(", ", view.Exchanges.Select(exchange => exchange.Name))}.";

    private void Warn(string rule, string message) => context.Add(new Finding(Severity.Warning, FindingKind.Concept, rule, message));

    private ViewRun NewRun() => new(view.Schema, context.Model) { AnyOf = context.Options.AnyOf };

    private Selection Select(ConceptRoot root) => _selections.GetOrAdd(root, static (root, checker) => checker.SelectLater(root), this).Value;

    private Lazy<Selection> SelectLater(ConceptRoot root) => new(() => new Selection(root, context.Model, NewRun(), context.Options.CancellationToken));

    private void CheckOccurrences(ConceptRoot root)
    {
        var selection = Select(root);
        var certain = selection.Instances.Count - selection.Doubtful;
        var mayBeMore = view.Schema.IsPartial && root.Type?.IsOpen != false && context.Model.EntityTypes.Any(type => type.IsUnknown);
        var possible = mayBeMore ? int.MaxValue : selection.Instances.Count;
        if (certain > root.Most || possible < root.Fewest)
        {
            var found = $"The model has {Wording.Count(certain, "applicable instance")} of {root.EntityName}, expected {Wording.Range(root.Fewest, root.Most)}.";
            context.Add(new Finding(Severity.Error, FindingKind.Concept, root.Name, found));
        }
        else if (certain < root.Fewest || possible > root.Most)
        {
            context.AddUnchecked(root.Name, "its applicable instances could not be counted", selection.Doubtful);
        }
    }

    private ConceptResult Check(ViewConcept concept, Levels levels)
    {
        var run = NewRun();
        var reporter = new ConceptReporter(concept, levels, context, run);
        var selection = Select(concept.Root);

        // What has no entity has no instances to be unchecked on, and would pass unnoticed.
        if (concept.Root.Type is null && (!view.Schema.IsPartial || concept.Entity.Length == 0))
            reporter.Unchecked(concept.Obstacle, instances: 0);
        var outcomes = new Outcome[selection.Instances.Count];
        for (var index = 0; index < outcomes.Length; index++)
        {
            var instance = selection.Instances[index];
            context.Options.CancellationToken.ThrowIfCancellationRequested();
            var doubt = selection.DoubtAbout(instance);
            if (IsOverridden(concept, instance, ref doubt))
                continue;
            if (concept.Rules is null || doubt is not null)
            {
                outcomes[index] = Outcome.Unchecked;
                reporter.Unchecked(concept.Rules is null ? concept.Obstacle : doubt);
                continue;
            }

            var verdict = run.Judge(concept.Rules.Value, instance, selection.Instances);
            outcomes[index] = verdict.IsTrue ? Outcome.Met : verdict.IsFalse ? Outcome.Unmet : Outcome.Unchecked;
            reporter.Report(instance, verdict);
        }

        return new ConceptResult
        {
            View = view.Name,
            Uuid = concept.Uuid,
            Code = concept.Code,
            Name = concept.Name,
            Entity = concept.Entity,
            Requirement = levels.Of(concept.Requirements) is { } level ? Levels.Spell(level) : null,
            IsChecked = concept.IsChecked,
            Met = selection.IdsWith(outcomes, Outcome.Met),
            Unmet = selection.IdsWith(outcomes, Outcome.Unmet),
            Unchecked = selection.IdsWith(outcomes, Outcome.Unchecked),
        };
    }

    private bool IsOverridden(ViewConcept concept, Entity instance, ref string? doubt)
    {
        foreach (var root in concept.ReplacedUnder)
        {
            if (!root.Covers(instance.EntityType) || Select(root) is var others && !others.Contains(instance))
                continue;
            if (others.DoubtAbout(instance) is not { } reason)
                return true;
            doubt ??= reason;
        }

        return false;
    }
}
