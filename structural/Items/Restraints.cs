namespace SchemaGen.Structural;

/// <summary>How one direction is held.</summary>
public enum RestraintKind
{
    /// <summary>The file does not say.</summary>
    Unknown,

    /// <summary>It moves freely.</summary>
    Free,

    /// <summary>It is held by a spring.</summary>
    Spring,

    /// <summary>It is held rigidly.</summary>
    Fixed,
}

/// <summary>How one direction is held.</summary>
/// <param name="Kind">Whether it is free, sprung or fixed.</param>
/// <param name="Stiffness">A spring's stiffness in N/m or N·m/rad: per metre along a curve, and per square metre on a surface.</param>
public readonly record struct Restraint(RestraintKind Kind, double? Stiffness = null)
{
    /// <summary>Whether it is fixed or sprung.</summary>
    public bool Holds => Kind is RestraintKind.Spring or RestraintKind.Fixed;
}

/// <summary>How the six directions of a support or a joint are held.</summary>
/// <param name="X">Movement along x.</param>
/// <param name="Y">Movement along y.</param>
/// <param name="Z">Movement along z.</param>
/// <param name="RotationX">Rotation about x.</param>
/// <param name="RotationY">Rotation about y.</param>
/// <param name="RotationZ">Rotation about z.</param>
public sealed record Restraints(Restraint X, Restraint Y, Restraint Z, Restraint RotationX, Restraint RotationY, Restraint RotationZ)
{
    /// <summary>Whether any direction is fixed or sprung.</summary>
    public bool Holds => X.Holds || Y.Holds || Z.Holds || RotationX.Holds || RotationY.Holds || RotationZ.Holds;

    internal bool IsPartlyUnreadable { get; init; }
}
