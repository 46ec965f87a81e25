namespace SchemaGen.Structural;

/// <summary>Converts the file's values to SI units, and notes the units that it needs and lacks.</summary>
internal sealed class Units
{
    private const int DeepestDefinition = 8;

    private static readonly string[] Prefixes =
        ["ATTO", "FEMTO", "PICO", "NANO", "MICRO", "MILLI", "CENTI", "DECI", "DECA", "HECTO", "KILO", "MEGA", "GIGA", "TERA", "PETA", "EXA"];

    private static readonly double[] PrefixFactors = [1e-18, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 1e-2, 1e-1, 1e1, 1e2, 1e3, 1e6, 1e9, 1e12, 1e15, 1e18];

    private readonly Dictionary<string, Entity> _declared = [];
    private readonly Dictionary<Entity, double> _sizes = [];
    private readonly Dictionary<Quantity, (double Size, Quantity[] Lacking)> _scales = [];
    private readonly double _length;

    public Units(Model model)
    {
        var projects = model.All("IfcProject");
        Project = projects.FirstOrDefault(project => !project.IsUnset("UnitsInContext")) ?? (projects.Count > 0 ? projects[0] : null);
        var assignment = Project is null ? model.All("IfcUnitAssignment") is [var first, ..] ? first : null : Project.Instance("UnitsInContext");
        IsPartlyUnreadable = assignment?.IsUnreadable("Units") ?? Project?.IsUnreadable("UnitsInContext") ?? false;
        foreach (var unit in assignment?.Instances("Units") ?? [])
        {
            IsPartlyUnreadable |= unit.IsUnreadable("UnitType");
            if (unit.Item("UnitType") is { } type)
                _declared.TryAdd(type, unit);
        }

        _length = ScaleOf(Quantity.Length).Size;
        IsLengthKnown = double.IsFinite(_length) && (!IsPartlyUnreadable || _declared.ContainsKey(Quantity.Length.UnitType));
    }

    public Entity? Project { get; }

    /// <summary>Whether a unit that seems missing might be one that could not be read.</summary>
    public bool IsPartlyUnreadable { get; }

    /// <summary>False where the unit of length is declared and unreadable. Lengths then stay as the file has them.</summary>
    public bool IsLengthKnown { get; }

    /// <summary>Metres in the file's unit of length.</summary>
    public double Length => double.IsFinite(_length) ? _length : 1;

    /// <summary>Each missing unit type, with the first instance that needs it.</summary>
    public Dictionary<string, Entity> Missing { get; } = [];

    /// <summary>The value in SI units; null where its unit cannot be read.</summary>
    public double? Convert(double? value, Quantity quantity, Entity user)
    {
        if (value is not { } number || number == 0)
            return value;
        return Finite(number * Need(quantity, user));
    }

    /// <summary>Notes that a quantity is in use, and gives the size of its unit.</summary>
    public double Need(Quantity quantity, Entity user)
    {
        var (size, lacking) = ScaleOf(quantity);
        foreach (var missing in lacking)
            Missing.TryAdd(missing.UnitType, user);
        return size;
    }

    /// <summary>A value that brings its own unit, in SI units.</summary>
    public double? Convert(double? value, Entity unit) => Finite(value * SizeOf(unit, 0));

    private static double? Finite(double? number) => number is { } known && double.IsFinite(known) ? known : null;

    private (double Size, Quantity[] Lacking) ScaleOf(Quantity quantity)
    {
        if (_scales.TryGetValue(quantity, out var scale))
            return scale;
        if (_declared.TryGetValue(quantity.UnitType, out var unit))
            return _scales[quantity] = (SizeOf(unit, 0), []);
        scale = (quantity.Factors.Length == 0 && IsPartlyUnreadable ? double.NaN : 1, quantity.Factors.Length == 0 ? [quantity] : []);
        foreach (var (factor, exponent) in quantity.Factors)
        {
            var (size, lacking) = ScaleOf(factor);
            scale = (scale.Size * Math.Pow(size, exponent), [.. scale.Lacking, .. lacking]);
        }

        return _scales[quantity] = scale;
    }

    /// <summary>One of the unit in SI units; NaN where that cannot be told.</summary>
    private double SizeOf(Entity? unit, int depth)
    {
        if (unit is null || depth > DeepestDefinition)
            return double.NaN;
        if (_sizes.TryGetValue(unit, out var size))
            return size;
        if (unit.Is("IfcSIUnit"))
            size = SizeOfSIUnit(unit);
        else if (unit.Instance("ConversionFactor") is { } factor)
            size = (factor.NumberOfAnyType("ValueComponent") ?? double.NaN) * SizeOf(factor.Instance("UnitComponent"), depth + 1);
        else if (unit.GetValue("Elements").Count > 0)
            size = unit.Instances("Elements").Aggregate(1.0, (product, element) => product * Math.Pow(SizeOf(element.Instance("Unit"), depth + 1), element.Number("Exponent") ?? double.NaN));
        return _sizes[unit] = size > 0 ? size : double.NaN;
    }

    private double SizeOfSIUnit(Entity unit)
    {
        var place = Array.IndexOf(Prefixes, unit.Item("Prefix"));
        var prefix = place >= 0 ? PrefixFactors[place] : unit.IsUnset("Prefix") ? 1 : double.NaN;
        return unit.Item("Name") switch
        {
            null => double.NaN,
            "GRAM" => prefix / 1000,
            "SQUARE_METRE" => Raised(prefix, 2),
            "CUBIC_METRE" => Raised(prefix, 3),
            _ => prefix,
        };
    }

    // A prefix belongs to the metre, so MILLI SQUARE_METRE is mm². ETABS puts it on the whole, and writes MICRO for the same.
    private double Raised(double prefix, int power) => Math.Abs(prefix / Math.Pow(Length, power) - 1) < 1e-9 ? prefix : Math.Pow(prefix, power);
}
