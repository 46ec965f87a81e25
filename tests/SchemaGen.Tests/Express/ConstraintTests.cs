namespace SchemaGen.Tests.Express;

public class ConstraintTests
{
    private static readonly Compiled Schema = Compiled.Express("""
        TYPE distance = REAL; WHERE finite : SELF < 1000; END_TYPE;
        TYPE positive = distance; WHERE over_zero : SELF > 0; END_TYPE;
        TYPE code = STRING(3) FIXED; END_TYPE;
        TYPE pair = LIST [2:2] OF positive; WHERE SELF[1] <= SELF[2]; END_TYPE;
        TYPE grade = ENUMERATION OF (low, high, userdefined); END_TYPE;
        TYPE amount = SELECT (positive, pair, part); END_TYPE;
        TYPE no_part = amount; WHERE not_a_part : NOT ('TEST.PART' IN TYPEOF(SELF)); END_TYPE;
        TYPE any_amount = SELECT (no_part, code); END_TYPE;
        ENTITY thing ABSTRACT; END_ENTITY;
        ENTITY part SUBTYPE OF (thing);
          GlobalId : code; kind : OPTIONAL grade; note : OPTIONAL STRING(5);
        INVERSE
          owner : SET [0:1] OF box FOR parts;
        UNIQUE
          one_id : GlobalId;
          kind, note;
        WHERE
          -- A kind of one's own
          -- needs a note.
          has_note : (kind <> userdefined) OR EXISTS(note);
        END_ENTITY;
        ENTITY box; parts : SET [1:3] OF part; lid : OPTIONAL lid; END_ENTITY;
        ENTITY lid; INVERSE closes : box FOR lid; END_ENTITY;
        ENTITY sizes; one : OPTIONAL positive; many : OPTIONAL LIST OF UNIQUE LIST OF positive; chosen : OPTIONAL amount; nested : OPTIONAL any_amount; END_ENTITY;
        ENTITY table; n : INTEGER; cells : ARRAY [1:n] OF REAL; flags : BINARY(n); END_ENTITY;
        ENTITY marker; size : INTEGER; END_ENTITY;
        RULE markers FOR (marker);
        LOCAL total : INTEGER := 0; END_LOCAL;
          REPEAT i := 1 TO SIZEOF(marker); total := total + marker[i].size; END_REPEAT;
        WHERE
          few : SIZEOF(marker) <= 2;
          light : total < 100;
          not_negative : SIZEOF(QUERY(m <* marker | m.size < 0)) = 0;
          all_small : SIZEOF(QUERY(m <* marker | m.size < 50)) = SIZEOF(marker);
        END_RULE;
        """);

    [Theory]
    [InlineData("#1=PART('abc',.LOW.,'fine'); #2=BOX((#1),#3); #3=LID(); #4=TABLE(2,(1.,2.),\"23\"); #5=SIZES(1.,((1.),(2.)),PAIR((1.,2.)),CODE('abc'));", "")]
    [InlineData("#1=PART($,$,$);", "#1 part.GlobalId")]
    [InlineData("#1=PART('ab',$,'too long');", "#1 part.GlobalId, #1 part.note")]
    [InlineData("#1=PART('\\X4\\0001F600\\X0\\bc',$,$);", "")]
    [InlineData("#1=PART(1,.MIDDLE.,*);", "#1 part.GlobalId, #1 part.kind, #1 part.note")]
    [InlineData("#1=PART('abc',$);", "#1 AttributeCount")]
    [InlineData("#1=PART('abc',.USERDEFINED.,$);", "#1 part.has_note")]
    [InlineData("#1=THING();", "#1 AbstractEntity")]
    [InlineData("#1=WIDGET(); #2=BOX((#1),$);", "#1 UnknownEntity")]
    [InlineData("#1=PART('abc',$,$); #2=PART('abc',$,$); #3=PART('ABC',$,$);", "#2 part.one_id")]
    [InlineData("#1=PART('abc',.LOW.,'x'); #2=PART('def',.LOW.,'x'); #3=PART('ghi',.HIGH.,'x');", "#2 part.UR2")]
    [InlineData("#1=BOX((),$);", "#1 box.parts")]
    [InlineData("#1=PART('abc',$,$); #2=BOX((#1,#1),$);", "#2 box.parts")]
    [InlineData("#1=MARKER(1); #2=BOX((#1),$);", "#2 box.parts")]
    [InlineData("#1=PART('abc',$,$); #2=BOX((#1),$); #3=BOX((#1),$);", "#1 part.owner")]
    [InlineData("#1=LID();", "#1 lid.closes")]
    [InlineData("#1=SIZES(-1.,$,$,$); #2=SIZES(2000.,$,$,$);", "#1 positive.over_zero, #2 distance.finite")]
    [InlineData("#1=SIZES($,((1.,-1.),(-2.)),$,$);", "#1 positive.over_zero")]
    [InlineData("#1=SIZES($,((1.,2.),(1.,2.)),$,$);", "#1 sizes.many")]
    [InlineData("#1=SIZES($,$,POSITIVE(0.),$); #2=SIZES($,$,PAIR((2.,1.)),$); #3=SIZES($,$,PAIR((1.)),$);", "#1 positive.over_zero, #2 pair.WR1, #3 sizes.chosen")]
    [InlineData("#1=SIZES($,$,CODE('abc'),$); #2=SIZES($,$,1.,$); #3=SIZES($,$,DISTANCE(1.),$);", "#1 sizes.chosen, #2 sizes.chosen, #3 sizes.chosen")]
    [InlineData("#1=PART('abc',$,$); #2=SIZES($,$,#1,#1);", "#2 no_part.not_a_part")]
    [InlineData("#1=TABLE(3,(1.,2.),\"0F\");", "#1 table.cells, #1 table.flags")]
    [InlineData("#1=MARKER(1); #2=MARKER(1); #3=MARKER(1);", "markers.few")]
    [InlineData("#1=MARKER(-1); #2=MARKER(-2);", "#1 markers.not_negative, #2 markers.not_negative")]
    [InlineData("#1=MARKER(40); #2=MARKER(70);", "markers.light, #2 markers.all_small")]
    public void Each_constraint_gives_one_finding_in_its_place(string records, string errors) => Assert.Equal(errors, string.Join(", ", Schema.Validate(records).Errors()));

    [Fact]
    public void A_broken_rule_is_explained_with_its_remark_its_text_and_the_values_it_read()
    {
        var finding = Assert.Single(Schema.Validate("\n#7=PART('abc',.USERDEFINED.,$);").Findings);
        Assert.Equal((FindingKind.Where, 7L, "part", "abc", 9), (finding.Kind, finding.Instance, finding.Entity, finding.GlobalId, finding.Line));
        Assert.Equal("kind = USERDEFINED, note is not set. A kind of one's own needs a note. Rule: (kind <> userdefined) OR EXISTS(note)", finding.Message);
    }

    [Theory]
    [InlineData("#1=SIZES($,((1.),(2.,-3.)),$,$);", "many[2][2] = -3. Rule: SELF > 0")]
    [InlineData("#1=PART('abc',$,$);\n#2=PART('abc',$,$);", "#2 and #1 part (line 8) both have GlobalId = 'abc'. No two part may have the same GlobalId.")]
    [InlineData("#1=LID();", "closes has 0 members. It must be the lid of exactly 1 box.")]
    [InlineData("#1=MARKER(-4);", "size = -4. Rule: SIZEOF(QUERY(m <* marker | m.size < 0)) = 0")]
    [InlineData("#1=MARKER(1); #2=MARKER(1); #3=MARKER(1);", "The model has 3 marker (#1, #2, #3). Rule: SIZEOF(marker) <= 2")]
    [InlineData("#1=BOX((),$);", "parts takes 1 to 3 members, but has 0.")]
    public void Other_findings_say_what_was_found(string records, string message) => Assert.Equal(message, Assert.Single(Schema.Validate(records).Findings).Message);

    [Theory]
    [InlineData("part.has_note")]
    [InlineData("HAS_NOTE")]
    [InlineData("part")]
    public void A_rule_is_ignored_by_its_name_its_label_or_its_declarer(string ignored) =>
        Assert.Equal(["#2 lid.closes"], Schema.Load("#1=PART('abc',.USERDEFINED.,$); #2=LID();").Validate(new ValidationOptions { IgnoredRules = [ignored] }).Errors());

    [Fact]
    public void Findings_are_the_same_on_one_thread_and_on_many()
    {
        var model = Schema.Load(string.Concat(Enumerable.Range(1, 30_000).Select(id => id % 3 == 0 ? $"#{id}=PART('{id % 5000:D3}',.USERDEFINED.,$);\n" : $"#{id}=SIZES({(id % 7) - 1}.,$,$,$);\n")));
        var alone = model.Validate(new ValidationOptions { MaxThreads = 1 }).Findings;
        Assert.True(alone.Count > 10_000);
        Assert.Equal(alone, model.Validate(new ValidationOptions { MaxThreads = 8 }).Findings);
    }

    [Fact]
    public void Validation_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Schema.Load("#1=LID();").Validate(new ValidationOptions { CancellationToken = new(canceled: true) }));
}
