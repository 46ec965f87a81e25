namespace SchemaGen.Structural;

/// <summary>Something that is taken a number of times.</summary>
/// <typeparam name="T">An action or a load case.</typeparam>
/// <param name="Load">What is taken.</param>
/// <param name="Factor">The product of the factors at all levels that lead to it, summed over the ways there.</param>
public readonly record struct Factored<T>(T Load, double Factor);

/// <summary>A group of actions or of other groups.</summary>
public class LoadGroup : StructuralObject
{
    internal LoadGroup(Entity source)
        : base(source)
    {
    }

    /// <summary>The action type, such as <c>PERMANENT_G</c>.</summary>
    public string? ActionType => Source.Item("ActionType");

    /// <summary>The action source, such as <c>WIND_W</c>.</summary>
    public string? ActionSource => Source.Item("ActionSource");

    /// <summary>What the group is for, such as a limit state.</summary>
    public string? Purpose => Source.Text("Purpose");

    /// <summary>The group's own factor; 1 where the file gives none.</summary>
    public double Coefficient { get; internal init; }

    /// <summary>
    /// The total force of the actions that the group reaches, without self-weight, in N; null where it cannot be computed.
    /// That of a load case leaves out its own <see cref="Coefficient"/>, which is part of its factor in each combination.
    /// </summary>
    public Vector3D? Resultant => Sum * (this is LoadCase ? 1 : Coefficient) is { IsFinite: true } resultant ? resultant : null;

    /// <summary>Whether self-weight acts with the group.</summary>
    public bool HasSelfWeight { get; internal set; }

    /// <summary>False where the group reaches a cycle, or something that could not be read, so that its factors may be short.</summary>
    public bool IsComplete { get; internal set; }

    internal List<Factored<LoadGroup>> Groups { get; } = [];

    internal List<Factored<Activity>> OwnActions { get; } = [];

    /// <summary>Higher than that of each group that it holds, cycles apart.</summary>
    internal int Rank { get; init; }

    /// <summary>The resultant before the group's own coefficient.</summary>
    internal Vector3D? Sum { get; set; }

    /// <summary>This group and those below it, each with its factor, going no further down than a group that <paramref name="stops"/>.</summary>
    internal IEnumerable<Factored<LoadGroup>> Descend(double ownFactor, Func<LoadGroup, bool> stops)
    {
        var factors = new Dictionary<LoadGroup, double> { [this] = ownFactor };
        var pending = new PriorityQueue<LoadGroup, int>([(this, -Rank)]);
        while (pending.TryDequeue(out var group, out _))
        {
            yield return new(group, factors[group]);
            if (group != this && stops(group))
                continue;
            foreach (var (inner, factor) in group.Groups)
            {
                if (inner.Rank >= group.Rank)
                    continue;
                if (factors.TryAdd(inner, 0))
                    pending.Enqueue(inner, -inner.Rank);
                factors[inner] += factors[group] * factor * inner.Coefficient;
            }
        }
    }

    private protected static Factored<T>[] Merge<T>(IEnumerable<Factored<T>> parts)
        where T : StructuralObject =>
        [.. parts.GroupBy(part => part.Load).Select(same => new Factored<T>(same.Key, same.Sum(part => part.Factor))).OrderBy(part => part.Load.Id)];
}
