namespace SchemaGen.Structural;

/// <summary>A point, a direction, or the three components of a load.</summary>
/// <param name="X">The first component.</param>
/// <param name="Y">The second component.</param>
/// <param name="Z">The third component.</param>
public readonly record struct Vector3D(double X, double Y, double Z)
{
    /// <summary>The Euclidean length.</summary>
    public double Length => Math.Sqrt(Dot(this));

    internal static Vector3D UnitX => new(1, 0, 0);

    internal static Vector3D UnitY => new(0, 1, 0);

    internal static Vector3D UnitZ => new(0, 0, 1);

    internal bool IsFinite => double.IsFinite(Dot(this));

    /// <summary>The sum.</summary>
    public static Vector3D operator +(Vector3D left, Vector3D right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    /// <summary>The difference.</summary>
    public static Vector3D operator -(Vector3D left, Vector3D right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>The opposite.</summary>
    public static Vector3D operator -(Vector3D vector) => default(Vector3D) - vector;

    /// <summary>The multiple.</summary>
    public static Vector3D operator *(Vector3D vector, double factor) => new(vector.X * factor, vector.Y * factor, vector.Z * factor);

    /// <summary>The fraction.</summary>
    public static Vector3D operator /(Vector3D vector, double divisor) => new(vector.X / divisor, vector.Y / divisor, vector.Z / divisor);

    /// <summary>The scalar product.</summary>
    public double Dot(Vector3D other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The vector product.</summary>
    public Vector3D Cross(Vector3D other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>The distance between two points.</summary>
    public double DistanceTo(Vector3D other) => (this - other).Length;

    /// <summary>The components to six digits, as in <c>(0, 0, 4.5)</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"({X + 0.0:G6}, {Y + 0.0:G6}, {Z + 0.0:G6})");

    /// <summary>The same direction with length 1; null where there is no direction.</summary>
    internal Vector3D? Normalized() => Length is > 0 and < double.PositiveInfinity and var length ? this / length : null;

    /// <summary>The part at right angles to a unit vector.</summary>
    internal Vector3D Across(Vector3D unit) => this - unit * Dot(unit);
}
