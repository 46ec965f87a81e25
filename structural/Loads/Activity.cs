namespace SchemaGen.Structural;

/// <summary>How the values of an <see cref="Activity"/> are spread over its shape.</summary>
public enum Distribution
{
    /// <summary>The file does not say, or spreads them in a way of its own.</summary>
    Unknown,

    /// <summary>Each value acts at one point.</summary>
    Discrete,

    /// <summary>One value holds everywhere.</summary>
    Constant,

    /// <summary>The values vary linearly between their locations: along a curve, or as the plane through three on a face.</summary>
    Linear,

    /// <summary>Half a sine wave, with the one value in the middle.</summary>
    Sine,

    /// <summary>A parabola, with the one value in the middle.</summary>
    Parabola,
}

/// <summary>An action or a reaction.</summary>
public sealed class Activity : StructuralObject
{
    internal Activity(Entity source)
        : base(source)
    {
    }

    /// <summary>The member or connection that it is applied to.</summary>
    public StructuralItem? Item { get; internal init; }

    /// <summary>Where it acts: its own geometry, or else its item's.</summary>
    public Shape? Shape { get; internal init; }

    /// <summary>Whether the values follow the item's axes, not the model's.</summary>
    public bool IsLocal { get; internal init; }

    /// <summary>Whether the values are per length or area as seen along the load.</summary>
    public bool IsProjected { get; internal init; }

    /// <summary>How the values are spread.</summary>
    public Distribution Distribution { get; internal init; }

    /// <summary>The values.</summary>
    public IReadOnlyList<LoadValue> Values { get; internal init; } = [];

    /// <summary>The total force along the model's axes, in N; null where it cannot be computed.</summary>
    public Vector3D? Resultant { get; internal set; }

    /// <summary>The forces at enough places to draw them, about <paramref name="spacing"/> metres apart.</summary>
    public IEnumerable<ForceSample> SampleForces(double spacing) => ForceField.Of(this)?.Sample(spacing) ?? [];
}
