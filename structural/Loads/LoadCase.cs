namespace SchemaGen.Structural;

/// <summary>The actions from one source.</summary>
public sealed class LoadCase : LoadGroup
{
    internal LoadCase(Entity source)
        : base(source)
    {
    }

    /// <summary>The multiples of the structure's weight that act along the model's axes, where the file states them.</summary>
    public Vector3D? SelfWeight { get; internal init; }

    /// <summary>The actions, through any groups between.</summary>
    public IReadOnlyList<Factored<Activity>> Actions => field ??= Merge(
        Descend(1, _ => false).SelectMany(group => group.Load.OwnActions.Select(action => action with { Factor = action.Factor * group.Factor })));
}
