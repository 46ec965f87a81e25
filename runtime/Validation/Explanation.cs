using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>Words the values that a broken rule read. It runs only after a failure.</summary>
internal static class Explanation
{
    private const int MostAttributesShown = 7;

    public static string Of(Entity instance, string paths)
    {
        var readings = paths.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(path => Reading(path, AttributePath.Follow(instance, path))).ToList();
        return readings.Count == 0 ? $"It is {Describe(instance)}." : $"{string.Join(", ", readings)}.";
    }

    public static string OfPopulations(List<(string Name, Value Instances)> populations) => populations.Count == 0
        ? "The model breaks the rule."
        : $"The model has {string.Join(", ", populations.Select(population => $"{population.Instances.Count} {population.Name}{Names(population.Instances)}"))}.";

    public static string Reading(string path, Value value) =>
        !value.HasValue ? $"{path} is {value}" : value is { Kind: ValueKind.Aggregate, Count: 0 } ? $"{path} is empty" : $"{path} = {Describe(value)}";

    public static string Names(Value instances) =>
        instances.Count == 0 ? "" : $" {ValueText.List(instances.Members.Select(member => $"#{member.AsEntity()!.InstanceId}"), instances.Count)}";

    private static string Describe(Value value) =>
        value.AsEntity() is { } instance ? Describe(instance)
        : value.Kind == ValueKind.Aggregate ? ValueText.List(value.Members.Select(Describe), value.Count)
        : value.ToString();

    // A name tells instances apart, and a point or a direction is its few numbers.
    private static string Describe(Entity instance)
    {
        if (instance.GetValue("Name") is { Kind: ValueKind.String } name && name.AsString() != "")
            return $"{instance} {name}";
        var values = instance.EntityType.Attributes.Where(attribute => attribute.Kind == AttributeKind.Explicit).Select(instance.GetValue).Where(value => value.HasValue).ToList();
        return values.Count is 0 or > MostAttributesShown || !values.TrueForAll(IsPlain) ? instance.ToString()
            : values is [{ Kind: ValueKind.Aggregate } only] ? $"{instance}{only}"
            : $"{instance}({string.Join(", ", values)})";
    }

    private static bool IsPlain(Value value) => value.Kind != ValueKind.Entity && (value.Count == 0 || IsPlain(value[0]));
}
