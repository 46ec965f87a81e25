namespace SchemaGen.Tests.Cli;

public sealed class ConvertTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("frame.ifcxml", "<?xml")]
    [InlineData("frame.IFCZIP", "PK")]
    [InlineData("new/frame.stp", "ISO-10303-21;")]
    public void The_extension_gives_the_format_and_the_model_stays_clean(string name, string start)
    {
        var (converted, back) = (_bench.File(name), _bench.File("back.ifc"));
        _bench.Run("convert", Workbench.Frame, converted).Exits(0);
        _bench.Run("convert", converted, back).Exits(0);
        Assert.StartsWith(start, File.ReadAllText(converted));
        var files = _bench.Json("check", Workbench.Frame, converted, back, "--strict").Exits(0).Root().Each("files", "instances");
        Assert.Equal([files[0], files[0], files[0]], files);
    }

    [Fact]
    public void An_unknown_extension_is_refused() => _bench.Run("convert", Workbench.Frame, _bench.File("frame.dwg")).FailsWith("frame.dwg", ".ifcxml");

    [Fact]
    public void A_failed_conversion_leaves_the_target_as_it_was()
    {
        var target = _bench.Write("out/target.ifcxml", "before");
        _bench.Run("convert", _bench.Write("odd.ifc", "no model"), target).FailsWith("odd.ifc");
        _bench.Run("convert", _bench.Edited(Workbench.Frame, "#21=", "#900=IFCNOSUCHTHING(1);\n#21="), target).FailsWith("target.ifcxml was not written", "IFCNOSUCHTHING");
        Assert.Equal("before", File.ReadAllText(Assert.Single(Directory.GetFiles(_bench.File("out")))));
    }

    [Fact]
    public void What_the_schema_does_not_know_is_kept_in_part_21()
    {
        var outcome = _bench.Run("convert", _bench.Model("a.stp", "STORE", "#1=SHELF('a',1.);\n#2=RACK(#1);"), _bench.File("b.stp"), "--schema", _bench.Write("shop.exp", Workbench.Shop));
        Assert.Contains("names the schema STORE", outcome.Exits(0).Error);
        Assert.Contains("#2=RACK(#1);", File.ReadAllText(_bench.File("b.stp")));
    }
}
