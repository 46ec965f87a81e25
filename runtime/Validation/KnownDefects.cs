using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>Softens the findings that a slip in a published schema causes. The list is <c>known-defects.tsv</c>.</summary>
internal static class KnownDefects
{
    private static readonly string[][] Rows = Load();

    public static Finding Soften(Finding finding, Entity instance)
    {
        var schema = instance.EntityType.Schema;
        var row = Array.Find(Rows, row => row[1].Equals(finding.Rule, StringComparison.OrdinalIgnoreCase)
            && row[0].Equals(schema.Name.Split('_')[0], StringComparison.OrdinalIgnoreCase)
            && row[2].Split('&').All(condition => Holds(condition, instance)));
        return row is null
            ? finding
            : finding with { Severity = Severity.Warning, Detail = $"{finding.Detail} This is a known defect of {schema}, not of the model: {row[3]}." };
    }

    private static bool Holds(string condition, Entity instance)
    {
        var sides = condition.Split('=');
        var value = AttributePath.Follow(instance, sides[0]);
        return value.AsItem() == sides[1] || (value.Type is NamedType type && type.Schema.FindType(sides[1]) is { } wanted && type.Is(wanted));
    }

    private static string[][] Load()
    {
        using var reader = new StreamReader(typeof(KnownDefects).Assembly.GetManifestResourceStream("known-defects.tsv")!);
        return [.. reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#').Select(line => line.Split('\t'))];
    }
}
