namespace SchemaGen.Structural;

/// <summary>The geometry of an item or of a load.</summary>
public abstract class Shape
{
    private protected Shape()
    {
    }

    /// <summary>Its corners, with points along its curves close enough to draw it by.</summary>
    public abstract IReadOnlyList<Vector3D> Points { get; }

    /// <summary>How far a point is from it.</summary>
    internal abstract double DistanceTo(Vector3D point);
}
