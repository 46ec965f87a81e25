using System.Globalization;
using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>Follows a path such as <c>IsTypedBy[1].RelatingType</c> or <c>Items[*].Dim</c> to word a finding. No verdict depends on it.</summary>
internal static class AttributePath
{
    public static Value Follow(Entity start, string path) => Follow(Value.Of(start), path.Replace("[", ".[", StringComparison.Ordinal).Split('.'), 0);

    private static Value Follow(Value value, string[] steps, int next)
    {
        if (next == steps.Length || !value.HasValue)
            return value;
        return steps[next] switch
        {
            "[*]" => Value.Aggregate(AggregateKind.List, [.. value.Members.Select(member => Follow(member, steps, next + 1))]),
            ['[', .. var index, ']'] => Follow(Express.At(value, long.Parse(index, CultureInfo.InvariantCulture)), steps, next + 1),
            var name => Follow(value.AsEntity()?.GetValue(name) ?? default, steps, next + 1),
        };
    }
}
