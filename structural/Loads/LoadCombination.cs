namespace SchemaGen.Structural;

/// <summary>Load cases that act together.</summary>
public sealed class LoadCombination : LoadGroup
{
    private IReadOnlyList<Factored<LoadCase>>? _factors;

    internal LoadCombination(Entity source)
        : base(source)
    {
    }

    /// <summary>The load cases, each with its factor resolved through every level.</summary>
    public IReadOnlyList<Factored<LoadCase>> Factors
    {
        get
        {
            // Inner combinations go first, so that a deep nest is walked once and without recursion.
            if (_factors is null)
            {
                var unresolved = Descend(1, group => group is LoadCase or LoadCombination { _factors: not null }).Select(group => group.Load).OfType<LoadCombination>();
                foreach (var combination in unresolved.Reverse())
                    combination._factors ??= combination.Resolve();
            }

            return _factors!;
        }
    }

    private Factored<LoadCase>[] Resolve()
    {
        var parts = new List<Factored<LoadCase>>();
        foreach (var (group, factor) in Descend(Coefficient, group => group is LoadCase or LoadCombination).Skip(1))
        {
            if (group is LoadCase loadCase)
                parts.Add(new(loadCase, factor));
            else if (group is LoadCombination inner)
                parts.AddRange(inner._factors!.Select(part => part with { Factor = part.Factor / inner.Coefficient * factor }));
        }

        return Merge(parts);
    }
}
