namespace SchemaGen.Structural;

/// <summary>A material, with the values that the file states.</summary>
public sealed class Material : StructuralObject
{
    internal Material(Entity source)
        : base(source)
    {
    }

    /// <summary>The modulus of elasticity, in Pa.</summary>
    public double? YoungModulus { get; internal init; }

    /// <summary>The shear modulus, in Pa.</summary>
    public double? ShearModulus { get; internal init; }

    /// <summary>Poisson's ratio.</summary>
    public double? PoissonRatio { get; internal init; }

    /// <summary>The density, in kg/m³.</summary>
    public double? Density { get; internal init; }

    /// <summary>The coefficient of thermal expansion, in 1/K.</summary>
    public double? ThermalExpansion { get; internal init; }

    /// <summary>The yield stress, in Pa.</summary>
    public double? YieldStress { get; internal init; }

    /// <summary>The compressive strength, in Pa.</summary>
    public double? CompressiveStrength { get; internal init; }
}
