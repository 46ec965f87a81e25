using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>What few instances need: their other parts, and what a reader kept for writing back.</summary>
internal sealed class Irregularities(Entity[] parts)
{
    /// <summary>All objects of the instance, the whole first.</summary>
    public Entity[] Parts { get; set; } = parts;

    public List<KeptValue> Values { get; } = [];

    /// <summary>Set for an unknown entity, a damaged record, and one with too few or too many values.</summary>
    public KeptRecord? Record { get; set; }

    /// <summary>Whether an attribute was set since the file was read, so that <see cref="Record"/> is out of date.</summary>
    public bool IsEdited { get; private set; }

    /// <summary>Whether kept text may hold instance names, which no field follows.</summary>
    public bool DependsOnFile =>
        Values.Exists(kept => kept.Text.Contains('#')) || (Record is { } record && (Parts[0].EntityType.IsUnknown || (IsEdited ? record.Surplus : record.Text).Contains('#')));

    public KeptValue? Find(AttributeInfo original)
    {
        foreach (var kept in Values)
        {
            if (kept.Attribute == original)
                return kept;
        }

        return null;
    }

    public bool IsUnreadable(AttributeInfo original) => Parts[0].EntityType.IsUnknown || Find(original) is { IsReadable: false };

    public void Forget(AttributeInfo original)
    {
        Values.RemoveAll(kept => kept.Attribute == original);
        if (Record is { } record && !IsEdited)
            Record = record with { References = [.. record.References.Where(reference => record.Surplus.Contains($"#{reference.Target.InstanceId}", StringComparison.Ordinal))] };
        IsEdited = true;
    }
}

/// <summary>An attribute's value as the file had it.</summary>
/// <param name="Attribute">The attribute as first declared.</param>
/// <param name="Text">Part 21 text that is written back in place of the field.</param>
/// <param name="References">The instances that the text names, where the field does not hold them.</param>
/// <param name="Problem">The message of an <c>attribute</c> error; null where another finding covers it, or nothing is wrong.</param>
/// <param name="IsReadable">Whether the field holds the value all the same.</param>
internal sealed record KeptValue(AttributeInfo Attribute, string Text, IReadOnlyList<Entity> References, string? Problem, bool IsReadable = false)
{
    /// <summary>The type that the value names and a partial schema lacks.</summary>
    public string? OutsideType { get; init; }
}

/// <summary>A whole record as the file had it.</summary>
/// <param name="Text">The Part 21 text between <c>=</c> and <c>;</c>.</param>
/// <param name="References">The instances that the text names and no field holds, each with the place of its attribute, or -1.</param>
/// <param name="Surplus">The values past the last attribute, which an edit must not lose.</param>
internal sealed record KeptRecord(string Text, IReadOnlyList<(Entity Target, int Position)> References, string Surplus);
