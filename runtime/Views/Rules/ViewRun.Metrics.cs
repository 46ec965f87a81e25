using SchemaGen.Views;

namespace SchemaGen.CompilerServices;

// What the metrics remember during one validation.
public sealed partial class ViewRun
{
    private readonly Dictionary<(Template, string, IReadOnlyList<Entity>), (Dictionary<Value, int> Owners, string? Obstacle)> _censuses = [];
    private IReadOnlyList<Entity> _peers = [];

    /// <summary>The patterns that ran out of time, and are not tried again.</summary>
    internal HashSet<Pattern> AbandonedPatterns { get; } = [];

    /// <summary>Whether no other instance under the same root gives a variable this value.</summary>
    internal bool IsUnique(string variable, Value value)
    {
        var key = (_rule!.Template!, variable, _peers);
        if (!_censuses.TryGetValue(key, out var census))
            _censuses[key] = census = TakeCensus(_rule.Template!, variable);
        if (census.Owners.GetValueOrDefault(value) > 1)
            return false;
        if (census.Obstacle is not null)
            Doubt(census.Obstacle);
        return census.Obstacle is null;
    }

    private (Dictionary<Value, int>, string?) TakeCensus(Template template, string variable)
    {
        var run = new ViewRun(Schema, _model);
        var owners = new Dictionary<Value, int>();
        foreach (var peer in _peers)
        {
            foreach (var value in run.Rows(template, peer, [variable]).Select(row => row[0].Value).Where(value => value.HasValue).Distinct())
                owners[value] = owners.GetValueOrDefault(value) + 1;
            if (run.ExceededLimit is { } limit)
                run.Doubt(limit);
        }

        return (owners, run._obstacleOfRule);
    }
}
