namespace SchemaGen.Structural;

/// <summary>The tie between one member and one connection.</summary>
public sealed class Joint : StructuralObject
{
    internal Joint(Entity source, Member member, Connection connection)
        : base(source) => (Member, Connection) = (member, connection);

    /// <summary>The member.</summary>
    public Member Member { get; }

    /// <summary>The connection.</summary>
    public Connection Connection { get; }

    /// <summary>How the connection holds the member, along <see cref="Axes"/>; null for a rigid joint.</summary>
    public Restraints? Release { get; internal set; }

    /// <summary>The axes of the release: the member's, unless the file turns them.</summary>
    public Frame? Axes => ConditionAxes is { } turned ? MemberAxes?.ToOuter(turned) : MemberAxes;

    /// <summary>The offset from the member to the connection, in m along the member's axes. It is null where it is zero or cannot be told.</summary>
    public Vector3D? Eccentricity { get; internal set; }

    /// <summary>Whether the file sets the connection off the member. An eccentricity of zero does not.</summary>
    public bool IsEccentric { get; internal set; }

    internal Frame? ConditionAxes { get; set; }

    internal Frame? MemberAxes => Member.AxesNear(Connection.Shape?.Points[0]);

    internal bool IsEccentricityUnreadable { get; set; }
}
