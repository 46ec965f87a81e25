namespace SchemaGen.Structural;

/// <summary>A coordinate system, given in the one around it.</summary>
/// <param name="Origin">Where it lies.</param>
/// <param name="X">Its first axis.</param>
/// <param name="Y">Its second axis.</param>
/// <param name="Z">Its third axis.</param>
public sealed record Frame(Vector3D Origin, Vector3D X, Vector3D Y, Vector3D Z)
{
    // The sine of the angle below which two directions are parallel.
    private const double Parallel = 1e-6;

    /// <summary>The surrounding system itself.</summary>
    public static Frame Identity { get; } = new(default, Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ);

    /// <summary>A local point in the surrounding system.</summary>
    public Vector3D PointToOuter(Vector3D point) => Origin + VectorToOuter(point);

    /// <summary>A local direction or load in the surrounding system.</summary>
    public Vector3D VectorToOuter(Vector3D vector) => X * vector.X + Y * vector.Y + Z * vector.Z;

    /// <summary>A point of the surrounding system in this one.</summary>
    public Vector3D PointToLocal(Vector3D point) => VectorToLocal(point - Origin);

    /// <summary>A direction or load of the surrounding system in this one.</summary>
    public Vector3D VectorToLocal(Vector3D vector) => new(vector.Dot(X), vector.Dot(Y), vector.Dot(Z));

    /// <summary>The system with the unit vector <paramref name="z"/>, and its X as near to <paramref name="towardsX"/> as can be.</summary>
    internal static Frame WithZ(Vector3D origin, Vector3D z, Vector3D? towardsX = null)
    {
        var x = Perpendicular(towardsX, z) ?? Perpendicular(Vector3D.UnitX, z) ?? Perpendicular(Vector3D.UnitY, z) ?? Vector3D.UnitX;
        return new(origin, x, z.Cross(x), z);
    }

    /// <summary>The axes of a member that runs along the unit vector <paramref name="x"/>; null where <paramref name="towardsZ"/> does too.</summary>
    internal static Frame? Along(Vector3D origin, Vector3D x, Vector3D towardsZ) =>
        Perpendicular(towardsZ, x) is { } z ? new(origin, x, z.Cross(x), z) : null;

    /// <summary>A system given in this one, in the surrounding system.</summary>
    internal Frame ToOuter(Frame inner) => new(PointToOuter(inner.Origin), VectorToOuter(inner.X), VectorToOuter(inner.Y), VectorToOuter(inner.Z));

    /// <summary>A system given in the surrounding one, in this system.</summary>
    internal Frame ToLocal(Frame other) => new(PointToLocal(other.Origin), VectorToLocal(other.X), VectorToLocal(other.Y), VectorToLocal(other.Z));

    private static Vector3D? Perpendicular(Vector3D? vector, Vector3D unit) =>
        vector?.Normalized()?.Across(unit) is { Length: > Parallel } across ? across.Normalized() : null;
}
