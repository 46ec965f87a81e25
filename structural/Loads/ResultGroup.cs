namespace SchemaGen.Structural;

/// <summary>The results of one analysis.</summary>
public sealed class ResultGroup : StructuralObject
{
    internal ResultGroup(Entity source)
        : base(source)
    {
    }

    /// <summary>The theory, such as <c>FIRST_ORDER_THEORY</c>.</summary>
    public string? Theory => Source.Item("TheoryType");

    /// <summary>The load case or combination that was analysed.</summary>
    public LoadGroup? Load { get; internal init; }

    /// <summary>The support reactions, member forces and displacements.</summary>
    public IReadOnlyList<Activity> Reactions { get; internal init; } = [];

    /// <summary>The total force that the supports put on the structure, in N; null where there is none or it cannot be computed.</summary>
    public Vector3D? SupportResultant => IsComplete && SupportReactions.Any()
        ? SupportReactions.Aggregate((Vector3D?)default(Vector3D), (sum, reaction) => sum + reaction.Resultant)
        : null;

    /// <summary>False where a reaction, or the item of one, could not be read.</summary>
    internal bool IsComplete { get; init; }

    internal IEnumerable<Activity> SupportReactions => Reactions.Where(reaction =>
        reaction.Item is Connection { IsSupported: true } && reaction.Values is not [{ Kind: LoadKind.Displacement or LoadKind.Temperature }, ..]);
}
