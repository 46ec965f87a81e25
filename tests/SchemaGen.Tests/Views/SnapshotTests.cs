using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

/// <summary>The code for a small view of each construct. Each snapshot ends with what that code reported when it was run.</summary>
public class SnapshotTests
{
    private static readonly string North = Rule("Name='North'");
    private static readonly string Narrow = Rule("Width<0.5");
    private static readonly string Sizes = Template("sizes", "Element", Bind("Name"), Bind("Width"));

    internal static readonly Dictionary<string, TestFile> Views = new()
    {
        ["Metrics"] = OnWalls(
            Template("tags", "Element", Bind("Name"), Bind("Tags"), Bind("Style")),
            Concept("value", "tags", Rule("Tags[Value]='b'")),
            Concept("size", "tags", Rule("Tags[Size]<2")),
            Concept("type", "tags", Rule("SELF[Type]='CurtainWall'")),
            Concept("exists", "tags", Rule("Style[Exists]=TRUE")),
            Concept("unique", "tags", Rule("Tags[Unique]=TRUE"))),
        ["Comparisons"] = OnWalls(
            Template("sizes", "Element", Bind("Name"), Bind("Width"), Bind("Height")),
            [
                .. new[] { "=", "!=", "<", "<=", ">", ">=" }.Select((relation, index) => Concept($"relation {index}", "sizes", Rule($"Height{relation}2.5"))),
                Concept("pattern", "sizes", Rule("Name=reg'[[:upper:]]o.*'")),
                Concept("variables", "sizes", Rule("Width<Height")),
            ]),
        ["Connectives"] = OnWalls(
            Sizes,
            [
                .. new[] { "AND", "OR", "XOR", "NAND", "NOR", "NXOR" }.Select(connective => Concept(connective, "sizes", Rule($"Name='North' {connective} Width<0.5"))),
                Concept("NOT", "sizes", Rule("NOT Name='North'")),
            ]),
        ["Operators"] = OnWalls(Sizes, [.. new[] { "and", "or", "xor", "nand", "nor", "nxor", "not" }.Select(connective => Concept(connective, "sizes", Rules(connective, North, Narrow)))]),
        ["Levels"] = File(Sizes, View("Test view", Exchanges("design"), Root(
            "Door", [.. new[] { "mandatory", "recommended", "not-relevant", "not-recommended", "excluded" }.Select(level => Concept(level, "sizes", Level(level), North))]))),
        ["References"] = OnWalls(Site.Properties, Concept("rating", "properties", Rule("Set='Common' AND Property='FireRating' AND Value='REI60' AND T_Set='Typical'"))),
        ["Recursion"] = File(
            Template("parts", "Property", Attribute("Parts", Entity("Property", References("parts"))), Bind("Name")),
            View("Test view", Root("SingleProperty", Concept("named", "parts", Rule("Name!='Colour'"))))),
        ["SubTemplates"] = OnWalls(
            Template("size", "Element", Bind("Width", "Size")).Holding("SubTemplates", Template("curtain size", "CurtainWall", Bind("Height", "Size"))),
            Concept("large", "size", Rule("Size>0.2"))),
        ["Guards"] = OnWalls(
            Template("plain", "Element", Bind("Tags").With("Cardinality", "OneToMany"), Attribute("Style", Entity("Style", Bind("Name", "Style", Constraint("[Value]='Plain'"))))),
            Concept("styled", "plain", Rule("Style[Exists]=TRUE"))),
        ["Inheritance"] = File(
            Sizes,
            View("Common", Root("Element", Concept("kept", "sizes", North), Concept("replaced", "sizes", North), Concept("cancelled", "sizes", North))),
            View("Project", "<BaseView ref=\"Common\"/>",
                Root("Wall",
                    Concept("adds", "sizes", Narrow).With("baseConcept", "kept"),
                    Concept("replaces", "sizes", Narrow).With("baseConcept", "replaced").With("override", "true"),
                    Concept("cancels", "sizes").With("baseConcept", "cancelled").With("override", "true")),
                Root("Door", Applicability(Use("sizes"), North), Concept("by template", "sizes", Narrow).With("override", "true")))),
        ["Quantifiers"] = File(
            Template("tags", "Element", Bind("Tags"), Bind("Height")),
            View("Test view", Root(
                "Wall",
                Applicability().With("minOccurrence", "4"),
                Concept("for all", "tags", Rule("Tags='a'", "<RuleMessage state=\"failure\">Only a.</RuleMessage>", Applicability(Rule("Tags[Exists]=TRUE")))),
                Concept("counted", "tags", Rule("Tags[Exists]=TRUE", Applicability().With("minOccurrence", "2"))),
                Concept("roughly", "tags", Rule("Height=2.6").With("precision", "0.05").With("negation", "true"))))),
        ["Unchecked"] = OnWalls(Sizes, Concept("empty", "sizes", Rule("")), Concept("partly", "sizes", Rules("and", North, Rule("Depth>1"))), Concept("lost", "missing", North)),
    };

    public static TheoryData<string> Constructs => [.. Views.Keys];

    [Theory]
    [MemberData(nameof(Constructs))]
    public Task Code(string construct)
    {
        var compiled = Site.Schema.With(Views[construct]);
        var report = compiled.Check();
        string[] results =
        [
            .. compiled.Generated!.Messages,
            .. report.Concepts.Select(concept => $"{concept.Name}: {report.Verdicts(concept.Uuid)}"),
            .. report.Findings.Select(finding => finding.ToString()),
        ];
        return Verify($"{compiled.Generated.Code}\n// ---- Run (met | unmet | unchecked)\n{string.Concat(results.Select(line => $"// {line}\n"))}")
            .UseDirectory("Snapshots").UseFileName(construct);
    }

    private static TestFile OnWalls(string templates, params string[] concepts) => File(templates, View("Test view", Root("Wall", concepts)));
}
