namespace SchemaGen.Structural;

/// <summary>Reads the load groups, actions and results of one analysis model.</summary>
internal sealed class LoadReader(FileReaders file, ItemReader items, ActivityReader activities)
{
    private readonly Dictionary<Entity, LoadGroup> _groups = [];
    private readonly Dictionary<Entity, Activity?> _actions = [];

    public List<LoadGroup> ReadGroups(IReadOnlyList<LoadGraph.Group> groups)
    {
        foreach (var group in groups)
            _groups[group.Source] = Create(group);
        foreach (var group in groups.OrderBy(group => group.Rank))
            Fill(_groups[group.Source], group);
        return [.. groups.Select(group => _groups[group.Source])];
    }

    /// <summary>These actions, and those of the groups.</summary>
    public List<Activity> ReadActions(List<Entity> sources)
    {
        foreach (var source in sources)
            ReadAction(source);
        return [.. _actions.Values.OfType<Activity>().OrderBy(action => action.Id)];
    }

    public ResultGroup ReadResults(Entity source)
    {
        var held = file.Relations.Grouping.From(source).Select(link => link.To).Distinct().ToList();
        var reactions = held.Where(reaction => reaction.Is("IfcStructuralReaction")).Select(ReadActivity).OfType<Activity>().ToList();
        return new ResultGroup(source)
        {
            Load = source.Instance("ResultForLoadGroup") is { } load ? _groups.GetValueOrDefault(load) : null,
            Reactions = reactions,
            IsComplete = !file.Relations.Grouping.Doubts(source) && !held.Exists(reaction => reaction.EntityType.IsUnknown)
                && !reactions.Exists(reaction => reaction.Item is null
                    ? file.Relations.Activities.Doubts(reaction.Source) || file.Relations.Activities.InDoubt.Count > 0
                    : reaction.Item is Connection { IsSupported: false, Support.IsPartlyUnreadable: true }),
        };
    }

    private static LoadGroup Create(LoadGraph.Group group) =>
        group.IsCase ? new LoadCase(group.Source) { Coefficient = group.Coefficient, Rank = group.Rank, SelfWeight = Placements.Coordinates(group.Source.GetValue("SelfWeightCoefficients")) }
        : group.IsCombination ? new LoadCombination(group.Source) { Coefficient = group.Coefficient, Rank = group.Rank }
        : new LoadGroup(group.Source) { Coefficient = group.Coefficient, Rank = group.Rank };

    private void Fill(LoadGroup group, LoadGraph.Group found)
    {
        group.IsComplete = !found.IsOnCycle && !found.IsInDoubt && !group.Source.IsUnreadable("SelfWeightCoefficients");
        group.HasSelfWeight = group is LoadCase { SelfWeight.Length: > 0 };
        Vector3D? sum = default(Vector3D);
        foreach (var (held, factor) in found.Inner)
        {
            var inner = _groups[held.Source];
            group.Groups.Add(new(inner, factor));
            group.IsComplete &= inner.IsComplete;
            group.HasSelfWeight |= inner.HasSelfWeight && factor * inner.Coefficient != 0;
            sum += inner.Sum * (factor * inner.Coefficient);
        }

        foreach (var (source, factor) in found.Actions)
        {
            if (ReadAction(source) is not { } action)
                continue;
            group.OwnActions.Add(new(action, factor));
            group.HasSelfWeight |= action.Values is [{ Kind: LoadKind.SelfWeight }];
            sum += action.Resultant * factor;
        }

        group.Sum = group.IsComplete ? sum : null;
    }

    private Activity? ReadAction(Entity source) => _actions.TryGetValue(source, out var action) ? action : _actions[source] = ReadActivity(source);

    /// <summary>Null where the activity is on an item of another model only.</summary>
    private Activity? ReadActivity(Entity source)
    {
        if (file.Relations.Activities.FirstTo(source)?.From is not { } target)
            return activities.Read(source, null);
        return items.Find(target) is { } own ? activities.Read(source, own)
            : file.AssignedItems.Contains(target) ? null
            : activities.Read(source, items.Read(target));
    }
}
