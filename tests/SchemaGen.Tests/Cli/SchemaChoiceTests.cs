using SchemaGen.Cli.Schemas;

namespace SchemaGen.Tests.Cli;

public sealed class SchemaChoiceTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("ifc4", "IFC4")]
    [InlineData("IFC4x1", "IFC4")]
    [InlineData("IFC2X4_RC3", "IFC4")]
    [InlineData("IFC4X3", "IFC4X3_ADD2")]
    [InlineData("IFC4X3_ADD1", "IFC4X3_ADD2")]
    [InlineData("IFC4X3_RC2", "IFC4X3_RC1")]
    [InlineData("IFC2X2_FINAL", "IFC2X3")]
    [InlineData("AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", "automotive_design")]
    [InlineData("AUTOMOTIVE_DESIGN_CC2", "automotive_design")]
    [InlineData("AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_MIM_LF", "config_control_design")]
    [InlineData("SHOP_2", "shop")]
    [InlineData("SHOPPING", null)]
    [InlineData("AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF", null)]
    public void A_name_picks_the_nearest_of_its_family(string name, string? expected) => Assert.Equal(
        expected, SchemaName.Nearest(name, ["IFC4X3_ADD2", "IFC4X3_RC1", "IFC4", "IFC2X3", "automotive_design", "config_control_design", "shop"], candidate => candidate));

    [Fact]
    public void The_header_picks_among_the_given_then_the_added_then_the_built_in_schema()
    {
        var (given, other) = (Schema("given.exp", "IFC4"), Schema("other.exp", "other"));
        var model = _bench.Model("a.ifc", "IFC4", "");
        Assert.Equal("built-in", Origin(model, "--schema", other, "--schema", Schema("third.exp", "third")));
        _bench.Run("schemas", "add", given).Exits(0);
        Assert.Equal("added", Origin(model));
        Assert.Equal(given, Origin(model, "--schema", other, "--schema", given));
        Assert.Single(_bench.CacheEntries("schema"));
    }

    [Fact]
    public void A_single_schema_is_used_whatever_the_header_says()
    {
        string[] check = ["check", _bench.Model("a.ifc", "IFC4", "#1=SHELF('a',1.);"), "--schema", Schema("shop.exp", "shop")];
        var outcome = _bench.Json(check).Exits(0);
        Assert.Equal("shop", outcome.OnlyFile().Text("schema"));
        Assert.Equal(["warning SchemaMismatch"], outcome.Findings());
        _bench.Run([.. check, "--strict"]).Exits(1);
        _bench.Run([.. check, "--strict", "--ignore", "SchemaMismatch"]).Exits(0);
    }

    [Fact]
    public void An_object_identifier_is_no_mismatch() =>
        Assert.Empty(_bench.Json("check", _bench.Model("a.stp", "SHOP { 1 0 10303 }", ""), "--schema", Schema("shop.exp", "shop")).Findings());

    [Fact]
    public void A_near_release_is_read_with_a_warning() =>
        Assert.Equal(["warning SchemaMismatch"], _bench.Json("check", _bench.Edited(Workbench.Frame, "'IFC4'", "'IFC4x1'")).Exits(0).Findings());

    [Theory]
    [InlineData("IFC2X3", "schemagen schemas fetch ifc2x3", "schemagen schemas add IFC2X3_TC1.exp")]
    [InlineData("IFC4X3_RC2", "schemagen schemas fetch ifc4x3", "IFC4_3/HTML/IFC4X3_ADD2.exp")]
    [InlineData("AUTOMOTIVE_DESIGN", "schemagen schemas add", "--schema")]
    public void A_schema_that_is_not_at_hand_gives_the_command_that_adds_it(string name, string command, string otherWay) =>
        _bench.Run("check", _bench.Model("a.ifc", name, "")).FailsWith(name, command, otherWay);

    [Fact]
    public void A_schema_may_use_one_in_another_file_or_an_added_one()
    {
        var shop = Schema("shop.exp", "shop");
        var store = _bench.Write("store.exp", "SCHEMA store; USE FROM shop; ENTITY rack SUBTYPE OF (shelf); END_ENTITY; END_SCHEMA;");
        var model = _bench.Model("a.stp", "STORE", "#1=RACK('a',-1.);");
        Assert.Equal(["error shelf.wide_enough #1"], _bench.Json("check", model, "--schema", shop, "--schema", store).Findings());
        _bench.Run("check", model, "--schema", store).FailsWith("store.exp(1,24): error SG1005");
        _bench.Run("schemas", "add", shop).Exits(0);
        Assert.Equal(["error shelf.wide_enough #1"], _bench.Json("check", model, "--schema", store).Findings());
    }

    [Theory]
    [InlineData("SHOP", "shop")]
    [InlineData("STORE", "store")]
    [InlineData("NEITHER", "store")]
    public void One_file_may_hold_several_schemas(string header, string expected)
    {
        var both = _bench.Write("both.exp", $"{Workbench.Shop} SCHEMA store; USE FROM shop; ENTITY rack SUBTYPE OF (shelf); END_ENTITY; END_SCHEMA;");
        Assert.Equal(expected, _bench.Json("check", _bench.Model("a.stp", header, "#1=SHELF('a',1.);"), "--schema", both).Exits(0).OnlyFile().Text("schema"));
    }

    [Fact]
    public void The_structural_view_is_only_for_ifc() =>
        _bench.Run("check", _bench.Model("a.stp", "SHOP", ""), "--schema", Schema("shop.exp", "shop"), "--view", "structural").FailsWith("is for IFC");

    private string Schema(string file, string name) => _bench.Write(file, Workbench.Shop.Replace("shop", name));

    private string Origin(params string[] arguments) => _bench.Json(["check", .. arguments]).OnlyFile().Text("schemaOrigin");
}
