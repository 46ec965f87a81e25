namespace SchemaGen.Tests.Express;

public class RuleLimitTests
{
    private static readonly Compiled Schema = Compiled.Express("""
        ENTITY link; next : OPTIONAL link; DERIVE depth : INTEGER := NVL(next.depth, 0) + 1; WHERE ends : depth > 0; END_ENTITY;
        ENTITY spinner; WHERE stops : spin(1); fine : TRUE; END_ENTITY;
        ENTITY grower; WHERE list_fits : grow([1]); text_fits : grow('x'); END_ENTITY;
        ENTITY worker; WHERE long_but_finite : count_to(1000000) < 0; END_ENTITY;
        ENTITY trigger; END_ENTITY;
        FUNCTION spin (n : INTEGER) : LOGICAL; REPEAT WHILE n > 0; ; END_REPEAT; RETURN (FALSE); END_FUNCTION;
        FUNCTION grow (x : GENERIC) : LOGICAL; REPEAT WHILE TRUE; x := x + x; END_REPEAT; RETURN (FALSE); END_FUNCTION;
        FUNCTION count_to (n : INTEGER) : INTEGER; LOCAL last : INTEGER; END_LOCAL; REPEAT i := 1 TO n; last := i; END_REPEAT; RETURN (last); END_FUNCTION;
        RULE endless FOR (trigger); WHERE spins : spin(SIZEOF(trigger)) OR (SIZEOF(trigger) = 0); END_RULE;
        """);

    [Theory]
    [InlineData("#1=LINK(#2); #2=LINK(#1);", "#1 link.ends, #2 link.ends", "10000 calls")]
    [InlineData("#1=SPINNER();", "#1 spinner.stops", "20000000 steps")]
    [InlineData("#1=GROWER();", "#1 grower.list_fits, #1 grower.text_fits", "4000000 members")]
    [InlineData("#1=TRIGGER();", "endless.spins", "steps")]
    public void A_rule_that_cannot_end_is_an_evaluation_error_that_names_the_limit(string records, string errors, string limit)
    {
        var report = Schema.Validate(records);
        Assert.Equal(errors, string.Join(", ", report.Errors()));
        Assert.All(report.Findings, finding => Assert.Equal((FindingKind.Evaluation, true), (finding.Kind, finding.Detail.Contains(limit, StringComparison.Ordinal))));
    }

    [Fact]
    public void A_long_rule_is_finished() => Assert.Equal(FindingKind.Where, Assert.Single(Schema.Validate("#1=WORKER();").Findings).Kind);

    [Fact]
    public void An_endless_rule_on_many_instances_is_given_up_and_reported_on_each()
    {
        var report = Schema.Validate(string.Concat(Enumerable.Range(1, 20_000).Select(id => $"#{id}=SPINNER();")));
        Assert.Equal(20_000, report.Findings.Count(finding => finding is { Kind: FindingKind.Evaluation, Rule: "spinner.stops" }));
    }

    [Fact]
    public void A_chain_of_100000_overflows_no_stack()
    {
        var model = Schema.Load("#1=LINK($);" + string.Concat(Enumerable.Range(2, 99_999).Select(id => $"#{id}=LINK(#{id - 1});")));
        var findings = model.Validate().Findings;
        Assert.Equal((90_000, 10_001L), (findings.Count, findings[0].Instance));
        Assert.Equal(500, model[500].GetValue("depth").AsInteger());
        Assert.Equal(ValueKind.Unreadable, model[100_000].GetValue("depth").Kind);
    }
}
