using System.Reflection;
using System.Text;
using SchemaGen.Generator.Emit.Rules;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Text;

namespace SchemaGen.Tests.Express;

public class AwkwardTextTests
{
    private const string Plain = "SCHEMA Test;\n(* café (* nested *) *)\nENTITY a; x : STRING; -- tail (*\nWHERE r : x <> 'é';\nEND_ENTITY;\nEND_SCHEMA;\n";

    private static readonly string[] AwkwardNames =
    [
        .. RuleNames.Reserved.Concat(["Test", "TestInternals", "System", "SchemaGen", "Model", "Field", "Schema", "Item", "class", "object", "null", "event", "var", "run", "call", "outcome", "slot", "member", "held", "global", "Clone", "x_or_null", "XOrNull_", "get_x"])
            .Where(name => Generated.From(TestFile.Express($"ENTITY {name}; END_ENTITY;")).Diagnostics.Count == 0).DistinctBy(name => name.ToUpperInvariant()),
    ];

    [Theory]
    [InlineData("ENTITY {0}; {0} : OPTIONAL {0}; x : INTEGER; DERIVE d : INTEGER := {0}.x; WHERE {0} : SIZEOF(QUERY({0} <* [SELF] | 'TEST.{0}' IN TYPEOF({0}))) > d; END_ENTITY; TYPE s{1} = SELECT ({0}); END_TYPE;")]
    [InlineData("TYPE {0} = ENUMERATION OF ({0}, other); END_TYPE; TYPE s{1} = SELECT ({0}); END_TYPE; ENTITY e{1}; {0} : {0}; l : LIST OF {0}; WHERE {0} <> {0}.other; END_ENTITY;")]
    [InlineData("TYPE {0} = STRING; WHERE SELF <> ''; END_TYPE; TYPE s{1} = SELECT ({0}); END_TYPE; ENTITY e{1}; {0} : {0}; l : LIST OF {0}; DERIVE d : {0} := {0} + 'x'; END_ENTITY;")]
    [InlineData("FUNCTION {0} ({0} : INTEGER) : INTEGER; REPEAT {0} := 1 TO 2; RETURN ({0} + 1); END_REPEAT; END_FUNCTION; ENTITY e{1}; x, {0} : INTEGER; WHERE {0}({0}) = x; END_ENTITY;")]
    [InlineData("ENTITY e{1}; END_ENTITY; RULE {0} FOR (e{1}); LOCAL {0} : INTEGER := 1; END_LOCAL; WHERE {0} : {0} = 1; END_RULE;")]
    public void Names_that_mean_something_in_CSharp_or_the_runtime_compile(string pattern)
    {
        var compiled = Compiled.Express(string.Join('\n', AwkwardNames.Select((name, index) => string.Format(null, pattern, name, index))));
        Assert.Empty(compiled.Generated!.Messages);
        Assert.All(compiled.Schema.Entities, entity => Assert.Equal(entity, entity.CreateInstance().EntityType));
    }

    [Fact]
    public void The_reserved_names_cover_all_that_generated_code_can_see()
    {
        const BindingFlags all = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
        var inherited = typeof(Entity).GetMethods(all).Where(method => (method.IsPublic || method.IsFamily) && !method.Name.StartsWith("op_", StringComparison.Ordinal));
        Assert.Subset(ApiNames.EntityMembers.ToHashSet(), inherited.Select(method => method.Name.Replace("get_", "")).ToHashSet());
        Assert.Subset(RuleNames.Reserved, typeof(CompilerServices.Express).GetMethods(BindingFlags.Public | BindingFlags.Static).Select(method => method.Name).ToHashSet());
    }

    [Fact]
    public void Strings_remarks_and_paths_stay_text()
    {
        const string text = "\"); } */ </c> \\ {0} \u2028 class Injected {} //\u0085\n#error injected\n\u202E";
        var compiled = Compiled.From(new TestFile("odd \"path\"\n#error x\u2029.exp", $"""
            SCHEMA Test;
            ENTITY a; x : STRING(LENGTH('{text}')); DERIVE d : STRING := '{text}';
            WHERE
              -- " \ </summary> {'\u2028'} class Injected
              r : x = '{text}';
            END_ENTITY;
            END_SCHEMA;
            """));
        Assert.Equal(text, compiled.Load("#1=A('');")[1].GetValue("d").AsString());
        Assert.Contains(text, Assert.Single(compiled.Validate("#1=A('');").Findings).Message);
        Assert.DoesNotContain(compiled.Assembly.GetTypes(), type => type.Name == "Injected");
    }

    [Theory]
    [InlineData("utf-8", "\r\n", true)]
    [InlineData("utf-8", "\r", false)]
    [InlineData("utf-16", "\r\n", true)]
    [InlineData("utf-16", "\n", false)]
    [InlineData("utf-16BE", "\n", true)]
    [InlineData("latin1", "\n", false)]
    public void Encodings_and_line_ends_give_the_same_code(string encodingName, string lineEnd, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var text = SourceDecoder.Decode([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Plain.Replace("\n", lineEnd))]);
        Assert.Equal(Generated.From(new TestFile("test.exp", Plain)).Code, Generated.From(new TestFile("test.exp", text)).Code);
    }

    [Fact]
    public void Keywords_and_names_may_be_in_any_case() => Assert.Equal(
        ["#1 Steel_Bar.Long"], Compiled.Express("entity Steel_Bar; SPAN : real; Where Long : sizeof([span]) < self\\STEEL_BAR.Span; eNd_EnTiTy;").Validate("#1=STEEL_BAR(0.);").Errors());
}
