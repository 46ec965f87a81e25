using System.Security.Cryptography;
using System.Text;
using SchemaGen.Cli.Schemas;

namespace SchemaGen.Tests.Cli;

public sealed class SchemasCommandTests : IDisposable
{
    private static readonly string Schema = Workbench.Shop.Replace("shop", "IFC4X3_ADD2");

    private readonly Workbench _bench = new();
    private readonly LoopbackServer _server = new(path => path.Split('/')[1] switch
    {
        "good" => LoopbackServer.Reply("200 OK", Schema.ReplaceLineEndings("\r\n")),
        "corrupt" => LoopbackServer.Reply("200 OK", Schema.Replace("> 0", "> 1")),
        "cut" => LoopbackServer.Reply("200 OK", Schema[..40], Schema.Length),
        "huge" => LoopbackServer.Reply("200 OK", "", 1 << 30),
        _ => LoopbackServer.Reply("404 Not Found", ""),
    });

    public void Dispose()
    {
        _server.Dispose();
        _bench.Dispose();
    }

    [Fact]
    public void An_added_schema_is_listed_picked_by_the_header_and_removed()
    {
        var file = _bench.Write("any name.exp", Schema);
        var model = _bench.Model("a.ifc", "IFC4X3_ADD2", "#1=SHELF('a',-1.);");
        Assert.Equal("Added IFC4X3_ADD2.\n", _bench.Run("schemas", "add", file).Exits(0).Output);
        Assert.Equal("Replaced IFC4X3_ADD2.\n", _bench.Run("schemas", "add", file).Output);
        File.Delete(file);
        Assert.Matches(@"^IFC4X3_ADD2 +added .*\nIFC4 +built-in .*\n$", _bench.Run("schemas", "list").Exits(0).Output);
        Assert.Equal(["error shelf.wide_enough #1"], _bench.Json("check", model).Findings());
        Assert.Contains("wide_enough", _bench.Run("describe", "shelf", "--schema", "ifc4x3").Output);

        _bench.Run("schemas", "remove", "ifc4x3_rc1").FailsWith("No schema named");
        _bench.Run("schemas", "remove", "../schemas/IFC4X3_ADD2").FailsWith("No schema named");
        Assert.Equal("Removed IFC4X3_ADD2.\n", _bench.Run("schemas", "remove", "ifc4x3").Exits(0).Output);
        _bench.Run("check", model).FailsWith("not at hand");
    }

    [Fact]
    public void A_schema_with_a_mistake_is_not_added()
    {
        _bench.Run("schemas", "add", _bench.Write("good.exp", Schema), _bench.Write("bad.exp", Workbench.Shop.Replace("REAL", "reel"))).FailsWith("bad.exp(4,11): error SG1002");
        _bench.Run("schemas", "add", _bench.Write("empty.exp", "")).FailsWith("empty.exp");
        Assert.DoesNotContain("added", _bench.Run("schemas", "list").Output);
    }

    [Theory]
    [InlineData("good")]
    [InlineData("corrupt", "good")]
    [InlineData("cut", "good")]
    [InlineData("missing", "good")]
    public void Fetch_takes_the_first_reply_with_the_right_sum(params string[] tried)
    {
        Serve([.. tried, "unused"]);
        Assert.Equal("Added IFC4X3_ADD2.\n", _bench.Run("schemas", "fetch", "IFC4X3").Exits(0).Output);
        Assert.Equal(tried.Select(folder => $"/{folder}/release/IFC.exp"), _server.Paths);
        _bench.Run("check", _bench.Model("a.ifc", "IFC4X3_ADD2", "#1=SHELF('a',1.);")).Exits(0);
    }

    [Fact]
    public void A_failed_fetch_adds_nothing_and_says_why_and_what_to_do()
    {
        Serve("corrupt", "cut", "huge", "missing");
        var lines = _bench.Run("schemas", "fetch", "ifc4x3").Exits(2).Error.TrimEnd().Split('\n');
        Assert.Equal(6, lines.Length);
        Assert.Contains("SHA-256", lines[1]);
        Assert.Contains("404", lines[4]);
        Assert.Equal($"Download {_server.Address}/corrupt/release/IFC.exp by other means and run 'schemagen schemas add IFC.exp'.", lines[5]);
        Assert.DoesNotContain("added", _bench.Run("schemas", "list").Output);
    }

    [Fact]
    public void Offline_it_says_which_file_to_download()
    {
        Serve("good");
        _server.Dispose();
        Assert.Contains("schemagen schemas add IFC.exp", _bench.Run("schemas", "fetch", "ifc4x3").Exits(2).Error);
    }

    [Fact]
    public void From_replaces_the_addresses()
    {
        Serve("missing");
        _bench.Run("schemas", "fetch", "ifc4x3", "--from", $"{_server.Address}/good").Exits(0);
        Assert.Equal(["/good/release/IFC.exp"], _server.Paths);
    }

    [Fact]
    public void Only_official_schemas_are_fetched() => _bench.Run("schemas", "fetch", "ap214").FailsWith("ifc2x3, ifc4, ifc4x3", "schemas add");

    [SkippableTheory]
    [InlineData("ifc2x3", Corpus.Ifc2X3)]
    [InlineData("ifc4", Corpus.Ifc4)]
    [InlineData("ifc4x3", Corpus.Ifc4X3)]
    public void The_sums_are_those_of_the_official_files(string name, string file) =>
        Assert.True(OfficialSchemas.Published.Find(name).Matches(File.ReadAllBytes(Corpus.File($"express/{file}"))));

    private void Serve(params string[] folders) => _bench.Official = new(
        [.. folders.Select(folder => $"{_server.Address}/{folder}/")],
        [new("ifc4x3", "release/IFC.exp", Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(Schema))))]);
}
