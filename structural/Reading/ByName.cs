using System.Globalization;

namespace SchemaGen.Structural;

/// <summary>Reads attributes by name. Each gives null where the value is unset, unreadable or of another kind.</summary>
internal static class ByName
{
    public static Entity? Instance(this Entity owner, string attribute) => owner.GetValue(attribute).AsEntity();

    public static string? Text(this Entity owner, string attribute) => owner.GetValue(attribute).AsString();

    public static string? Item(this Entity owner, string attribute) => owner.GetValue(attribute).AsItem();

    public static double? Number(this Entity owner, string attribute) => owner.GetValue(attribute).AsReal();

    public static bool IsFalse(this Entity owner, string attribute) => owner.GetValue(attribute).AsBoolean() == false;

    public static bool IsUnset(this Entity owner, string attribute) => owner.GetValue(attribute).Kind == ValueKind.Unset;

    public static bool IsUnreadable(this Entity owner, string attribute) => owner.GetValue(attribute).Kind == ValueKind.Unreadable;

    /// <summary>The instances of an aggregate, of which one bad reference does not hide the rest.</summary>
    public static IReadOnlyList<Entity> Instances(this Entity owner, string attribute)
    {
        var value = owner.GetValue(attribute);
        if (value.Kind == ValueKind.Unreadable)
            return owner.GetUnreadValue(attribute)?.References ?? [];
        var instances = new List<Entity>(value.Count);
        foreach (var member in value)
        {
            if (member.AsEntity() is { } instance)
                instances.Add(instance);
        }

        return instances;
    }

    /// <summary>A number, even in a type that the schema lacks, as in AxisVM's <c>IFCDOUBLE(1.5)</c>.</summary>
    public static double? NumberOfAnyType(this Entity owner, string attribute) => owner.Number(attribute)
        ?? (owner.GetUnreadValue(attribute)?.Text.Split('(', ')') is [_, var digits, _]
            && double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null);
}
