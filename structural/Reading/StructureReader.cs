namespace SchemaGen.Structural;

/// <summary>Decides which items and loads belong to which analysis model, and has each model read.</summary>
internal sealed class StructureReader(Model model)
{
    private const string AnalysisModelEntity = "IfcStructuralAnalysisModel";

    private readonly FileReaders _file = new(model);
    private readonly HashSet<Entity> _loadsRead = [];

    public StructuralModel Read()
    {
        var sources = model.All(AnalysisModelEntity);
        var (partsOf, wholeOf) = Families(sources);
        var items = sources.Select(source => ItemsOf(partsOf.GetValueOrDefault(source) ?? [source])).ToList();
        _file.AssignedItems.EnsureCapacity(items.Sum(list => list.Count));
        foreach (var list in items)
            _file.AssignedItems.UnionWith(list);

        var models = new Dictionary<Entity, AnalysisModel>();
        for (var index = 0; index < sources.Count; index++)
        {
            var family = partsOf.GetValueOrDefault(sources[index]);
            models[sources[index]] = ReadModel(sources[index], family ?? [sources[index]], items[index], takesAllLoads: family is not null && partsOf.Count == 1);
        }

        foreach (var (part, whole) in wholeOf)
            models[part].PartOf = models[whole];
        return new StructuralModel(model)
        {
            Models = [.. sources.Select(source => models[source])],
            Unassigned = ReadUnassigned(),
            Tolerance = _file.Tolerance,
            Units = _file.Units,
            Relations = _file.Relations,
            LoadGraph = _file.LoadGraph,
        };
    }

    /// <summary>Each whole model with itself and all its partial models, and the reverse.</summary>
    private (Dictionary<Entity, List<Entity>> PartsOf, Dictionary<Entity, Entity> WholeOf) Families(IReadOnlyList<Entity> sources)
    {
        var (partsOf, wholeOf) = (new Dictionary<Entity, List<Entity>>(), new Dictionary<Entity, Entity>());

        // Those that nothing aggregates go first. What is left after them lies on a cycle.
        foreach (var whole in sources.OrderBy(source => _file.Relations.Aggregation.FirstTo(source)?.From.Is(AnalysisModelEntity) == true))
        {
            if (wholeOf.ContainsKey(whole))
                continue;
            partsOf[whole] = WithParts([whole], part => part.Is(AnalysisModelEntity));
            foreach (var part in partsOf[whole].Where(part => !partsOf.ContainsKey(part)))
                wholeOf.TryAdd(part, whole);
        }

        return (partsOf, wholeOf);
    }

    private List<Entity> ItemsOf(List<Entity> family) =>
        WithParts(family.SelectMany(_file.Relations.Grouping.From).Select(link => link.To).Where(ItemReader.IsItem), part => part.Is("IfcStructuralMember") && ItemReader.IsItem(part));

    private List<Entity> WithParts(IEnumerable<Entity> wholes, Func<Entity, bool> isPart) =>
        Graph.Spread(wholes, whole => _file.Relations.Aggregation.From(whole).Select(link => link.To).Where(isPart));

    private AnalysisModel ReadModel(Entity source, List<Entity> family, List<Entity> items, bool takesAllLoads)
    {
        var actions = items.SelectMany(_file.Relations.Activities.From).Select(link => link.To).Where(activity => activity.Is("IfcStructuralAction")).ToList();
        var results = takesAllLoads ? model.All("IfcStructuralResultGroup") : [.. family.SelectMany(part => part.Instances("HasResults")).Distinct()];
        var groups = takesAllLoads
            ? _file.LoadGraph.Groups
            : _file.LoadGraph.Around([.. family.SelectMany(part => part.Instances("LoadedBy")), .. results.Select(result => result.Instance("ResultForLoadGroup"))], actions);
        return Assemble(source, items, actions, groups, results);
    }

    private AnalysisModel? ReadUnassigned()
    {
        var items = model.All("IfcStructuralItem").Where(item => !_file.AssignedItems.Contains(item) && ItemReader.IsItem(item)).ToList();
        var actions = model.All("IfcStructuralAction").Where(action => !_loadsRead.Contains(action)).ToList();
        var results = model.All("IfcStructuralResultGroup").Where(result => !_loadsRead.Contains(result)).ToList();
        var groups = LoadGraph.Below(_file.LoadGraph.Groups.Where(group => !_loadsRead.Contains(group.Source)));
        return items.Count + actions.Count + results.Count + groups.Count == 0 ? null : Assemble(null, items, actions, groups, results);
    }

    private AnalysisModel Assemble(Entity? source, List<Entity> itemSources, List<Entity> actions, IReadOnlyList<LoadGraph.Group> groups, IReadOnlyList<Entity> results)
    {
        var space = new ModelSpace(_file.Placements, source, itemSources);
        var items = new ItemReader(_file, space);
        var own = items.ReadAll(itemSources);
        var loads = new LoadReader(_file, items, new ActivityReader(_file, space));
        var read = new AnalysisModel(source)
        {
            Placement = space.InWorld,
            Plane = _file.Placements.Axes(source?.Instance("OrientationOf2DPlane")),
            Items = own,
            LoadGroups = loads.ReadGroups(groups),
            Actions = loads.ReadActions(actions),
            Results = [.. results.Select(loads.ReadResults)],
            Reached = items.Reached,
        };
        _loadsRead.UnionWith(read.Actions.Concat<StructuralObject>(read.LoadGroups).Concat(read.Results).Select(load => load.Source));
        return read;
    }
}
