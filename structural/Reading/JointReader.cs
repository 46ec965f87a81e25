namespace SchemaGen.Structural;

/// <summary>Reads how members are joined to connections.</summary>
internal sealed class JointReader(FileReaders file, ItemReader items)
{
    public void ReadAll(Member member)
    {
        foreach (var (source, _, target) in file.Relations.Joints.From(member.Source))
        {
            if (items.Read(target) is not Connection connection)
            {
                member.HasUnreadJoint = true;
                continue;
            }

            var joint = new Joint(source, member, connection)
            {
                Release = file.Restraints.Read(source),
                ConditionAxes = file.Placements.Axes(source.Instance("ConditionCoordinateSystem")) is { } axes ? axes with { Origin = default } : null,
            };
            if (source.GetValue("ConnectionConstraint") is { Kind: not ValueKind.Unset } constraint)
                ReadEccentricity(joint, constraint.AsEntity());
            member.Add(joint);
            connection.Add(joint);
        }
    }

    private void ReadEccentricity(Joint joint, Entity? geometry)
    {
        if (geometry is not null && (geometry.Is("IfcConnectionCurveGeometry") || geometry.Is("IfcConnectionSurfaceGeometry")))
        {
            joint.IsEccentric = true;
            return;
        }

        var offset = geometry is null ? null : Stated(joint, geometry) ?? BetweenPoints(joint, geometry);
        joint.IsEccentricityUnreadable = offset is null;
        joint.IsEccentric = offset is not { Length: 0 };
        joint.Eccentricity = joint.IsEccentric ? offset : null;
    }

    /// <summary>Exporters give the three distances along the member's axes, and the standard along those of its placement.</summary>
    private Vector3D? Stated(Joint joint, Entity geometry)
    {
        Value x = geometry.GetValue("EccentricityInX"), y = geometry.GetValue("EccentricityInY"), z = geometry.GetValue("EccentricityInZ");
        if (!x.HasValue && !y.HasValue && !z.HasValue)
            return null;
        var stated = new Vector3D(x.AsReal() ?? 0, y.AsReal() ?? 0, z.AsReal() ?? 0) * file.Units.Length;
        if (stated == default || joint is not { Connection: Node { Position: { } node }, Member: { Shape: { } shape, Placement: { } placement }, MemberAxes: { } axes })
            return stated;
        var inModel = placement.VectorToOuter(stated);
        return IsOn(shape, node - inModel) && !IsOn(shape, node - axes.VectorToOuter(stated)) ? axes.VectorToLocal(inModel) : stated;
    }

    /// <summary>The standard gives a point on each of the two items. RFEM gives both along the member's axes.</summary>
    private Vector3D? BetweenPoints(Joint joint, Entity geometry)
    {
        if (file.Curves.Point(geometry.Instance("PointOnRelatingElement")) is not { } onMember)
            return null;
        var related = file.Curves.Point(geometry.Instance("PointOnRelatedElement"));
        if (related is null && !geometry.IsUnset("PointOnRelatedElement"))
            return null;
        if (joint is { Connection: { Shape: Spot node, Placement: { } nodePlacement }, Member: { Shape: { } shape, Placement: { } placement } })
        {
            var (from, to) = (placement.PointToOuter(onMember), related is { } given ? nodePlacement.PointToOuter(given) : node.Position);
            if (IsOn(shape, from) && IsOn(node, to))
                return from == to ? default(Vector3D) : joint.MemberAxes?.VectorToLocal(to - from);
        }

        return related - onMember;
    }

    private bool IsOn(Shape shape, Vector3D point) => shape.DistanceTo(point) <= file.Tolerance;
}
