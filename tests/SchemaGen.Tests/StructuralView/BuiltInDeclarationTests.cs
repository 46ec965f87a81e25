using System.Text.RegularExpressions;
using SchemaGen.Metadata;

namespace SchemaGen.Tests.StructuralView;

/// <summary>Holds each declaration of the built-in schema against the official IFC4.</summary>
public partial class BuiltInDeclarationTests
{
    private static Schema BuiltIn => StructuralChecker.For(IfcVersion.BuiltIn).Schema;

    private static Schema Official => StructuralChecker.For(IfcVersion.Ifc4).Schema;

    [SkippableFact]
    public void Each_entity_and_type_is_declared_as_in_the_official_schema()
    {
        var official = Official;

        Assert.All(BuiltIn.Types, type => Assert.Equal(Facts(official.FindType(type.Name)), Facts(type)));
    }

    [SkippableFact]
    public void The_global_rules_are_the_official_ones()
    {
        static IEnumerable<string> Labels(Schema schema) => schema.Rules.Rules.SelectMany(rule => rule.WhereRules).Select(clause => clause.Name).Order();

        Assert.Equal(Labels(Official), Labels(BuiltIn));
    }

    [SkippableFact]
    public void The_partial_remark_lists_exactly_what_has_a_subtype_or_member_left_out()
    {
        var leftOut = Official.Entities.Where(entity => !IsBuiltIn(entity)).SelectMany(entity => entity.Supertypes)
            .Concat<NamedType>(Official.Types.OfType<SelectType>().Where(select => !select.Members.All(IsBuiltIn)));

        var listed = PartialRemark().Match(File.ReadAllText(StructuralChecker.SourcePath("ifc4-structural.exp"))).Groups["name"].Captures;

        Assert.Equal(leftOut.Where(IsBuiltIn).Select(type => type.Name).Distinct().Order(), listed.Select(name => name.Value).Order());
    }

    [SkippableFact]
    public void No_structural_entity_profile_unit_or_value_type_is_left_out()
    {
        string[] roots =
        [
            "IfcStructuralItem", "IfcStructuralActivity", "IfcStructuralLoad", "IfcStructuralLoadGroup", "IfcStructuralResultGroup",
            "IfcStructuralAnalysisModel", "IfcBoundaryCondition", "IfcStructuralConnectionCondition", "IfcRelConnectsStructuralMember",
            "IfcProfileDef", "IfcMaterialSelect", "IfcUnit", "IfcValue", "IfcSpatialStructureElement", "IfcEdge", "IfcLoop", "IfcVertex",
        ];

        var wanted = Official.Types.Where(type => roots.Any(root => type.Is(Official.FindType(root))) && type is not SelectType);

        // A type that is defined on top of a value type belongs to the part of IFC that uses it.
        Assert.Empty(wanted.Where(type => !IsBuiltIn(type) && type is not DefinedType { Underlying: DefinedType }).Select(type => type.Name).ToList());
    }

    [Fact]
    public void Each_rule_says_in_words_what_it_asks_for()
    {
        var rules = BuiltIn.Types.SelectMany(type => type.WhereRules).Concat(BuiltIn.Rules.Rules.SelectMany(rule => rule.WhereRules));

        Assert.All(rules, rule => Assert.Matches(@"^[A-Z].*\.$", rule.Description));
    }

    private static bool IsBuiltIn(NamedType type) => BuiltIn.FindType(type.Name) is not null;

    private static List<string> Facts(NamedType type) =>
    [
        type.Name,
        .. type.WhereRules.Select(rule => $"WHERE {rule.Label}"),
        .. type switch
        {
            EntityType entity => Facts(entity),
            EnumerationType enumeration => enumeration.Items,
            SelectType select => select.Members.Where(IsBuiltIn).Select(member => $"SELECT {member.Name}"),
            _ => [((DefinedType)type).Underlying.ToString()],
        },
    ];

    private static IEnumerable<string> Facts(EntityType entity) =>
    [
        $"{(entity.IsAbstract ? "ABSTRACT " : "")}SUBTYPE OF ({string.Join(", ", entity.Supertypes)})",
        .. entity.UniqueRules.Select(rule => $"UNIQUE {rule.Label} : {string.Join(", ", rule.Attributes)}"),
        .. entity.DeclaredAttributes
            .Where(attribute => attribute.Kind != AttributeKind.Inverse || IsBuiltIn((EntityType)((attribute.Type as AggregateType)?.Element ?? attribute.Type)))
            .Select(attribute => $"{attribute.Kind} {attribute.Original} : {(attribute.IsOptional ? "OPTIONAL " : "")}{attribute.Type} {attribute.Inverts}"),
    ];

    [GeneratedRegex(@"\(\* schemagen:partial(\s+(?<name>\w+))*\s*\*\)")]
    private static partial Regex PartialRemark();
}
