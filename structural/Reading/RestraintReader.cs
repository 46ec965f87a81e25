namespace SchemaGen.Structural;

/// <summary>Reads boundary conditions.</summary>
internal sealed class RestraintReader(Units units)
{
    // IFC2X3 has no word for rigid. ETABS writes -1, as its documentation asks, and AxisVM writes this.
    private const double RigidByConvention = 1e10;

    private static readonly Restraints Unreadable = new(default, default, default, default, default, default) { IsPartlyUnreadable = true };

    private readonly Dictionary<Entity, Restraints> _read = [];

    /// <summary>The condition that a connection or a joint applies.</summary>
    public Restraints? Read(Entity owner)
    {
        var applied = owner.GetValue("AppliedCondition");
        if (applied.AsEntity() is not { } condition)
            return applied.Kind == ValueKind.Unset ? null : Unreadable;
        if (!_read.TryGetValue(condition, out var restraints))
        {
            _read[condition] = restraints = condition.Is("IfcBoundaryNodeCondition") ? Read(condition, "", Quantity.Stiffness, Quantity.RotationalStiffness)
                : condition.Is("IfcBoundaryEdgeCondition") ? Read(condition, "ByLength", Quantity.StiffnessByLength, Quantity.RotationalStiffnessByLength)
                : condition.Is("IfcBoundaryFaceCondition") ? Read(condition, "ByArea", Quantity.StiffnessByArea, Quantity.StiffnessByArea)
                : Unreadable;
        }

        return restraints;
    }

    private Restraints Read(Entity condition, string measure, Quantity linear, Quantity angular)
    {
        var isIfc2X3 = condition.EntityType.FindAttribute($"LinearStiffness{measure}X") is not null;
        var (movement, isPartlyUnreadable) = (isIfc2X3 ? "Linear" : "Translational", false);
        return new(One(movement, 'X', linear), One(movement, 'Y', linear), One(movement, 'Z', linear), One("Rotational", 'X', angular), One("Rotational", 'Y', angular), One("Rotational", 'Z', angular))
        {
            IsPartlyUnreadable = isPartlyUnreadable,
        };

        Restraint One(string motion, char axis, Quantity quantity)
        {
            var value = condition.GetValue($"{motion}Stiffness{measure}{axis}");
            isPartlyUnreadable |= value.Kind == ValueKind.Unreadable;
            return (value.AsBoolean(), value.AsReal()) switch
            {
                (true, _) or (_, < 0) => new(RestraintKind.Fixed),
                (false, _) or (_, 0) => new(RestraintKind.Free),
                (_, RigidByConvention) when isIfc2X3 => new(RestraintKind.Fixed),
                (_, { } stiffness) => new(RestraintKind.Spring, units.Convert(stiffness, quantity, condition)),
                _ => default,
            };
        }
    }
}
