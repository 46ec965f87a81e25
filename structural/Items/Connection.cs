namespace SchemaGen.Structural;

/// <summary>A place where members meet or are supported.</summary>
public abstract class Connection : StructuralItem
{
    private protected Connection(Entity source)
        : base(source)
    {
    }

    /// <summary>How the ground holds the connection, along its <see cref="StructuralItem.Axes"/>.</summary>
    public Restraints? Support { get; internal set; }

    /// <summary>Whether the support is fixed or sprung in any direction.</summary>
    public bool IsSupported => Support is { Holds: true };
}

/// <summary>A point connection.</summary>
public sealed class Node : Connection
{
    internal Node(Entity source)
        : base(source)
    {
    }

    /// <summary>Where it is, in m.</summary>
    public Vector3D? Position => (Shape as Spot)?.Position;
}

/// <summary>A connection along a line, such as the edge of a slab.</summary>
public sealed class CurveConnection : Connection
{
    internal CurveConnection(Entity source)
        : base(source)
    {
    }

    /// <summary>The line.</summary>
    public Curve? Curve => Shape as Curve;
}

/// <summary>A connection over an area, such as the ground under a slab.</summary>
public sealed class SurfaceConnection : Connection
{
    internal SurfaceConnection(Entity source)
        : base(source)
    {
    }

    /// <summary>The area.</summary>
    public Face? Face => Shape as Face;
}
