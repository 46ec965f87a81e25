namespace SchemaGen.Structural;

/// <summary>An item that carries load.</summary>
public abstract class Member : StructuralItem
{
    private protected Member(Entity source)
        : base(source)
    {
    }

    /// <summary>The predefined type, such as <c>RIGID_JOINED_MEMBER</c> or <c>SHELL</c>.</summary>
    public string? Type => Source.Item("PredefinedType");

    /// <summary>The material: of several layers, that of the thickest.</summary>
    public Material? Material { get; internal set; }

    /// <summary>The varying member that this one is a part of.</summary>
    public Member? PartOf { get; internal set; }

    internal bool HasParts { get; set; }

    /// <summary>Whether it is joined to something that is no known connection.</summary>
    internal bool HasUnreadJoint { get; set; }
}

/// <summary>A beam, column, truss or cable.</summary>
public sealed class CurveMember : Member
{
    internal CurveMember(Entity source)
        : base(source)
    {
    }

    /// <summary>The reference line.</summary>
    public Curve? Curve => Shape as Curve;

    /// <summary>The length of the reference line, in m.</summary>
    public double? Length => Curve?.Length;

    /// <summary>The cross section.</summary>
    public Section? Section { get; internal set; }

    /// <summary>The cross section at the end of a tapered member.</summary>
    public Section? EndSection { get; internal set; }

    /// <summary>The point of the section that lies on the reference line, as IFC numbers them.</summary>
    public int? CardinalPoint { get; internal set; }

    /// <summary>The nodes that the member is joined to, from its start to its end.</summary>
    public IReadOnlyList<Node> Nodes => field ??=
    [
        .. Joints.Select(joint => joint.Connection).OfType<Node>().Distinct()
            .OrderBy(node => node.Position is { } position ? Curve?.StationOf(position) ?? 0 : double.MaxValue),
    ];
}

/// <summary>A slab, wall or shell.</summary>
public sealed class SurfaceMember : Member
{
    internal SurfaceMember(Entity source)
        : base(source)
    {
    }

    /// <summary>The reference surface.</summary>
    public Face? Face => Shape as Face;

    /// <summary>The area without the openings, in m².</summary>
    public double? Area => Face?.Area;

    /// <summary>The stated thickness, or else the sum of the layers, in m.</summary>
    public double? Thickness { get; internal set; }
}
