namespace SchemaGen.Structural;

/// <summary>A single point as a shape.</summary>
internal sealed class Spot(Vector3D position) : Shape
{
    public Vector3D Position => position;

    public override IReadOnlyList<Vector3D> Points => [position];

    internal override double DistanceTo(Vector3D point) => position.DistanceTo(point);
}
