namespace SchemaGen.Tests.Express;

public class RootsTests
{
    private static readonly TestFile Schema = TestFile.Express("""
        TYPE label = STRING; END_TYPE; TYPE unused = REAL; END_TYPE;
        ENTITY product; name : label; place : OPTIONAL placement; INVERSE notes : SET OF note FOR about; END_ENTITY;
        ENTITY wall SUBTYPE OF (product); INVERSE openings : SET OF opening FOR host; WHERE few : SIZEOF(openings) < 2; END_ENTITY;
        ENTITY door SUBTYPE OF (product); WHERE never : FALSE; END_ENTITY;
        ENTITY placement ABSTRACT; END_ENTITY;
        ENTITY local_placement SUBTYPE OF (placement); END_ENTITY;
        ENTITY opening; host : wall; END_ENTITY;
        ENTITY note; about : product; END_ENTITY;
        RULE walls FOR (wall); WHERE named : SIZEOF(QUERY(w <* wall | w.name = '')) = 0; END_RULE;
        RULE doors FOR (door); WHERE some : SIZEOF(door) > 9; END_RULE;
        """);

    private static readonly Compiled Walls = Compiled.From(Schema with { Roots = "WALL" });

    [Fact]
    public void Only_the_roots_and_what_they_need_are_generated()
    {
        Assert.Equal(["product", "wall", "placement", "opening", "label"], Walls.Schema.TypeNames);
        Assert.Equal(["walls"], Walls.Schema.Rules.Rules.Select(rule => rule.Name));
        Assert.True(Walls.Schema.IsPartial);
    }

    [Fact]
    public void Its_errors_are_among_those_of_the_whole_schema_and_the_rest_is_counted()
    {
        const string records = "#1=WALL('',#2); #2=LOCAL_PLACEMENT(); #3=DOOR('d',$); #4=OPENING(#1); #5=OPENING(#1); #6=NOTE(#1);";
        var report = Walls.Validate(records);
        Assert.Equal(["#1 wall.few", "#1 walls.named"], report.Errors());
        Assert.Subset(Compiled.From(Schema).Validate(records).Errors().ToHashSet(), report.Errors().ToHashSet());
        Assert.Equal(3, report.UncheckedInstances);
    }

    [Fact]
    public void An_unknown_root_gets_the_nearest_name() =>
        Assert.EndsWith("Did you mean 'wall'?", Assert.Single(Generated.From(Schema with { Roots = "door, wal" }).Messages));
}
