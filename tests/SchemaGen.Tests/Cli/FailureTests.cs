namespace SchemaGen.Tests.Cli;

public sealed class FailureTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void A_missing_file_is_named() => _bench.Run("check", "absent.ifc").FailsWith("absent.ifc: There is no such file.");

    [Theory]
    [InlineData("--schema")]
    [InlineData("--view")]
    [InlineData("--rules")]
    public void A_missing_source_is_named(string option) => _bench.Run("check", Workbench.Frame, option, "absent.x").FailsWith("absent.x: There is no such file.");

    [Theory]
    [InlineData("A shopping list", "not a model")]
    [InlineData("", "empty")]
    [InlineData("version https://git-lfs.github.com/spec/v1", "Git LFS")]
    public void A_file_that_is_no_model_is_named_with_its_line(string content, string cause) =>
        _bench.Run("check", _bench.Write("odd.ifc", content)).FailsWith("odd.ifc: Line 1:", cause);

    [Fact]
    public void A_folder_with_no_model_is_no_pass() =>
        _bench.Run("check", Path.GetDirectoryName(_bench.Write("empty/notes.txt", ""))).FailsWith("holds no .ifc");

    [Fact]
    public void A_syntax_error_in_a_schema_has_its_line_and_column() =>
        _bench.Run("check", Workbench.Frame, "--schema", _bench.Write("shop.txt", Workbench.Shop.Replace("width : REAL", "width REAL"))).FailsWith("shop.txt(4,9): error SG1001");

    [Fact]
    public void A_mistake_in_a_schema_is_told_once_however_many_files_need_it()
    {
        var schema = _bench.Write("shop.exp", Workbench.Shop.Replace("REAL", "shelve"));
        var outcome = _bench.Run("check", _bench.Model("a.stp", "SHOP", ""), _bench.Model("b.stp", "SHOP", ""), "--schema", schema).Exits(2);
        Assert.Matches(@"^\S+shop\.exp\(4,11\): error SG1002: .*'shelf'\?\n$", outcome.Error);
    }

    [Fact]
    public void A_view_that_is_not_xml_has_its_position() =>
        _bench.Run("check", Workbench.Frame, "--view", _bench.Write("view.xml", "<mvdXML>\n<Views></mvdXML>")).FailsWith("view.xml(2,", "error SG2");

    [Theory]
    [InlineData("check", "Required argument missing")]
    [InlineData("check a.ifc --stric", "There is no option '--stric'")]
    [InlineData("check a.ifc --format pdf", "--format takes one of text, json")]
    [InlineData("check a.ifc --schema", "--schema")]
    [InlineData("check a.ifc --view none --view structural", "--view none")]
    [InlineData("schemas", "schemagen schemas --help")]
    [InlineData("chek a.ifc", "'chek'")]
    [InlineData("generate a.exp", "--output")]
    public void Wrong_usage_exits_with_2(string commandLine, string phrase) => _bench.Run(commandLine.Split(' ')).FailsWith(phrase);

    [Fact]
    public void Help_lists_the_commands()
    {
        var help = _bench.Run("--help").Exits(0).Output;
        Assert.All(new[] { "check", "convert", "generate", "describe", "diff", "schemas" }, command => Assert.Matches($@"\n +{command} ", help));
    }
}
