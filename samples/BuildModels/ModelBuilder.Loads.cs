using SchemaGen.Structural;

namespace BuildModels;

// All loads are in global coordinates, per true length or area.
internal sealed partial class ModelBuilder
{
    private const IfcGlobalOrLocalEnum Global = IfcGlobalOrLocalEnum.GLOBAL_COORDS;
    private const IfcProjectedOrTrueLengthEnum TrueLength = IfcProjectedOrTrueLengthEnum.TRUE_LENGTH;

    public IfcStructuralPointAction PointLoad(string name, IfcStructuralItem item, IfcStructuralLoadSingleForce force) =>
        Apply(item, new IfcStructuralPointAction { GlobalId = NewId(), Name = name, AppliedLoad = force, GlobalOrLocal = Global });

    public IfcStructuralCurveAction LineLoad(string name, IfcStructuralItem item, IfcStructuralCurveActivityTypeEnum distribution, IfcStructuralLoad load) =>
        Apply(item, new IfcStructuralCurveAction
        {
            GlobalId = NewId(),
            Name = name,
            AppliedLoad = load,
            GlobalOrLocal = Global,
            ProjectedOrTrue = TrueLength,
            PredefinedType = distribution,
        });

    public IfcStructuralSurfaceAction AreaLoad(string name, IfcStructuralItem item, IfcStructuralSurfaceActivityTypeEnum distribution, IfcStructuralLoad load) =>
        Apply(item, new IfcStructuralSurfaceAction
        {
            GlobalId = NewId(),
            Name = name,
            AppliedLoad = load,
            GlobalOrLocal = Global,
            ProjectedOrTrue = TrueLength,
            PredefinedType = distribution,
        });

    public IfcStructuralPointReaction Reaction(IfcStructuralPointConnection node, IfcStructuralLoadStatic result) =>
        Apply(node, new IfcStructuralPointReaction { GlobalId = NewId(), AppliedLoad = result, GlobalOrLocal = Global });

    public IfcStructuralLoadCase Case(string name, IfcActionTypeEnum type, IfcActionSourceTypeEnum source, params IfcStructuralAction[] actions)
    {
        var loadCase = new IfcStructuralLoadCase
        {
            GlobalId = NewId(),
            Name = name,
            PredefinedType = IfcLoadGroupTypeEnum.LOAD_CASE,
            ActionType = type,
            ActionSource = source,
        };
        Group(loadCase, actions);
        Analysis.LoadedBy = [.. Analysis.LoadedBy ?? [], loadCase];
        return loadCase;
    }

    public void Combine(string name, params (double Factor, IfcStructuralLoadCase Case)[] terms)
    {
        var combination = new IfcStructuralLoadGroup
        {
            GlobalId = NewId(),
            Name = name,
            PredefinedType = IfcLoadGroupTypeEnum.LOAD_COMBINATION,
            ActionType = IfcActionTypeEnum.NOTDEFINED,
            ActionSource = IfcActionSourceTypeEnum.NOTDEFINED,
        };
        foreach (var (factor, loadCase) in terms)
            Model.Add(new IfcRelAssignsToGroupByFactor { GlobalId = NewId(), RelatingGroup = combination, RelatedObjects = [loadCase], Factor = factor });
        Analysis.LoadedBy = [.. Analysis.LoadedBy ?? [], combination];
    }

    public void Results(IfcStructuralLoadCase loadCase, params IfcStructuralReaction[] reactions)
    {
        var results = new IfcStructuralResultGroup
        {
            GlobalId = NewId(),
            Name = loadCase.Name,
            TheoryType = IfcAnalysisTheoryTypeEnum.FIRST_ORDER_THEORY,
            ResultForLoadGroup = loadCase,
            IsLinear = true,
        };
        Group(results, reactions);
        Analysis.HasResults = [.. Analysis.HasResults ?? [], results];
    }

    private T Apply<T>(IfcStructuralItem item, T activity)
        where T : IfcStructuralActivity
    {
        Model.Add(new IfcRelConnectsStructuralActivity { GlobalId = NewId(), RelatingElement = item, RelatedStructuralActivity = activity });
        return activity;
    }
}
