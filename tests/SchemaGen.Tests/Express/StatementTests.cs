namespace SchemaGen.Tests.Express;

public class StatementTests
{
    private const string Shared = """
        TYPE colour = ENUMERATION OF (red, green, blue); END_TYPE;
        ENTITY point; coordinates : LIST OF REAL; next : OPTIONAL point; END_ENTITY;
        PROCEDURE swap (VAR a, b : INTEGER); LOCAL held : INTEGER := a; END_LOCAL; a := b; b := held; END_PROCEDURE;
        PROCEDURE keep_over (VAR numbers : LIST OF INTEGER; limit : INTEGER);
          numbers := QUERY(x <* numbers | (x > limit) AND (SIZEOF(numbers) > 0)); limit := 0; RETURN; numbers := [];
        END_PROCEDURE;
        FUNCTION first (items : AGGREGATE : a OF GENERIC : t) : GENERIC : t; RETURN (items[LOINDEX(items)]); END_FUNCTION;
        FUNCTION factorial (n : INTEGER) : INTEGER; IF n <= 1 THEN RETURN (1); END_IF; RETURN (n * factorial(n - 1)); END_FUNCTION;
        FUNCTION seven : INTEGER; RETURN (7); END_FUNCTION;
        """;

    // The body of a function of the point p, and its result.
    private static readonly Dictionary<string, (string Body, string Result)> Cases = new()
    {
        ["IF takes THEN on TRUE"] = ("IF 1 < 2 THEN RETURN (1); ELSE RETURN (2); END_IF;", "1"),
        ["IF takes ELSE on UNKNOWN"] = ("IF 1 < ? THEN RETURN (1); ELSE RETURN (2); END_IF;", "2"),
        ["IF takes ELSE on ?"] = ("IF ? THEN RETURN (1); ELSE IF UNKNOWN THEN RETURN (2); ELSE RETURN (3); END_IF; END_IF;", "3"),
        ["CASE takes the first match"] = ("CASE 1 + 1 OF 1 : RETURN ('a'); 3, 2 : RETURN ('b'); 2 : RETURN ('c'); END_CASE;", "'b'"),
        ["CASE on items"] = ("LOCAL c : colour := green; END_LOCAL; CASE c OF red : RETURN (1); colour.green : BEGIN RETURN (2); END; END_CASE;", "2"),
        ["CASE on ? takes OTHERWISE"] = ("CASE p.next.coordinates[1] OF 1 : RETURN (1); OTHERWISE : RETURN (2); END_CASE;", "2"),
        ["CASE without a match does nothing"] = ("CASE 'x' OF 'X' : RETURN (1); END_CASE; ; RETURN (2);", "2"),
        ["REPEAT counts"] = ("LOCAL l : LIST OF INTEGER := []; END_LOCAL; REPEAT i := 1 TO 3; l := l + i; END_REPEAT; RETURN (l);", "(1, 2, 3)"),
        ["REPEAT counts down"] = ("LOCAL l : LIST OF INTEGER := []; END_LOCAL; REPEAT i := 5 TO 1 BY -2; l := l + i; END_REPEAT; RETURN (l);", "(5, 3, 1)"),
        ["REPEAT counts in reals"] = ("LOCAL l : LIST OF REAL := []; END_LOCAL; REPEAT x := 0.5 TO 1 BY 0.25; l := l + x; END_REPEAT; RETURN (l);", "(0.5, 0.75, 1)"),
        ["REPEAT reads its bound once"] = ("LOCAL n : INTEGER := 2; END_LOCAL; REPEAT i := 1 TO n; n := n + 1; END_REPEAT; RETURN (n);", "4"),
        ["REPEAT with a bound of ? does not run"] = ("REPEAT i := 1 TO ?; RETURN (1); END_REPEAT; REPEAT i := ? TO 2; RETURN (1); END_REPEAT; REPEAT i := 1 TO 2 BY ?; RETURN (1); END_REPEAT; RETURN (2);", "2"),
        ["WHILE stops on UNKNOWN"] = ("LOCAL n : INTEGER := 1; END_LOCAL; REPEAT WHILE p.coordinates[n] > 0; n := n + 1; END_REPEAT; RETURN (n);", "3"),
        ["UNTIL runs once at least"] = ("LOCAL n : INTEGER := 0; END_LOCAL; REPEAT UNTIL TRUE; n := n + 1; END_REPEAT; RETURN (n);", "1"),
        ["UNTIL goes on over UNKNOWN"] = ("LOCAL n : INTEGER := 0; END_LOCAL; REPEAT i := 1 TO 3 UNTIL UNKNOWN; n := i; END_REPEAT; RETURN (n);", "3"),
        ["SKIP reaches UNTIL"] = ("LOCAL n : INTEGER := 0; END_LOCAL; REPEAT i := 1 TO 9 UNTIL i = 2; n := i; SKIP; n := 0; END_REPEAT; RETURN (n);", "2"),
        ["ESCAPE leaves the inner loop, also from a CASE"] = ("LOCAL n : INTEGER := 0; END_LOCAL; REPEAT i := 1 TO 2; REPEAT j := 1 TO 9; CASE j OF 3 : ESCAPE; END_CASE; n := n + 1; END_REPEAT; END_REPEAT; RETURN (n);", "4"),
        ["ALIAS reads and writes"] = ("ALIAS c FOR p.coordinates; c[1] := c[2] * 10; END_ALIAS; RETURN (p.coordinates);", "(20, 2)"),
        ["VAR parameters change their arguments"] = ("LOCAL l : LIST OF INTEGER := [1, 2]; END_LOCAL; swap(l[1], l[2]); RETURN (l);", "(2, 1)"),
        ["Other parameters do not"] = ("LOCAL l : LIST OF INTEGER := [1, 2, 3]; n : INTEGER := 1; END_LOCAL; keep_over(l, n); RETURN (l + n);", "(2, 3, 1)"),
        ["INSERT and REMOVE"] = ("LOCAL l : LIST OF INTEGER := [1, 2]; END_LOCAL; INSERT(l, 0, 0); INSERT(l, 9, 3); REMOVE(l, 2); RETURN (l);", "(0, 2, 9)"),
        ["INSERT of ? gives ?"] = ("LOCAL l : LIST OF INTEGER := [1]; END_LOCAL; INSERT(l, ?, 0); RETURN (l);", "not set"),
        ["REMOVE out of range gives ?"] = ("LOCAL l : LIST OF INTEGER := [1]; END_LOCAL; REMOVE(l, 2); RETURN (l);", "not set"),
        ["Assignment copies an aggregate"] = ("LOCAL a, b : LIST OF INTEGER := [1]; END_LOCAL; b := a; b[1] := 2; RETURN (a + b);", "(1, 2)"),
        ["Two lists grown from one stay apart"] = ("LOCAL a, b, c : LIST OF INTEGER := [1]; END_LOCAL; a := a + 2; b := a + 3; c := a + 4; RETURN ([a, b, c]);", "((1, 2), (1, 2, 3), (1, 2, 4))"),
        ["A set drops repeats when assigned"] = ("LOCAL s : SET OF INTEGER := [1, 1, 2]; END_LOCAL; s := s + [2, 3]; RETURN (s);", "(1, 2, 3)"),
        ["A large set drops repeats"] = ("LOCAL s : SET OF INTEGER := []; END_LOCAL; REPEAT i := 1 TO 500; s := s + i MOD 100; END_REPEAT; RETURN (SIZEOF(s));", "100"),
        ["An array takes its index range"] = ("LOCAL a : ARRAY [seven:8] OF ARRAY [0:1] OF INTEGER := [[1, 2], [3, 4]]; END_LOCAL; a[8][0] := 9; RETURN (a[7] + a[8][0]);", "(1, 2, 9)"),
        ["A local's bounds are as declared"] = ("LOCAL l : LIST [2:4] OF INTEGER := [1, 2, 3]; END_LOCAL; RETURN ([LOBOUND(l), HIBOUND(l)]);", "(2, 4)"),
        ["A part of a string is assigned"] = ("LOCAL s : STRING := 'beam'; END_LOCAL; s[1] := 't'; s[3:4] := 'rm'; RETURN (s);", "'term'"),
        ["A local starts as ?"] = ("LOCAL n : INTEGER; b : LOGICAL; END_LOCAL; RETURN ([EXISTS(n), EXISTS(b)]);", "(FALSE, FALSE)"),
        ["A function that ends without RETURN gives ?"] = ("IF FALSE THEN RETURN (1); END_IF;", "not set"),
        ["A nested function sees outer variables"] = ("FUNCTION scaled (x : REAL) : REAL; RETURN (x * factor * p.coordinates[2]); END_FUNCTION; CONSTANT factor : REAL := 10; END_CONSTANT; RETURN (scaled(3));", "60"),
        ["GENERIC carries any type"] = ("RETURN ([first([p]).coordinates[2], first(['a'])]);", "(2, 'a')"),
        ["Recursion, and a call without brackets"] = ("RETURN (factorial(seven));", "5040"),
        ["An attribute of an attribute is assigned"] = ("p.next := point([5.0], ?); p.next.coordinates[1] := 6; RETURN (p\\point.next.coordinates);", "(6)"),
    };

    private static readonly Lazy<Model> Model = new(() => Compiled.Express($"""
        {Shared}
        ENTITY probe; p : point; DERIVE {string.Concat(Cases.Select((_, index) => $"row{index} : GENERIC := case{index}(p);\n"))} END_ENTITY;
        {string.Concat(Cases.Select((row, index) => $"FUNCTION case{index} (p : point) : GENERIC; {row.Value.Body} END_FUNCTION;\n"))}
        """).Load("#1=PROBE(#2); #2=POINT((1.,2.),$);"));

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_statement_does_what_the_standard_says_and_leaves_the_model_alone(string name)
    {
        Assert.Equal(Cases[name].Result, Model.Value[1].GetValue($"row{Cases.Keys.ToList().IndexOf(name)}").ToString());
        Assert.Equal("(1, 2)", Model.Value[2].GetValue("coordinates").ToString());
        Assert.False(Model.Value[2].GetValue("next").HasValue);
        Assert.Equal(2, Model.Value.Instances.Count);
    }
}
