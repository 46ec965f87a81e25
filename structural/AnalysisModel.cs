namespace SchemaGen.Structural;

/// <summary>One analysis model with its partial models, in its own coordinate system.</summary>
public sealed class AnalysisModel
{
    internal AnalysisModel(Entity? source) => Source = source;

    /// <summary>The instance; null for <see cref="StructuralModel.Unassigned"/>.</summary>
    public Entity? Source { get; }

    /// <summary>The instance's number.</summary>
    public long? Id => Source?.InstanceId;

    /// <summary>The instance's name.</summary>
    public string? Name => Source?.Text("Name");

    /// <summary>The predefined type, such as <c>LOADING_3D</c>.</summary>
    public string? Type => Source?.Item("PredefinedType");

    /// <summary>For a partial model, the whole model, which lists its items too.</summary>
    public AnalysisModel? PartOf { get; internal set; }

    /// <summary>Where the model's coordinate system lies in the file's world; null where its placement cannot be read.</summary>
    public Frame? Placement { get; internal init; }

    /// <summary>The plane of a 2D model, as the XY plane of a frame.</summary>
    public Frame? Plane { get; internal init; }

    /// <summary>All members and connections, in the order in which the file groups them.</summary>
    public IReadOnlyList<StructuralItem> Items { get; internal init; } = [];

    /// <summary>The point connections.</summary>
    public IReadOnlyList<Node> Nodes => field ??= [.. Items.OfType<Node>()];

    /// <summary>The curve connections.</summary>
    public IReadOnlyList<CurveConnection> CurveConnections => field ??= [.. Items.OfType<CurveConnection>()];

    /// <summary>The surface connections.</summary>
    public IReadOnlyList<SurfaceConnection> SurfaceConnections => field ??= [.. Items.OfType<SurfaceConnection>()];

    /// <summary>The beams, columns, trusses and cables.</summary>
    public IReadOnlyList<CurveMember> CurveMembers => field ??= [.. Items.OfType<CurveMember>()];

    /// <summary>The slabs, walls and shells.</summary>
    public IReadOnlyList<SurfaceMember> SurfaceMembers => field ??= [.. Items.OfType<SurfaceMember>()];

    /// <summary>The sections that the members use.</summary>
    public IReadOnlyList<Section> Sections => field ??= [.. CurveMembers.SelectMany(member => new[] { member.Section, member.EndSection }).OfType<Section>().Distinct()];

    /// <summary>The materials that the members use.</summary>
    public IReadOnlyList<Material> Materials => field ??= [.. Items.OfType<Member>().Select(member => member.Material).OfType<Material>().Distinct()];

    /// <summary>The actions on the items, and those of the load cases that are applied to no model's item.</summary>
    public IReadOnlyList<Activity> Actions { get; internal init; } = [];

    /// <summary>The load cases.</summary>
    public IReadOnlyList<LoadCase> LoadCases => field ??= [.. LoadGroups.OfType<LoadCase>()];

    /// <summary>The load combinations.</summary>
    public IReadOnlyList<LoadCombination> Combinations => field ??= [.. LoadGroups.OfType<LoadCombination>()];

    /// <summary>All load groups: the cases, the combinations, and the levels between and below them.</summary>
    public IReadOnlyList<LoadGroup> LoadGroups { get; internal init; } = [];

    /// <summary>The results of analyses.</summary>
    public IReadOnlyList<ResultGroup> Results { get; internal init; } = [];

    /// <summary>The items, and after them those outside the model that are joined to one or loaded with it.</summary>
    internal IReadOnlyList<StructuralItem> Reached { get; init; } = [];
}
