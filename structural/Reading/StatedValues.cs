namespace SchemaGen.Structural;

/// <summary>The numbers that describe a material or a profile, whether they are attributes, as in IFC2X3, or properties.</summary>
internal sealed class StatedValues(Units units, IEnumerable<Entity> sets)
{
    private readonly List<(string Name, Entity Property)> _properties =
    [
        .. sets.SelectMany(set => set.Instances("Properties").Concat(set.Instances("ExtendedProperties")))
            .Select(property => (string.Concat((property.Text("Name") ?? "").Where(char.IsLetter)), property)),
    ];

    /// <summary>The first value under one of the names, in SI units. A zero stands for no value.</summary>
    public double? Find(Quantity? quantity, params string[] names)
    {
        foreach (var name in names)
        {
            foreach (var set in sets)
            {
                if (set.Number(name) is { } number and not 0)
                    return quantity is null ? number : units.Convert(number, quantity, set);
            }

            foreach (var (propertyName, property) in _properties)
            {
                if (propertyName.Equals(name, StringComparison.OrdinalIgnoreCase) && property.NumberOfAnyType("NominalValue") is { } number and not 0)
                    return quantity is null ? number : property.Instance("Unit") is { } unit ? units.Convert(number, unit) : units.Convert(number, quantity, property);
            }
        }

        return null;
    }
}
