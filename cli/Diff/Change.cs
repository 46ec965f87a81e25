namespace SchemaGen.Cli.Diff;

internal enum ChangeKind
{
    Added,
    Removed,
    Changed,
}

/// <summary>One difference within a declaration.</summary>
/// <param name="Kind">Whether the part came, went or changed.</param>
/// <param name="Part">What sort of part: attribute, inverse, rule, item, supertype and so on.</param>
/// <param name="Name">The part's name; empty where the declaration has only one such part.</param>
/// <param name="Old">What it was.</param>
/// <param name="New">What it is.</param>
internal sealed record Change(ChangeKind Kind, string Part, string Name, string? Old, string? New)
{
    /// <summary>The supertype that it is inherited from.</summary>
    public string? InheritedFrom { get; init; }

    /// <summary>The difference in a few words, where old and new do not say it well.</summary>
    public string? Summary { get; init; }

    public string Message => $"{Part}{(Name.Length == 0 ? "" : $" {Name}")} {Summary ?? PlainSummary}";

    private string PlainSummary => Kind switch
    {
        ChangeKind.Added => New is null ? "was added" : $"was added: {New}",
        ChangeKind.Removed => "was removed",
        _ => $"changed from {Old} to {New}",
    };
}

/// <summary>A declaration that was added, removed, or changed in the ways listed.</summary>
/// <param name="Sort">entity, type, enumeration, select, function, procedure, constant or rule.</param>
/// <param name="Name">Its name, as the newer schema spells it.</param>
/// <param name="Kind">What became of it.</param>
/// <param name="Changes">For a changed one, the differences.</param>
internal sealed record DeclarationChange(string Sort, string Name, ChangeKind Kind, IReadOnlyList<Change> Changes);
