using static SchemaGen.Tests.Views.Mvd;

namespace SchemaGen.Tests.Views;

public class ReaderTests
{
    private static readonly Lazy<Compiled> Templates = new(() => Site.Schema.With(File(
        Site.Attributes + Site.Properties
        + Template("any name", "Element", Bind("Name", "Label"), Attribute("Style", Entity("Style", Bind("Name", "Label"))))
        + Template("mixed", "Element", Bind("Name", "Key"), Bind("Width", "Key"), Attribute("DefinedBy", Entity("Assignment", Bind("Definition")))))));

    [Fact]
    public void A_row_has_a_typed_property_for_each_variable() => Assert.Equal("North SOLID 0.3 a Plain True", Run("""
        var row = TestTemplates.Attributes.Read(model[1]).First();
        (Label? name, Build? build, Extent? width, Label? tag, Style? style, Logical? isExternal) = (row.Name, row.Build, row.Width, row.Tags, row.Style, row.IsExternal);
        return FormattableString.Invariant($"{name?.Value} {build} {width?.Value} {tag?.Value} {style?.Name.Value} {isExternal}");
        """));

    [Fact]
    public void Members_give_alternative_rows_and_siblings_multiply() => Assert.Equal(
        new[]
        {
            "1 Common FireRating 'REI60' Colour", "1 Common Bearing TRUE Colour", "2 Common FireRating 'REI30' ", "2 Extra Layers 0.02 ", "2 Extra Layers 0.08 ",
            "2 Extra Heading (12, 30) ", "3 Common FireRating  ", "4    Colour", "5    ",
        },
        Run("""
            return TestTemplates.Properties.Read(model)
                .Select(row => $"{row.Instance.InstanceId} {row.Set?.Value} {row.Property?.Value} {row.Value?.ToValue()} {row.TProperty?.Value}").ToArray();
            """));

    [Fact]
    public void Branches_that_share_a_variable_give_a_row_each() =>
        Assert.Equal("North Plain | South | -", Run("""
            return string.Join(" | ", new[] { 1, 2, 5 }.Select(id => string.Join(" ", TestTemplates.AnyName.Read(model[id]).Select(row => row.Label?.Value ?? "-"))));
            """));

    [Fact]
    public void A_variable_of_several_types_is_a_value_and_can_be_read_by_name() => Assert.Equal("'South' 'South' 0.1 0.1; 21 22 21 22; Key Definition", Run("""
        var rows = TestTemplates.Mixed.Read(model[2]).ToList();
        (Value _, PropertySet? _) = (rows[0].Key, rows[0].Definition);
        return $"{string.Join(" ", rows.Select(row => row.ValueOf("Key")))}; {string.Join(" ", rows.Select(row => row.Definition!.InstanceId))}; {string.Join(" ", TestTemplates.Mixed.Variables)}";
        """));

    [Fact]
    public void A_reader_refuses_a_model_of_another_schema() => Assert.Throws<ArgumentException>(() =>
        Templates.Value.Run("return TestTemplates.Attributes.Read(model);", Compiled.Express("ENTITY Other; END_ENTITY;").Load("")));

    private static object? Run(string statements) => Templates.Value.Run(statements, Templates.Value.Load(Site.Records));
}
