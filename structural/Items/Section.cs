namespace SchemaGen.Structural;

/// <summary>A cross section, with the values that the file states.</summary>
public sealed class Section : StructuralObject
{
    internal Section(Entity source)
        : base(source)
    {
    }

    /// <inheritdoc/>
    public override string? Name => Source.Text("ProfileName") ?? Profile?.Text("ProfileName");

    /// <summary>The profile definition, whose entity tells the shape.</summary>
    public Entity? Profile { get; internal init; }

    /// <summary>The lengths in m and angles in rad of a parameterised profile, by the names of its attributes.</summary>
    public IReadOnlyList<KeyValuePair<string, double>> Dimensions { get; internal init; } = [];

    /// <summary>The area, in m².</summary>
    public double? Area { get; internal init; }

    /// <summary>The second moment of area about the local y axis, in m⁴.</summary>
    public double? InertiaY { get; internal init; }

    /// <summary>The second moment of area about the local z axis, in m⁴.</summary>
    public double? InertiaZ { get; internal init; }

    /// <summary>The torsion constant, in m⁴.</summary>
    public double? TorsionConstant { get; internal init; }
}
