namespace SchemaGen.Tests.Official;

/// <summary>Holds the findings on the structural files against xBim's. Each difference is settled here by the schema's text.</summary>
public class SecondOpinionTests
{
    // What only xBim reports, with how often over all files.
    private static readonly Dictionary<string, int> OnlyTheirs = new()
    {
        // The attribute is a LOGICAL, so .U. is a value.
        ["ProductDefinitional"] = 323,

        // It refers to an instance of an abstract entity, which xBim drops. That instance has a finding of its own here.
        ["RelatedStructuralActivity"] = 306,

        // Likewise: the representation belongs to an abstract IfcProductRepresentation, which still fills the inverse.
        ["IfcShapeModel.WR11"] = 1,

        // Both begin with NOT EXISTS of a list that the file leaves unset, so they are TRUE.
        ["IfcPerson.ValidSetOfNames"] = 3,
        ["IfcStructuralLoadConfiguration.ValidListSize"] = 1,

        // The operands are a solid and a face set, and both derive Dim as 3.
        ["IfcBooleanResult.SameDim"] = 1,
    };

    // What xBim misses.
    private static readonly Dictionary<string, int> OnlyOurs = new()
    {
        // The entity is declared ABSTRACT.
        ["AbstractEntity"] = 613,

        // The inverse is SET [1:?], and no IfcRelConnectsStructuralMember names the connection.
        ["ConnectsStructuralMembers"] = 132,

        // The inverse holds exactly one set, and several list the profile.
        ["ToMaterialProfileSet"] = 3,

        // A mandatory enumeration is * (ETABS) or $ (BlenderBIM).
        ["PredefinedType"] = 958,
        ["ReflectanceMethod"] = 1,

        // IFC2X3 has no type IfcDouble.
        ["NominalValue"] = 219,

        // The file has no instance of that name.
        ["SharedPlacement"] = 1,

        // The operand is a face set whose Closed is unset, so EXISTS is FALSE.
        ["IfcBooleanResult.SecondOperandClosed"] = 1,
    };

    [SkippableFact]
    public void Every_difference_from_xBim_is_a_settled_one()
    {
        var theirs = File.ReadLines(Corpus.File("structural/xbim-findings.tsv")).Skip(1).Select(line => line.Split('\t'))
            .Select(row => (File: row[0], Instance: row[1], Rule: row[3])).ToHashSet();
        var ours = Directory.GetFiles(Corpus.File("structural"), "*.ifc").Select(Path.GetFileName)
            .SelectMany(file => Corpus.Load($"structural/{file}").Validate().Findings.Where(finding => finding.Severity == Severity.Error).Select(finding =>
                (File: file, Instance: $"{finding.Instance}", Rule: finding.Kind is FindingKind.Attribute or FindingKind.Inverse ? finding.Rule.Split('.')[1] : finding.Rule)))
            .ToHashSet();

        Assert.Equal(Sorted(OnlyTheirs), Sorted(theirs.Except(ours).CountBy(finding => finding.Rule)));
        Assert.Equal(Sorted(OnlyOurs), Sorted(ours.Except(theirs).CountBy(finding => finding.Rule)));
    }

    private static string Sorted(IEnumerable<KeyValuePair<string, int>> counts) => string.Join('\n', counts.Select(count => $"{count.Key} {count.Value}").Order());
}
