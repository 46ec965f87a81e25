using SchemaGen.Validation;

namespace SchemaGen.Views;

/// <summary>Runs one view over one model.</summary>
internal sealed class ViewChecker(ModelView view, IReadOnlyList<ConceptRoot> roots, ValidationContext context)
{
    private const int MostNames = 5;

    private readonly Selections _selections = new(context);

    /// <summary>The last of these to end lists the results, in the view's order.</summary>
    public IEnumerable<Action> Jobs()
    {
        var levels = new Levels(ChooseExchange(), context.Options.Direction);
        var checkers = view.Concepts.GroupBy(concept => concept.Root).ToDictionary(group => group.Key, group => new RootChecker([.. group], _selections, levels, context));
        List<Action> jobs = [CheckOccurrences, .. checkers.Values.SelectMany(checker => checker.Jobs())];
        var pending = jobs.Count;
        return jobs.Select(job => job + (() =>
        {
            if (Interlocked.Decrement(ref pending) == 0)
                List(checkers, levels);
        }));
    }

    private void List(Dictionary<ConceptRoot, RootChecker> checkers, Levels levels)
    {
        var contradicted = new List<string>();
        foreach (var concept in view.Concepts)
        {
            var result = checkers[concept.Root].ResultOf(concept, view);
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

    private void CheckOccurrences()
    {
        foreach (var root in roots.Where(root => root is not { Fewest: 0, Most: null }))
            CheckOccurrences(root);
    }

    private void CheckOccurrences(ConceptRoot root)
    {
        var selection = _selections[root];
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
}
