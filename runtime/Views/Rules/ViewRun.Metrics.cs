using SchemaGen.Views;

namespace SchemaGen.CompilerServices;

// The Unique metric.
public sealed partial class ViewRun
{
    private ViewMemory? _memory;
    private IReadOnlyList<Entity> _peers = [];

    internal ViewMemory Memory => _memory ??= new();

    /// <summary>Whether no other instance under the same root gives a variable this value.</summary>
    internal bool IsUnique(string variable, Value value)
    {
        var census = Memory.Censuses.GetOrAdd((_rule!.Template!, variable, _peers), static (key, run) => new(() => run.TakeCensus(key.Item1, key.Variable, key.Peers)), this).Value;
        if (census.Owners.GetValueOrDefault(value) > 1)
            return false;
        if (census.Obstacle is not null)
            Doubt(census.Obstacle);
        return census.Obstacle is null;
    }

    private Census TakeCensus(Template template, string variable, IReadOnlyList<Entity> peers)
    {
        var run = new ViewRun(Schema, _model);
        var owners = new Dictionary<Value, int>();
        foreach (var peer in peers)
        {
            foreach (var value in run.Rows(template, peer, [variable]).Select(row => row[0].Value).Where(value => value.HasValue).Distinct())
                owners[value] = owners.GetValueOrDefault(value) + 1;
            if (run.ExceededLimit is { } limit)
                run.Doubt(limit);
        }

        return new Census(owners, run._obstacleOfRule);
    }
}
