namespace SchemaGen.Tests.Express;

public class GeneratedApiTests
{
    private static readonly TestFile Source = TestFile.Express("""
        TYPE label = STRING; END_TYPE;
        TYPE distance = REAL; END_TYPE;
        TYPE positive_distance = distance; END_TYPE;
        TYPE indexes = LIST OF INTEGER; END_TYPE;
        TYPE shape = ENUMERATION OF (round, square_3d); END_TYPE;
        TYPE any_value = SELECT (label, distance, indexes, shape, bar); END_TYPE;
        ENTITY bar;
          name : label; span : OPTIONAL positive_distance; section : OPTIONAL shape; extra : OPTIONAL any_value;
          grid : OPTIONAL LIST OF LIST OF distance; gaps : OPTIONAL ARRAY [1:2] OF OPTIONAL shape; sure : OPTIONAL LOGICAL; bits : OPTIONAL BINARY;
        DERIVE half : distance := span / 2;
        INVERSE joints : SET OF joint FOR bars;
        END_ENTITY;
        ENTITY joint; bars : SET OF bar; END_ENTITY;
        """);

    private static readonly Compiled Schema = Compiled.From(Source);

    [Fact]
    public void Attributes_have_their_own_types_and_convert_implicitly() => Assert.Equal("B1|6|3|SQUARE_3D|4|,ROUND|Unknown|101|True", Schema.Run("""
        var bar = new Bar { Name = "B1", Span = 6, Section = Shape.SQUARE_3D, Grid = [[1, 2], [3, 4]], Gaps = [null, Shape.ROUND], Sure = Logical.Unknown, Bits = new BitString("101") };
        string name = bar.Name;
        Distance span = bar.Span.Value;
        double corner = bar.Grid[1][1];
        return $"{name}|{span}|{bar.Half}|{bar.Section}|{corner}|{string.Join(",", bar.Gaps)}|{bar.Sure}|{bar.Bits}|{bar.Name == "B1"}";
        """));

    [Fact]
    public void A_select_is_matched_by_pattern() => Assert.Equal("label x|positive 2|indexes 2|shape ROUND|bar a|none", Schema.Run(
        """
        return string.Join("|", model.All<Bar>().Select(bar => bar.Extra switch
        {
            Label label => $"label {label}",
            PositiveDistance positive => $"positive {positive}",
            Indexes indexes => $"indexes {indexes.Value[1]}",
            ShapeValue shape => $"shape {shape.Value}",
            Bar other => $"bar {other.Name}",
            _ => "none",
        }));
        """,
        Schema.Load("""
            #1=BAR('a',$,$,LABEL('x'),$,$,$,$); #2=BAR('b',$,$,POSITIVE_DISTANCE(2.),$,$,$,$); #3=BAR('c',$,$,INDEXES((1,2)),$,$,$,$);
            #4=BAR('d',$,$,SHAPE(.ROUND.),$,$,$,$); #5=BAR('e',$,$,#1,$,$,$,$); #6=BAR('f',$,$,$,$,$,$,$);
            """)));

    [Fact]
    public void Inverses_follow_edits() => Assert.Equal("1 0 1", Schema.Run("""
        var own = Test.Create();
        Bar first = new() { Name = "1" }, second = new() { Name = "2" };
        var joint = own.Add(new Joint { Bars = [first] });
        var before = first.Joints.Count;
        joint.Bars = [second];
        return $"{before} {first.Joints.Count} {second.Joints.Count}";
        """));

    [Theory]
    [InlineData("$", "name of #1 bar is mandatory but is not set.")]
    [InlineData("7", "name of #1 bar is mandatory but could not be read.")]
    public void A_missing_mandatory_value_throws_and_has_a_way_that_does_not(string name, string message)
    {
        var model = Schema.Load($"#1=BAR({name},$,$,$,$,$,$,$);");
        Assert.Equal(message, Assert.Throws<MissingValueException>(() => Schema.Run("return model.All<Bar>()[0].Name;", model)).Message);
        Assert.Null(Schema.Run("return model.All<Bar>()[0].NameOrNull;", model));
    }

    [Fact]
    public void A_mandatory_attribute_is_required() =>
        Assert.Equal("CS9035", Assert.Single(Compiled.CompilerDiagnostics(Source, new("Use.cs", "class Use { public object Bar = new SchemaGen.Schemas.Test.Bar(); }"))).Id);

    [Fact]
    public void Everything_can_be_reached_by_name()
    {
        var model = new Model(Schema.Schema);
        var bar = model.Add(Schema.Schema.FindEntity("BAR")!.CreateInstance());
        bar.SetValue("Span", 8);
        bar.SetValue("section", "round");
        bar.SetValue("extra", Value.Of("x").WithType(Schema.Schema.FindType("label")!));
        Assert.Equal((4.0, "ROUND", "label"), (bar.GetValue("HALF").AsReal(), bar.GetValue("section").AsItem(), bar.GetValue("extra").Type!.ToString()));
        Assert.Same(bar, Assert.Single(model.All("any_value")));
    }

    [Theory]
    [InlineData("span", "long")]
    [InlineData("span", double.NaN)]
    [InlineData("section", "oval")]
    [InlineData("extra", 1.0)]
    [InlineData("half", 1.0)]
    [InlineData("nothing", 1.0)]
    public void A_value_that_does_not_fit_is_refused(string attribute, object value) =>
        Assert.Contains(attribute, Assert.Throws<ArgumentException>(() => Schema.Schema.FindEntity("bar")!.CreateInstance().SetValue(attribute, value)).Message);

    [Fact]
    public void A_class_is_partial() => Assert.Equal("B!", Compiled.From(
        Source, new("Bar.cs", "namespace SchemaGen.Schemas.Test; public partial class Bar { /// <summary>Shouts.</summary>\n public string Loud => Name + \"!\"; }"))
        .Run("""return new Bar { Name = "B" }.Loud;"""));
}
