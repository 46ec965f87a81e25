namespace SchemaGen.Tests.Cli;

public sealed class GenerateTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void A_schema_gives_its_classes_in_the_namespace_asked_for()
    {
        var code = Generate(_bench.Write("shop.exp", Workbench.Shop), "--namespace", "Acme.Shop");
        Assert.Contains("namespace Acme.Shop", code);
        Assert.Contains("class Shelf", code);
    }

    [Fact]
    public void Roots_cut_the_schema_down()
    {
        var code = Generate(_bench.Write("shop.exp", Workbench.Shop.Replace("END_SCHEMA", "ENTITY till; END_ENTITY; ENTITY door; END_ENTITY; END_SCHEMA")), "--roots", "till;door");
        Assert.Contains("class Door", code);
        Assert.DoesNotContain("class Shelf", code);
    }

    [Fact]
    public void A_view_and_a_rule_file_alone_bind_to_the_built_in_schema()
    {
        var code = Generate(_bench.Write("client.mvdxml", ViewsAndRulesTests.ClientView), _bench.Write("firm.exp", ViewsAndRulesTests.NoBeams));
        Assert.Contains("class Client", code);
        Assert.Contains("class Firm", code);
        Assert.Contains("SchemaGen.Structural", code);
        Assert.DoesNotContain("class IfcBuilding", code);
    }

    [Fact]
    public void An_error_writes_nothing()
    {
        _bench.Run("generate", _bench.Write("shop.exp", Workbench.Shop.Replace("REAL", "reel")), "--output", _bench.File("out")).FailsWith("shop.exp(4,11): error SG1002");
        Assert.False(Directory.Exists(_bench.File("out")));
    }

    [Fact]
    public void A_literal_that_names_nothing_is_told_on_request()
    {
        string[] generate = ["generate", _bench.Write("shop.exp", Workbench.Shop.Replace("width > 0", "'SHOP.SHELV' IN TYPEOF(SELF)")), "--output", _bench.File("out")];
        Assert.Equal("", _bench.Run(generate).Exits(0).Error);
        Assert.Contains("info SG1007", _bench.Run([.. generate, "--verbose"]).Exits(0).Error);
    }

    private string Generate(params string[] arguments)
    {
        Assert.Equal("", _bench.Run(["generate", .. arguments, "--output", _bench.File("out")]).Exits(0).Error);
        return string.Concat(Directory.GetFiles(_bench.File("out"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText));
    }
}
