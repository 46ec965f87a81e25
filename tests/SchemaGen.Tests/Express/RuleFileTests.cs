namespace SchemaGen.Tests.Express;

public class RuleFileTests
{
    private const string Declarations = """
        ENTITY member; span : REAL; DERIVE half : REAL := halve(span); END_ENTITY;
        ENTITY beam SUBTYPE OF (member); END_ENTITY;
        ENTITY load; applied_to : member; END_ENTITY;
        FUNCTION halve (x : REAL) : REAL; RETURN (x / 2); END_FUNCTION;
        """;

    private const string Records = "#1=BEAM(30.); #2=MEMBER(30.); #3=BEAM(4.); #4=LOAD(#1); #5=LOAD(#2);";

    private static readonly TestFile First = new("first.exp", $"SCHEMA frames_1; {Declarations} END_SCHEMA;");
    private static readonly TestFile Second = new("second.exp", $"SCHEMA frames_2; ENTITY added; END_ENTITY; {Declarations} END_SCHEMA;");

    private static readonly TestFile Rules = new("office.exp", """
        SCHEMA office_rules;
        USE FROM frames_1;
        RULE spans FOR (member);
        WHERE
          short_beams : SIZEOF(QUERY(m <* member | is_a(m, 'BEAM') AND ('FRAMES_1.BEAM' IN TYPEOF(m)) AND (halve(m.half) > 5))) = 0;
          loaded : SIZEOF(QUERY(m <* member | SIZEOF(USEDIN(m, 'FRAMES_1.' + 'LOAD.APPLIED_TO')) = 0)) = 0;
        END_RULE;
        FUNCTION is_a (m : member; name : STRING) : LOGICAL; RETURN ('FRAMES_1.' + name IN TYPEOF(m)); END_FUNCTION;
        END_SCHEMA;
        """);

    private static readonly string[] Offenders = ["#1 spans.short_beams", "#3 spans.loaded"];

    [Fact]
    public void A_rule_file_adds_rules_that_run_only_when_asked_for()
    {
        var compiled = Compiled.From(First, Rules);
        Assert.Equal(Offenders, compiled.Validate(Records).Errors());
        Assert.Empty(compiled.Load(Records).Validate().Findings);
        Assert.Equal(2, compiled.Run("return model.Validate(OfficeRules.Instance).Findings.Count;", compiled.Load(Records)));
    }

    [Fact]
    public void It_binds_to_another_version_with_its_type_and_role_names_and_from_another_assembly() =>
        Assert.Equal(Offenders, Compiled.From(Second).With(Rules with { Schema = "frames_2" }).Validate(Records).Errors());

    [Fact]
    public void It_refuses_a_model_of_another_schema()
    {
        var compiled = Compiled.From(First, Second, Rules);
        Assert.Contains("another schema", Assert.Throws<ArgumentException>(() => compiled.Load("", compiled.Schemas[1]).Validate(compiled.Checks)).Message);
    }

    [Fact]
    public void A_rule_about_what_a_partial_schema_lacks_is_unchecked()
    {
        var compiled = Compiled.From(First with { Roots = "beam" }, new TestFile("loads.exp", """
            SCHEMA load_rules; USE FROM frames_1 (load); RULE loads FOR (load); WHERE some : SIZEOF(load) > 5; END_RULE; END_SCHEMA;
            """));
        var report = compiled.Validate(Records);
        Assert.Empty(report.Errors());
        Assert.Contains("partial schema frames_1 has no 'load'", Assert.Single(report.UncheckedRules).Reason);
    }

    [Fact]
    public void Its_schema_must_be_there() => Assert.StartsWith(
        "SG1005 office.exp(2,10): There is no schema 'frames_1'. Did you mean 'frames_2'?", Assert.Single(Generated.From(Second, Rules).Messages));
}
