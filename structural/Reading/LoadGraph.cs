using System.Globalization;

namespace SchemaGen.Structural;

/// <summary>The file's load groups, with what each holds and by what factor.</summary>
internal sealed class LoadGraph
{
    private readonly Dictionary<Entity, Group> _bySource = [];
    private readonly Dictionary<Entity, List<Group>> _holdersOfAction = [];
    private readonly HashSet<Group> _claimed;

    public LoadGraph(Model model, Relations relations)
    {
        Groups = [.. model.All("IfcStructuralLoadGroup").Select(source => _bySource[source] = new Group(source))];
        var cases = Groups.Where(group => group.IsCase).ToList();
        var usesCoefficients = Groups.Any(group => group.Source.Number("Coefficient") is not (null or 0));
        foreach (var group in Groups)
        {
            // AxisVM writes 0 for no coefficient. Around a case, in a file that has others, it is a true zero.
            var coefficient = group.Source.Number("Coefficient");
            group.Coefficient = coefficient is null || (coefficient == 0 && (group.IsCase || group.IsCombination || !usesCoefficients)) ? 1 : coefficient.Value;
            group.IsInDoubt = relations.Grouping.Doubts(group.Source) || group.Source.IsUnreadable("Coefficient");
            foreach (var link in relations.Grouping.From(group.Source))
                Add(group, link);
            if (group is { IsCombination: true, Inner: [], Actions: [] })
                AddFactorsFromProperties(group, cases, relations);
        }

        LoadCycles.Rank(Groups);
        _claimed = [.. Below(Find(model.All("IfcStructuralAnalysisModel").SelectMany(analysisModel => analysisModel.Instances("LoadedBy"))))];
    }

    public IReadOnlyList<Group> Groups { get; }

    /// <summary>These groups and all that they reach, by their numbers.</summary>
    public static List<Group> Below(IEnumerable<Group> groups) => [.. Graph.Spread(groups, group => group.Inner.Select(inner => inner.Load)).OrderBy(group => group.Source.InstanceId)];

    /// <summary>The groups of one model among several: those that it names, and those around them and its actions that no model names.</summary>
    public List<Group> Around(IEnumerable<Entity?> named, IEnumerable<Entity> actions)
    {
        var holders = actions.SelectMany(action => _holdersOfAction.GetValueOrDefault(action) ?? []).Where(IsUnclaimed);
        return Below(Graph.Spread(Below(Find(named)).Concat(holders), group => group.Outer.Where(IsUnclaimed)));
    }

    // AxisVM leaves its combinations empty, and lists a factor for each of the file's cases in properties named 1, 2, 3.
    private static void AddFactorsFromProperties(Group combination, List<Group> cases, Relations relations)
    {
        var set = relations.PropertySets.FirstTo(combination.Source)?.From;
        var properties = set?.Instances("HasProperties") is [var only] && only.Is("IfcComplexProperty") ? only.Instances("HasProperties") : set?.Instances("HasProperties");
        var factors = new Dictionary<int, double>();
        foreach (var property in properties ?? [])
        {
            if (!int.TryParse(property.Text("Name"), CultureInfo.InvariantCulture, out var place) || place < 1 || place > cases.Count || property.NumberOfAnyType("NominalValue") is not { } factor)
                return;
            factors[place - 1] = factor;
        }

        foreach (var (place, factor) in factors.Where(entry => entry.Value != 0))
            combination.Hold(cases[place], factor);
    }

    private bool IsUnclaimed(Group group) => !_claimed.Contains(group);

    private IEnumerable<Group> Find(IEnumerable<Entity?> sources) => sources.OfType<Entity>().Select(_bySource.GetValueOrDefault).OfType<Group>();

    private void Add(Group group, Link link)
    {
        var factor = link.Relationship.GetValue("Factor");
        group.IsInDoubt |= factor.Kind == ValueKind.Unreadable || link.To.EntityType.IsUnknown;
        if (_bySource.TryGetValue(link.To, out var inner))
        {
            group.Hold(inner, factor.AsReal() ?? 1);
        }
        else if (link.To.Is("IfcStructuralAction"))
        {
            group.Actions.Add((link.To, factor.AsReal() ?? 1));
            if (!_holdersOfAction.TryGetValue(link.To, out var holders))
                _holdersOfAction[link.To] = holders = [];
            holders.Add(group);
        }
    }

    /// <summary>One load group, as the whole file has it.</summary>
    internal sealed class Group(Entity source)
    {
        public Entity Source => source;

        public bool IsCombination { get; } = source.Item("PredefinedType") == "LOAD_COMBINATION";

        public bool IsCase { get; } = source.Item("PredefinedType") is var type && (type == "LOAD_CASE" || (type != "LOAD_COMBINATION" && source.Is("IfcStructuralLoadCase")));

        public double Coefficient { get; set; }

        public List<Factored<Group>> Inner { get; } = [];

        public List<Group> Outer { get; } = [];

        public List<(Entity Action, double Factor)> Actions { get; } = [];

        /// <summary>Whether something that it holds, or a factor, could not be read.</summary>
        public bool IsInDoubt { get; set; }

        /// <summary>On a cycle: a group that it holds and that leads back to it.</summary>
        public Group? NextOnCycle { get; set; }

        public bool IsOnCycle => NextOnCycle is not null;

        public int Rank { get; set; } = -1;

        public void Hold(Group inner, double factor)
        {
            Inner.Add(new(inner, factor));
            inner.Outer.Add(this);
        }
    }
}
