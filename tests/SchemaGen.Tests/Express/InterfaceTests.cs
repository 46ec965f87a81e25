namespace SchemaGen.Tests.Express;

public class InterfaceTests
{
    private static readonly TestFile Geometry = new("geometry.exp", """
        SCHEMA geometry 'version 1';
        REFERENCE FROM helpers;
        TYPE colour = EXTENSIBLE ENUMERATION OF (red); END_TYPE;
        TYPE drawable = EXTENSIBLE GENERIC_ENTITY SELECT (point); END_TYPE;
        ENTITY point; x : REAL; tint : OPTIONAL colour; WHERE near : is_small(x); END_ENTITY;
        ENTITY drawing; shows : drawable; END_ENTITY;
        ENTITY unused; END_ENTITY;
        END_SCHEMA;
        SCHEMA helpers;
        CONSTANT limit : REAL := 10; END_CONSTANT;
        FUNCTION is_small (x : REAL) : LOGICAL; RETURN (x < limit); END_FUNCTION;
        END_SCHEMA;
        """);

    private static readonly TestFile Building = new("building.exp", """
        SCHEMA building;
        USE FROM geometry (point AS corner, drawing, colour, drawable);
        TYPE paint = ENUMERATION BASED_ON colour WITH (white); END_TYPE;
        TYPE more = SELECT BASED_ON drawable WITH (wall); END_TYPE;
        ENTITY wall; start : corner; finish : paint;
        WHERE
          painted_alike : start.tint = finish;
          both_names : ('GEOMETRY.DRAWABLE' IN TYPEOF(SELF)) AND ('BUILDING.CORNER' IN TYPEOF(start)) AND ('GEOMETRY.POINT' IN TYPEOF(start));
        END_ENTITY;
        END_SCHEMA;
        """);

    private static readonly Compiled Both = Compiled.From(Building, Geometry);

    [Fact]
    public void A_schema_holds_what_it_interfaces_and_no_more()
    {
        Assert.Empty(Both.Generated!.Messages);
        Assert.Equal(["building", "geometry"], Both.Schemas.Select(schema => schema.Name));
        Assert.Equal(["corner", "drawing", "wall"], Both.Schema.Entities.Select(entity => entity.Name).Order());
    }

    [Theory]
    [InlineData("#1=CORNER(1.,.WHITE.); #2=WALL(#1,.WHITE.); #3=DRAWING(#2); #4=DRAWING(#1);", "")]
    [InlineData("#1=CORNER(11.,.WHITE.); #2=WALL(#1,.RED.);", "#1 corner.near, #2 wall.painted_alike")]
    public void Interfaced_rules_and_extensions_hold(string records, string errors) => Assert.Equal(errors, string.Join(", ", Both.Validate(records).Errors()));

    [Fact]
    public void An_extension_does_not_reach_a_schema_that_does_not_know_it() =>
        Assert.Equal(["#1 point.tint"], Both.Load("#1=POINT(1.,.WHITE.);", Both.Schemas[1]).Validate().Errors());

    [Fact]
    public void Schemas_may_use_each_other_in_a_circle()
    {
        var compiled = Compiled.From(new TestFile("ring.exp", """
            SCHEMA hens; USE FROM eggs; ENTITY hen; laid : OPTIONAL egg; END_ENTITY; END_SCHEMA;
            SCHEMA eggs; USE FROM hens; ENTITY egg; hatched : OPTIONAL hen; END_ENTITY; END_SCHEMA;
            """, Namespace: "Farm"));
        Assert.Empty(compiled.Validate("#1=HEN(#2); #2=EGG(#1);").Findings);
        Assert.NotNull(compiled.Assembly.GetType("Farm.Eggs.Hen"));
    }

    [Fact]
    public void Selects_may_hold_each_other_in_a_circle() => Assert.Empty(Compiled.Express("""
        TYPE one = SELECT (a, two); END_TYPE; TYPE two = SELECT (b, one); END_TYPE;
        ENTITY a; x : OPTIONAL one; END_ENTITY; ENTITY b; x : two; END_ENTITY;
        """).Validate("#1=A(#2); #2=B(#1);").Findings);
}
