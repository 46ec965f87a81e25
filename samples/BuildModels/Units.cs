using SchemaGen.Structural;

namespace BuildModels;

internal static class Units
{
    /// <summary>Metres and newtons.</summary>
    public static IfcUnitAssignment SI()
    {
        var metre = new IfcSIUnit { UnitType = IfcUnitEnum.LENGTHUNIT, Name = IfcSIUnitName.METRE };
        var newton = new IfcSIUnit { UnitType = IfcUnitEnum.FORCEUNIT, Name = IfcSIUnitName.NEWTON };
        var radian = new IfcSIUnit { UnitType = IfcUnitEnum.PLANEANGLEUNIT, Name = IfcSIUnitName.RADIAN };
        IfcDerivedUnit NewtonsPer(int power, IfcDerivedUnitEnum quantity) => new()
        {
            UnitType = quantity,
            Elements = [new() { Unit = newton, Exponent = 1 }, new() { Unit = metre, Exponent = -power }],
        };

        return new() { Units = [metre, newton, radian, NewtonsPer(1, IfcDerivedUnitEnum.LINEARFORCEUNIT), NewtonsPer(2, IfcDerivedUnitEnum.PLANARFORCEUNIT)] };
    }
}
