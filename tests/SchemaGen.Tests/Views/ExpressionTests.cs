using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

/// <summary>Each row is a rule and the elements that meet it. All other elements of the five must fail it.</summary>
public class ExpressionTests
{
    private static readonly (string Rule, string Met)[] OnAttributes =
    [
        ("Name[Value]='North'", "1 4"),
        ("Name='north'", ""),
        ("Name != 'North'", "2 3"),
        ("Name<>'North'", "2 3"),
        ("Name>'P'", "2"),
        ("Build='solid'", "1 4"),
        ("Build!=SOLID", "2"),
        ("Width=0.3", "1"),
        ("Width='0.3'", "1"),
        ("Width<0.3", "2"),
        ("Width<=0.3", "1 2"),
        ("Width>3e-1", "4"),
        ("Width>=.3", "1 4"),
        ("Width!=0.3", "2 4"),
        ("Width>-1", "1 2 4"),
        ("Width='wide'", ""),
        ("Leaves=2.0", "4"),
        ("IsExternal=TRUE", "1"),
        ("IsExternal='false'", "2"),
        ("IsExternal=UNKNOWN", "3"),
        ("Tags='b'", "1"),
        ("Tags='a' AND Tags='b'", ""),
        ("Name[Exists]=TRUE", "1 2 4"),
        ("Tags[Exists]=true", "1 3"),
        ("Tags[Exists]=FALSE", "2 4 5"),
        ("Style[Exists]!=TRUE", "2 3 5"),
        ("Tags[Size]=2", "1"),
        ("Tags[Size]=0", "2 4 5"),
        ("Tags[Size]<2", "2 3 4 5"),
        ("Tags[Size]!=1", "1 2 4 5"),
        ("Tags[Size]>=1 AND Tags='a'", "1 3"),
        ("Name[Size]=5", "1 2 4"),
        ("Width[Size]=1", "1 2 4"),
        ("SELF[Type]='Wall'", "1 2 3"),
        ("[Type]>='wall'", "1 2 3"),
        ("SELF[Type]!='Wall'", "4 5"),
        ("SELF[Type]>'Wall'", "3"),
        ("SELF[Type]<'CurtainWall'", "1 2"),
        ("SELF[Type]<='CurtainWall'", "1 2 3"),
        ("Style[Type]!='Wall'", "1 4"),
        ("Width[Type]='Measure'", "1 2 4"),
        ("Build[Type]=Build", "1 2 4"),
        ("Style[Value]='Style'", "1 4"),
        ("Name[Unique]=TRUE", "2 3"),
        ("Name[Unique]=FALSE", "1 4"),
        ("Tags[Unique]=TRUE", "1"),
        ("Name=reg'N.*'", "1 4"),
        ("Name=reg'ort'", ""),
        ("Name=reg'North|So'", "1 4"),
        ("Name!=reg'N.*'", "2 3"),
        ("Name=reg '[[:upper:]][[:lower:]]+'", "1 2 4"),
        (@"Name=reg'\\w+'", "1 2 4"),
        (@"Name=reg'\s'", "3"),
        ("Build=reg'sol.*'", "1 4"),
        ("SELF[Type]=reg'.*Wall'", "1 2 3"),
        ("Width<Height", "1 4"),
        ("Width[Value]=Height[Value]", "2"),
        ("Width!=Height", "1 4"),
        ("Tags[Size]>Leaves[Size]", "1 3"),
        ("Tags[Size]<Leaves", "4"),
        ("Width[Type]=Height[Type]", "1 2 4"),
        ("Name='Height'", ""),
        ("Name='North' AND Width<0.5", "1"),
        ("Name='North' & Width<0.5", "1"),
        ("Name=North;Build=SOLID;Leaves=2;", "4"),
        ("Name='North' OR Width<0.5", "1 2 4"),
        ("Name='North' | Width<0.5", "1 2 4"),
        ("Name='North' XOR Width<0.5", "2 4"),
        ("Name='North' NAND Width<0.5", "2 3 4 5"),
        ("Name='North' nor Width<0.5", "3 5"),
        ("Name='North' NXOR Width<0.5", "1 3 5"),
        ("Name='North' XOR Width<0.5 XOR Build='SOLID'", "1 2"),
        ("NOT Name='North'", "2 3 5"),
        ("!(Name='North' OR Height=3)", "2 5"),
        ("Name='South' OR Name='North' AND Leaves=2", "4"),
        ("Name='South' OR (Name='North' AND Leaves=2)", "2 4"),
        (@"Name='N\u006frth' OR Name='it\'s'", "1 4"),
        ("is external=TRUE", "1"),
    ];

    private static readonly (string Rule, string Met)[] OnProperties =
    [
        ("Set='Common' AND Property='FireRating' AND Value='REI60'", "1"),
        ("Property='Bearing' AND Value='REI60'", ""),
        ("Set='Common' AND Property='Layers'", ""),
        ("Set='Extra' AND Property='Layers' AND Value>0.05", "2"),
        ("Value>0.03 AND Value<0.07", ""),
        ("Property='FireRating' AND Value[Exists]=FALSE", "3"),
        ("Property='Layers' AND Value[Size]=2", "2"),
        ("Set='Common' AND Member[Size]=2", "1"),
        ("Member[Type]='ListProperty'", "2"),
        ("Value=Flag", "1"),
        ("Value[Type]='Bearing' AND Value[Size]=2", "2"),
        ("Set[Exists]=FALSE", "4 5"),
        ("T_Property='Colour' AND T_Value=red", "1 4"),
        ("Set='Common' AND T_Set='Typical'", "1"),
        ("Set='Extra' OR T_Set='Typical'", "1 2 4"),
        ("(Set='Extra' OR T_Set='Typical') AND (Property='Layers' OR T_Property='Size')", "2"),
        ("Property>T_Property", "1"),
    ];

    private static readonly Lazy<Report> Result = new(() => Site.Compile(
        Site.Attributes + Site.Properties,
        Root("Element", [.. Concepts("attributes", OnAttributes), .. Concepts("properties", OnProperties)])).Check());

    public static TheoryData<string, string> Cases
    {
        get
        {
            var cases = new TheoryData<string, string>();
            foreach (var (rule, met) in OnAttributes.Concat(OnProperties))
                cases.Add(rule, met);
            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_rule_holds_for_these_elements_and_fails_for_the_others(string rule, string met)
    {
        var result = Result.Value.Concepts.Single(concept => concept.Name == rule);

        Assert.Equal(met, string.Join(' ', result.Met));
        Assert.Equal(new long[] { 1, 2, 3, 4, 5 }.Except(result.Met), result.Unmet);
    }

    [Theory]
    [InlineData("Set='Common' AND Property='FireRating' AND Value='REI60'", 2,
        "Where Set is 'Common' and Property is 'FireRating', Value is 'REI30', expected 'REI60' (at #32 SingleProperty.Content).")]
    [InlineData("Set='Common' AND Property='FireRating' AND Value='REI60'", 3,
        "Where Set is 'Common' and Property is 'FireRating', Value is not set, expected 'REI60' (the path ends at #36 SingleProperty.Content, which is not set).")]
    [InlineData("Set='Common' AND Property='FireRating' AND Value='REI60'", 4, "Set is not set, expected 'Common' (the path ends at #4 Door.DefinedBy, which is empty).")]
    [InlineData("Set='Common' AND Property='Layers'", 1, "Where Set is 'Common', Property is 'FireRating', 'Bearing', expected 'Layers'.")]
    [InlineData("Leaves=2.0", 1, "Leaves is not set, expected 2.0 (the path ends at #1 Wall, which has no Leaves).")]
    [InlineData("Tags[Size]<2", 1, "Tags[Size] is 2, expected less than 2 (at #1 Wall.Tags).")]
    [InlineData("Tags[Exists]=FALSE", 3, "Tags is 'a', expected none (at #3 CurtainWall.Tags).")]
    [InlineData("Width<Height", 2, "Width is 0.1, expected less than Height, which is 0.1 (at #2 Wall.Width).")]
    [InlineData("SELF[Type]='Wall'", 4, "SELF is #4 Door, expected Wall.")]
    [InlineData("Name[Unique]=TRUE", 4, "Name is 'North', expected a value that no other instance has (at #4 Door.Name).")]
    [InlineData("Name=reg'N.*'", 2, "Name is 'South', expected a match for reg'N.*' (at #2 Wall.Name).")]
    [InlineData("Name='North' XOR Width<0.5", 1, "The rule Name='North' XOR Width<0.5 does not hold (Name is 'North' and Width is 0.3).")]
    public void A_failure_says_what_was_found_what_was_wanted_and_where(string rule, long instance, string detail) =>
        Assert.Equal(detail, Result.Value.Detail(rule, instance));

    private static IEnumerable<string> Concepts(string template, (string Rule, string Met)[] cases) =>
        cases.Select((row, index) => Concept($"{template}{index}", template, Rule(row.Rule)).Replace($"name=\"{template}{index}\"", $"name=\"{Escape(row.Rule)}\"", StringComparison.Ordinal));
}
