namespace SchemaGen.Tests.Express;

public class UnreadableValueTests
{
    private const string Declarations = """
        ENTITY item; size : OPTIONAL INTEGER; INVERSE holders : SET [1:1] OF holder FOR held; END_ENTITY;
        ENTITY closed; END_ENTITY;
        ENTITY holder; label : OPTIONAL GENERIC_ENTITY; held : item; END_ENTITY;
        ENTITY pair; a, b : OPTIONAL INTEGER;
        DERIVE sum : INTEGER := a + b;
        WHERE both : (a > 0) AND (b > 0); either : EXISTS(a) OR EXISTS(b); given : EXISTS(a); small : sum < 10; through : is_given(a);
        END_ENTITY;
        ENTITY user; used : item;
        WHERE sized : EXISTS(used.size); is_item : 'TEST.ITEM' IN TYPEOF(used); is_closed : 'TEST.CLOSED' IN TYPEOF(used); present : EXISTS(used);
        END_ENTITY;
        FUNCTION is_given (n : INTEGER) : BOOLEAN; IF EXISTS(n) THEN RETURN (TRUE); END_IF; RETURN (FALSE); END_FUNCTION;
        RULE population FOR (item, closed);
        WHERE some_item : (SIZEOF(closed) = 0) OR (SIZEOF(item) > 0); positive : SIZEOF(QUERY(i <* item | i.size < 0)) = 0;
        END_RULE;
        """;

    private static readonly Compiled Whole = Compiled.Express(Declarations);
    private static readonly Compiled Partial = Compiled.Express($"(* schemagen:partial item holder *) {Declarations}");

    [Fact]
    public void An_unset_value_is_plain_indeterminate()
    {
        var report = Whole.Validate("#1=PAIR($,1);");
        Assert.Equal(["#1 pair.given", "#1 pair.through"], report.Errors());
        Assert.Empty(report.UncheckedRules);
    }

    [Fact]
    public void A_rule_that_depends_on_an_unreadable_value_is_neither_passed_nor_violated()
    {
        var report = Whole.Validate("#1=PAIR('x',1);");
        Assert.Equal(["#1 pair.a"], report.Errors());
        Assert.Equal(["pair.both x1", "pair.given x1", "pair.small x1", "pair.through x1"], report.Unchecked());
        Assert.Contains("could not be read", Assert.Single(report.Findings, finding => finding.Kind == FindingKind.Unchecked).Message);
    }

    [Fact]
    public void A_readable_operand_still_decides_a_rule() => Assert.Equal(["#1 pair.a", "#1 pair.both"], Whole.Validate("#1=PAIR('x',-1);").Errors());

    [Fact]
    public void A_value_derived_from_an_unreadable_one_is_unreadable() => Assert.Equal(ValueKind.Unreadable, Whole.Load("#1=PAIR('x',1);")[1].GetValue("sum").Kind);

    [Fact]
    public void An_instance_outside_a_partial_schema_is_counted_and_blocks_only_what_it_might_decide()
    {
        var report = Partial.Validate("#1=SPECIAL_ITEM(1); #2=USER(#1); #3=CLOSED();");
        Assert.Equal(["#2 user.is_closed"], report.Errors());
        Assert.Equal(["population.positive x1", "population.some_item x1", "user.is_item x1", "user.sized x1"], report.Unchecked());
        Assert.Equal(1, report.UncheckedInstances);
        Assert.Contains("SPECIAL_ITEM", Assert.Single(report.Findings, finding => finding.Kind == FindingKind.Unchecked).Message);
    }

    [Fact]
    public void An_inverse_that_an_outside_instance_might_fill_is_not_called_empty()
    {
        var report = Partial.Validate("#1=ITEM(1); #2=SPECIAL_HOLDER($,#1); #3=ITEM(1); #4=SOMETHING(#3);");
        Assert.Equal(["#3 item.holders"], report.Errors());
        Assert.Contains("item.holders x1", report.Unchecked());
    }

    [Fact]
    public void Offenders_are_reported_although_the_population_may_be_incomplete() =>
        Assert.Equal(["#1 population.positive"], Partial.Validate("#1=ITEM(-1); #2=SPECIAL_HOLDER($,#1);").Errors());
}
