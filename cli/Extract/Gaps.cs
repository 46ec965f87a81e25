using SchemaGen.Cli.Hosting;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Extract;

/// <summary>Says where an extract falls short of what the file was meant to hold.</summary>
internal static class Gaps
{
    public static IEnumerable<string> Of(StructuralModel structure)
    {
        if (structure.Source.LoadFindings.Count(finding => finding.Severity == Severity.Error) is > 0 and var errors)
            yield return $"Reading the file gave {Wording.Count(errors, "error")}, so something may be missing. 'schemagen check' lists them.";
        if (structure.Models.Count == 0)
            yield return "The file holds no analysis model.";
        if (structure.Unassigned is { Items.Count: > 0 and var outside })
            yield return $"No analysis model holds {Wording.Count(outside, "item")}.";
        if (structure.ModelsAndUnassigned.SelectMany(model => model.Items).Where(item => item.Shape is null).DistinctBy(item => item.Source).Count() is > 0 and var shapeless)
        {
            var isCut = structure.Source.Schema.IsPartial && structure.Source.EntityTypes.Any(type => type.IsUnknown);
            yield return $"No geometry could be read for {Wording.Count(shapeless, "item")}.{(isCut ? " Some instances are outside the partial schema: try the official one." : "")}";
        }

        if (structure.MissingUnits.Count > 0)
            yield return $"The file declares no {string.Join(" and no ", structure.MissingUnits)}. Those values are taken to be in SI units.";
    }
}
