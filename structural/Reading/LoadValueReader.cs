namespace SchemaGen.Structural;

/// <summary>Reads one structural load, in SI units.</summary>
internal static class LoadValueReader
{
    private static readonly Form[] Forms =
    [
        new("IfcStructuralLoadSingleForce", LoadKind.Force, Axes("Force"), Quantity.Force, Axes("Moment"), Quantity.Moment),
        new("IfcStructuralLoadLinearForce", LoadKind.LinearForce, Axes("LinearForce"), Quantity.LinearForce, Axes("LinearMoment"), Quantity.LinearMoment),
        new("IfcStructuralLoadPlanarForce", LoadKind.PlanarForce, Axes("PlanarForce"), Quantity.PlanarForce),
        new("IfcStructuralLoadSingleDisplacement", LoadKind.Displacement, Axes("Displacement"), Quantity.Length, Axes("RotationalDisplacementR"), Quantity.Angle),
        new("IfcStructuralLoadTemperature", LoadKind.Temperature, ["DeltaTConstant", "DeltaTY", "DeltaTZ"], Quantity.Temperature),
        new("IfcStructuralLoadTemperature", LoadKind.Temperature, ["DeltaT_Constant", "DeltaT_Y", "DeltaT_Z"], Quantity.Temperature),
    ];

    public static LoadValue Read(Entity? load, Units units)
    {
        if (load is null)
            return default;
        foreach (var form in Forms)
        {
            if (load.EntityType.FindAttribute(form.Linear[0]) is null || !load.Is(form.Entity))
                continue;
            var angular = form.Angular is null ? default(Vector3D) : Components(load, form.Angular, form.AngularQuantity!, units);
            return Components(load, form.Linear, form.LinearQuantity, units) is { } linear && angular is not null ? new(form.Kind, linear, angular.Value) : default;
        }

        // AxisVM marks each item's own weight with an instance of the abstract entity.
        return load.EntityType.Name.Equals("IfcStructuralLoad", StringComparison.OrdinalIgnoreCase) ? new(LoadKind.SelfWeight) : default;
    }

    private static string[] Axes(string stem) => [$"{stem}X", $"{stem}Y", $"{stem}Z"];

    private static Vector3D? Components(Entity load, string[] names, Quantity quantity, Units units)
    {
        return One(names[0]) is { } x && One(names[1]) is { } y && One(names[2]) is { } z ? new Vector3D(x, y, z) : null;

        // RFEM leaves denormal numbers where it means zero.
        double? One(string name) => load.GetValue(name) is var value && (value.Kind == ValueKind.Unset || (value.AsReal() is { } number && double.IsSubnormal(number)))
            ? 0
            : units.Convert(value.AsReal(), quantity, load);
    }

    private sealed record Form(string Entity, LoadKind Kind, string[] Linear, Quantity LinearQuantity, string[]? Angular = null, Quantity? AngularQuantity = null);
}
