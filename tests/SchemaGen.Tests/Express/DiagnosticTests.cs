using CsCheck;
using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Diagnostics;

namespace SchemaGen.Tests.Express;

public class DiagnosticTests
{
    [Theory]
    [InlineData("ENTITY a; x REAL; END_ENTITY;", "SG1001 test.exp(2,13): Expected ',' or ':' but found 'REAL'.")]
    [InlineData("ENTITY a; x : REAL END_ENTITY;", "SG1001 test.exp(2,20): Expected")]
    [InlineData("ENTITY a; x : REAL; WHERE r : x > ; END_ENTITY;", "SG1001 test.exp(2,35): Expected an expression but found ';'.")]
    [InlineData("ENTITY a; x : ; END_ENTITY;", "SG1001 test.exp(2,15): Expected a type but found ';'.")]
    [InlineData("ENTITY a; x : REAL;\nENTITY b; y : a; END_ENTITY;", "SG1001 test.exp(2,20): ")]
    [InlineData("ENTITY a SUBTYP OF (b); END_ENTITY; ENTITY b; x : a; END_ENTITY;", "SG1001 test.exp(2,10): Expected ABSTRACT or SUBTYPE or SUPERTYPE or ';' but found 'SUBTYP'. Did you mean 'SUBTYPE'?")]
    [InlineData("ENTITY a; END_ENTITY; (* open", "SG1001 test.exp(2,23): This remark is never closed")]
    [InlineData("ENTITY a; x : REAL; WHERE r : x = 'open; END_ENTITY;", "SG1001 test.exp(2,35): Expected an expression but found a string that is never closed.")]
    [InlineData("TYPE label = STRING; END_TYPE; ENTITY a; x : lable; END_ENTITY;", "SG1002 test.exp(2,46): There is no type or entity 'lable'. Did you mean 'label'?")]
    [InlineData("ENTITY a; next : a; INVERSE back : a FOR nxt; END_ENTITY;", "SG1002 test.exp(2,42): a has no attribute 'nxt'. Did you mean 'next'?")]
    [InlineData("ENTITY a; END_ENTITY; TYPE A = REAL; END_TYPE;", "SG1003 test.exp(2,28): 'A' is already declared in Test.")]
    [InlineData("ENTITY a; x, X : REAL; END_ENTITY;", "SG1003 test.exp(2,14): a already has an attribute 'X'.")]
    [InlineData("ENTITY a SUBTYPE OF (b); END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY;", "SG1004 test.exp(2,45): b is a subtype of itself, through a.")]
    [InlineData("TYPE a = LIST OF a; END_TYPE;", "SG1004 test.exp(2,6): a is defined in terms of itself.")]
    [InlineData("USE FROM elsewhere; ENTITY a; END_ENTITY;", "SG1005 test.exp(2,10): There is no schema 'elsewhere'.")]
    [InlineData("ENTITY a; span : REAL; WHERE r : spam > 0; END_ENTITY;", "SG1006 test.exp(2,34): There is no attribute, variable or constant 'spam'. Did you mean 'span'? The rule a.r is left unchecked.")]
    [InlineData("ENTITY a; x : REAL; WHERE r : x + 1; END_ENTITY;", "SG1006 test.exp(2,33): This is a REAL, but a LOGICAL is needed here.")]
    [InlineData("ENTITY a; x : REAL; WHERE r : x = 'one'; END_ENTITY;", "SG1006 test.exp(2,33): This compares a REAL with a STRING.")]
    [InlineData("ENTITY a; x : a; WHERE r : EXISTS(x.y); END_ENTITY; ENTITY b; y : a; END_ENTITY;", "SG1006 test.exp(2,37): a has no attribute 'y'.")]
    [InlineData("ENTITY a; x : REAL; WHERE r : SQRT(x, 2) > 0; END_ENTITY;", "SG1006 test.exp(2,31): SQRT takes 1 argument, but is given 2.")]
    [InlineData("ENTITY beam; WHERE r : 'TEST.BAEM' IN TYPEOF(SELF); END_ENTITY;", "SG1007 test.exp(2,24): 'TEST.BAEM' names no type, so it never matches. Did you mean 'TEST.BEAM'?")]
    [InlineData("ENTITY a; next : a; WHERE r : SIZEOF(USEDIN(SELF, 'TEST.A.NEXXT')) = 0; END_ENTITY;", "SG1007 test.exp(2,51): 'TEST.A.NEXXT' names no role, so it never matches. Did you mean 'TEST.A.NEXT'?")]
    public void A_mistake_gives_one_diagnostic_at_its_place_and_no_error_in_generated_code(string declarations, string start)
    {
        var file = TestFile.Express(declarations);
        Assert.StartsWith(start, Assert.Single(Generated.From(file).Messages));
        Assert.Empty(Compiled.CompilerDiagnostics(file));
    }

    [Theory]
    [InlineData("", "SG1001 x.exp(1,1): Expected SCHEMA but found the end of the file.")]
    [InlineData("<html>", "SG1001 x.exp(1,1): Expected SCHEMA but found '<'.")]
    [InlineData("SCHEMA a;\nENTITY b; END_ENTITY;", "SG1001 x.exp(2,22): Expected a declaration or END_SCHEMA but found the end of the file.")]
    public void A_file_that_is_no_whole_schema_says_so(string text, string message) => Assert.Equal(message, Assert.Single(Generated.From(new TestFile("x.exp", text)).Messages));

    [Fact]
    public void One_run_reports_many_mistakes_and_the_users_code_still_finds_its_classes()
    {
        var schema = TestFile.Express("""
            ENTITY a; good : REAL; bad REAL; also : REAL; worse : : REAL; WHERE r : bad > 0; END_ENTITY;
            FUNCTION f (x : REAL) : REAL; RETURN x; END_FUNCTION;
            ENTITY b; other : nowhere; mine : a; WHERE r : f(1.0) > 0; END_ENTITY;
            """);
        Assert.Equal(["SG1001 test.exp(2,28)", "SG1001 test.exp(2,55)", "SG1001 test.exp(3,38)", "SG1002 test.exp(4,19)"], Generated.From(schema).Messages.Select(message => message.Split(':')[0]));
        Assert.Empty(Compiled.CompilerDiagnostics(schema, new("Use.cs", "class Use { public double Sum(SchemaGen.Schemas.Test.B b) => b.Mine.Good + b.Mine.Also; }")));
    }

    [Fact]
    public void A_slip_leaves_its_rule_unchecked_and_spares_the_rest()
    {
        var compiled = Compiled.Express("""
            ENTITY a; x : REAL; DERIVE d : REAL := oops; WHERE slip : nothing > 0; sound : x > 0; calls : f(x); reads : d > 0; END_ENTITY;
            FUNCTION f (x : REAL) : LOGICAL; IF x > 5 THEN RETURN (missing(x)); END_IF; RETURN (FALSE); END_FUNCTION;
            """);
        var report = compiled.Validate("#1=A(-1.); #2=A(9.);");
        Assert.Equal(["#1 a.calls", "#1 a.sound"], report.Errors());
        Assert.Equal(["a.calls x1", "a.reads x2", "a.slip x2"], report.Unchecked());
        Assert.Contains("test.exp, line 2", report.UncheckedRules[2].Reason);
        Assert.All(compiled.Generated!.Diagnostics, diagnostic => Assert.Equal(DiagnosticSeverity.Warning, diagnostic.Severity));
    }

    [Theory]
    [InlineData("(", "TRUE", ")", "SG1008")]
    [InlineData("NOT ", "TRUE", "", "SG1008")]
    [InlineData("", "TRUE", " OR TRUE", "SG1006")]
    [InlineData("", "0 < 1", " + 1", "SG1006")]
    [InlineData("", "SELF", ".next", "SG1006")]
    public void Nesting_past_the_limit_is_named_and_overflows_no_stack(string before, string middle, string after, string id)
    {
        var rule = string.Concat(Enumerable.Repeat(before, 50_000)) + middle + string.Concat(Enumerable.Repeat(after, 50_000));
        var message = Assert.Single(Generated.From(TestFile.Express($"ENTITY a; next : a; WHERE r : {rule}; END_ENTITY;")).Messages);
        Assert.StartsWith(id, message);
        Assert.Contains("limit", message);
    }

    [Fact]
    public void Nesting_within_the_limit_compiles() => Assert.Equal(
        ["#1 a.r"],
        Compiled.Express($"ENTITY a; x : INTEGER; WHERE r : {new string('(', 95)}x{string.Concat(Enumerable.Repeat(" + x", 190))} < 0{new string(')', 95)}; END_ENTITY;").Validate("#1=A(1);").Errors());

    [Theory]
    [InlineData("ENTITY e{0} SUBTYPE OF (e{1}); END_ENTITY;", "ENTITY e5000; END_ENTITY;")]
    [InlineData("TYPE e{0} = e{1}; END_TYPE;", "TYPE e5000 = REAL; END_TYPE;")]
    [InlineData("TYPE e{0} = SELECT (e{1}); END_TYPE;", "ENTITY e5000; END_ENTITY;")]
    public void An_endless_chain_of_declarations_is_refused(string link, string last) => Assert.Contains(
        Generated.From(TestFile.Express(string.Concat(Enumerable.Range(0, 5000).Select(index => string.Format(null, link, index, index + 1))) + last)).Diagnostics,
        diagnostic => diagnostic.Id == "SG1008");

    [Theory]
    [InlineData("not a name", null, "'not a name' is not a C# namespace.")]
    [InlineData("Same", "Same", "Another schema is already generated as Same.")]
    [InlineData(null, null, "Another schema is already generated as SchemaGen.Schemas.Test.")]
    public void A_namespace_must_be_valid_and_free(string? first, string? second, string message) => Assert.Contains(
        message, Assert.Single(Generated.From(TestFile.Express("") with { Namespace = first }, TestFile.Express("") with { Path = "other.exp", Namespace = second }).Messages));

    [Fact]
    public void Each_diagnostic_is_documented()
    {
        var manual = string.Concat(Directory.GetFiles(Repository.File("docs"), "*diagnostics.md").Select(File.ReadAllText));
        Assert.All(Descriptors.All, descriptor => Assert.Contains(descriptor.Id, manual));
    }

    [Fact]
    public void A_schema_cut_or_changed_anywhere_never_crashes_the_generator_or_breaks_its_code()
    {
        var text = string.Join('\n', SnapshotTests.Schemas.Select(schema => $"SCHEMA {schema.Key}; {schema.Value.Declarations} END_SCHEMA;"));
        var words = text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var word = Gen.Int[0, words.Length - 1];
        Gen.OneOf(
            Gen.Int[0, text.Length].Select(length => text[..length]),
            Gen.Select(Gen.Int[0, text.Length - 1], Gen.Char['\0', '\u00FF'], (at, character) => $"{text[..at]}{character}{text[(at + 1)..]}"),
            Gen.Select(word, word, (at, other) => string.Join(' ', words.Select((each, index) => index == at ? words[other] : each))))
            .Sample(changed => Assert.Empty(Compiled.CompilerDiagnostics(new TestFile("fuzz.exp", changed))), seed: "0000SchemaGn", iter: 60, threads: 1);
    }
}
