namespace SchemaGen.Structural;

/// <summary>Something that has a unit: the unit type that declares it, or else a product of others that gives it.</summary>
internal sealed class Quantity(string unitType, params (Quantity Of, int Exponent)[] factors)
{
    public static readonly Quantity Length = new("LENGTHUNIT");
    public static readonly Quantity Force = new("FORCEUNIT");
    public static readonly Quantity Mass = new("MASSUNIT");
    public static readonly Quantity Angle = new("PLANEANGLEUNIT");
    public static readonly Quantity Temperature = new("THERMODYNAMICTEMPERATUREUNIT");
    public static readonly Quantity Area = new("AREAUNIT", (Length, 2));
    public static readonly Quantity Inertia = new("MOMENTOFINERTIAUNIT", (Length, 4));
    public static readonly Quantity Moment = new("TORQUEUNIT", (Force, 1), (Length, 1));
    public static readonly Quantity LinearForce = new("LINEARFORCEUNIT", (Force, 1), (Length, -1));
    public static readonly Quantity LinearMoment = new("LINEARMOMENTUNIT", (Force, 1));
    public static readonly Quantity PlanarForce = new("PLANARFORCEUNIT", (Force, 1), (Length, -2));
    public static readonly Quantity Pressure = new("PRESSUREUNIT", (Force, 1), (Length, -2));
    public static readonly Quantity YoungModulus = new("MODULUSOFELASTICITYUNIT", (Pressure, 1));
    public static readonly Quantity ShearModulus = new("SHEARMODULUSUNIT", (YoungModulus, 1));
    public static readonly Quantity Density = new("MASSDENSITYUNIT", (Mass, 1), (Length, -3));
    public static readonly Quantity ThermalExpansion = new("THERMALEXPANSIONCOEFFICIENTUNIT", (Temperature, -1));
    public static readonly Quantity Stiffness = new("LINEARSTIFFNESSUNIT", (Force, 1), (Length, -1));
    public static readonly Quantity RotationalStiffness = new("ROTATIONALSTIFFNESSUNIT", (Force, 1), (Length, 1), (Angle, -1));
    public static readonly Quantity StiffnessByLength = new("MODULUSOFLINEARSUBGRADEREACTIONUNIT", (Force, 1), (Length, -2));
    public static readonly Quantity RotationalStiffnessByLength = new("MODULUSOFROTATIONALSUBGRADEREACTIONUNIT", (Force, 1), (Angle, -1));
    public static readonly Quantity StiffnessByArea = new("MODULUSOFSUBGRADEREACTIONUNIT", (Force, 1), (Length, -3));

    public string UnitType => unitType;

    public (Quantity Of, int Exponent)[] Factors => factors;
}
