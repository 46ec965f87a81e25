namespace SchemaGen.Tests.Cli;

public sealed class DiffTests : IDisposable
{
    private const string Old = """
        SCHEMA first;
        CONSTANT most : INTEGER := 3; END_CONSTANT;
        TYPE colour = ENUMERATION OF (red, green); END_TYPE;
        TYPE code = STRING(4); END_TYPE;
        ENTITY thing SUPERTYPE OF (ONEOF (box, bin));
          owner : STRING;
        WHERE
          wr1 : 'FIRST.BOX' IN TYPEOF(SELF);
        END_ENTITY;
        ENTITY box SUBTYPE OF (thing);
          width : INTEGER;
          lid : BOOLEAN;
        WHERE
          wr1 : width > 0;
          wr2 : owner <> 'a';
        END_ENTITY;
        ENTITY bin SUBTYPE OF (thing); END_ENTITY;
        ENTITY crate; END_ENTITY;
        FUNCTION twice(n : INTEGER) : INTEGER; RETURN (2 * n); END_FUNCTION;
        FUNCTION same(n : INTEGER) : INTEGER; RETURN (n); END_FUNCTION;
        END_SCHEMA;
        """;

    private const string New = """
        SCHEMA second;
        CONSTANT most : INTEGER := 4; END_CONSTANT;
        TYPE colour = ENUMERATION OF (green, blue); END_TYPE;
        TYPE code = STRING(8); END_TYPE;
        ENTITY thing ABSTRACT SUPERTYPE OF (box ANDOR bin);
          owner : OPTIONAL STRING;
        INVERSE
          stacks : SET OF stack FOR things;
        WHERE
          WR1 : 'SECOND.Box'  in  typeof(self);
        END_ENTITY;
        ENTITY box SUBTYPE OF (thing);
          shade : colour;
          width : REAL;
        WHERE
          has_width : width > 0;
          wr2 : owner <> 'A';
        END_ENTITY;
        ENTITY bin SUBTYPE OF (thing); END_ENTITY;
        ENTITY stack; things : LIST OF thing; END_ENTITY;
        FUNCTION twice(n : INTEGER) : INTEGER; RETURN (n + n); END_FUNCTION;
        FUNCTION same(n : INTEGER) : INTEGER;
          (* it's (* only *) laid out anew *)
          return (N); -- END_FUNCTION
        END_FUNCTION;
        END_SCHEMA;
        """;

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void The_log_lists_changes_of_meaning_and_not_of_spelling() => Assert.Equal(
        """
        ~ entity bin
            ~ attribute owner became optional (from thing)
        ~ entity box
            ~ attribute owner became optional (from thing)
            + attribute shade was added: colour
            ~ attribute width changed from INTEGER to REAL and moved from place 2 to 3
            - attribute lid was removed
            ~ rule has_width was renamed from wr1
            ~ rule wr2 changed to: owner <> 'A'
        - entity crate
        + entity stack
        ~ entity thing
            ~ entity became abstract
            ~ subtype constraint changed from ONEOF(bin, box) to ANDOR(bin, box)
            ~ attribute owner became optional
            + inverse stacks was added: SET OF stack FOR things
        ~ type code
            ~ underlying type changed from STRING(4) to STRING(8)
        ~ enumeration colour
            + item BLUE was added
            - item RED was removed
        ~ constant most
            ~ declaration changed to: most : INTEGER := 4
        ~ function twice
            ~ body changed
        first to second: 1 added, 1 removed, 7 changed

        """,
        Diff().Exits(0).Output);

    [Fact]
    public void One_entity_comes_with_all_that_it_inherits()
    {
        var bin = Assert.Single(Diff("--entity", "BIN", "--format", "json").Root().Items("declarations"));
        Assert.Equal(["owner", "stacks"], bin.Each("changes", "name"));
        Assert.Equal(["changed", "added"], bin.Each("changes", "change"));
        Assert.Equal(["thing", "thing"], bin.Each("changes", "inheritedFrom"));
        Assert.Equal(("STRING", "OPTIONAL STRING"), (bin.Each("changes", "old")[0], bin.Each("changes", "new")[0]));
    }

    [Fact]
    public void An_unknown_entity_gets_the_nearest() => Diff("--entity", "crat").FailsWith("Did you mean 'crate'?");

    [Fact]
    public void A_schema_does_not_differ_from_itself()
    {
        var schema = Repository.File("schemas/ifc4-structural.exp");
        Assert.Equal("IFC4 to IFC4: no change\n", _bench.Run("diff", schema, schema).Exits(0).Output);
    }

    [SkippableFact]
    public void From_ifc2x3_to_ifc4_the_analysis_model_changed_as_documented()
    {
        var log = _bench.Run("diff", Corpus.File($"express/{Corpus.Ifc2X3}"), Corpus.File($"express/{Corpus.Ifc4}"), "--entity", "IfcStructuralAnalysisModel").Exits(0).Output;
        Assert.Contains("attribute OwnerHistory became optional", log);
        Assert.Contains("attribute SharedPlacement was added", log);
        Assert.Contains("rule HasObjectType was added", log);
    }

    private Outcome Diff(params string[] options) => _bench.Run(["diff", _bench.Write("old.exp", Old), _bench.Write("new.exp", New), .. options]);
}
