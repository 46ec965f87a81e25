namespace SchemaGen.Tests.Express;

/// <summary>Each row is an expression and its value. All become derived attributes of one entity, and run as generated code.</summary>
public class ExpressionTests
{
    private const string Logic = """
        TRUE AND TRUE => TRUE;; TRUE AND UNKNOWN => UNKNOWN;; FALSE AND UNKNOWN => FALSE;; FALSE AND ? => FALSE;; nob AND FALSE => FALSE;; TRUE AND nob => UNKNOWN
        FALSE OR FALSE => FALSE;; FALSE OR UNKNOWN => UNKNOWN;; TRUE OR ? => TRUE;; nob OR TRUE => TRUE;; FALSE OR nob => UNKNOWN
        TRUE XOR FALSE => TRUE;; TRUE XOR TRUE => FALSE;; TRUE XOR UNKNOWN => UNKNOWN;; nob XOR FALSE => UNKNOWN;; TRUE XOR TRUE XOR TRUE => TRUE
        NOT TRUE => FALSE;; NOT UNKNOWN => UNKNOWN;; NOT nob => UNKNOWN;; NOT TRUE OR TRUE => TRUE;; TRUE OR FALSE AND FALSE => TRUE
        FALSE < UNKNOWN => TRUE;; UNKNOWN < TRUE => TRUE;; UNKNOWN = UNKNOWN => TRUE;; nob = TRUE => UNKNOWN;; true and Not false => TRUE
        """;

    private const string Numbers = """
        1 + 2 * 3 => 7;; 7 - 2 - 1 => 4;; -i => -3;; +i => 3;; i * r => 7.5;; 7 / 2 => 3.5;; 6 / 3 = 2 => TRUE;; 'INTEGER' IN TYPEOF(6 / 3) => FALSE
        7 DIV 2 => 3;; 7 MOD 2 => 1;; -7 MOD 2 => 1;; 7 MOD -2 => -1;; (-7 DIV 2) * 2 + -7 MOD 2 => -7;; 7.9 DIV 2 => 3;; 2 ** 10 => 1024;; 2 ** -1 => 0.5;; 4.0 ** 0.5 => 2
        1 / 0 => ?;; 1 DIV 0 => ?;; 1 MOD 0 => ?;; 9223372036854775807 + 1 => ?;; 4611686018427387904 * 2 => ?;; 2 ** 64 => ?;; 1.E308 * 10 => ?
        noi + 1 => ?;; 1 - noi => ?;; nor * 2 => ?;; nor / 2 => ?;; noi DIV 2 => ?;; 2 MOD noi => ?;; noi ** 2 => ?;; -noi => ?;; ? + 1 => ?
        n + 1 => 3;; n * n => 4;; -n => -2;; size + 1 => 5;; 1.5e1 => 15;; PI > 3.14 => TRUE;; {2.71 < CONST_E < 2.72} => TRUE;; ten * 2 => 20
        1 = 1.0 => TRUE;; 1 <> 2 => TRUE;; 1 < 2 => TRUE;; 2 <= 2 => TRUE;; 2.5 > 2 => TRUE;; 2 >= 3 => FALSE;; n = 2 => TRUE;; 1 :=: 1 => TRUE;; 1 :<>: 1 => FALSE
        noi = 1 => UNKNOWN;; noi <> 1 => UNKNOWN;; noi < 1 => UNKNOWN;; nor >= 1 => UNKNOWN;; ? = ? => UNKNOWN;; noi <= noi => UNKNOWN;; 1 > nor => UNKNOWN
        {1 <= 1 < 2} => TRUE;; {1 < 1 < 2} => FALSE;; {1 < 2 <= 2} => TRUE;; {1 < noi < 2} => UNKNOWN;; {5 < 1 < noi} => UNKNOWN;; {'a' < 'b' < 'c'} => TRUE
        ABS(-3) => 3;; ABS(-2.5) => 2.5;; ABS(-n) => 2;; ABS(noi) => ?;; SQRT(9) => 3;; SQRT(-1) => ?;; SQRT(nor) => ?;; ODD(3) => TRUE;; ODD(-3) => TRUE;; ODD(2) => FALSE;; ODD(noi) => UNKNOWN
        SIN(PI / 2) => 1;; COS(0) => 1;; TAN(0) => 0;; ASIN(1) = PI / 2 => TRUE;; ACOS(1) => 0;; ACOS(2) => ?;; ATAN(1, 1) = PI / 4 => TRUE;; ATAN(-1, 0) = -PI / 2 => TRUE;; ATAN(0, 0) => ?
        SIN(nor) => ?;; COS(nor) => ?;; TAN(nor) => ?;; ASIN(nor) => ?;; ACOS(nor) => ?;; ATAN(nor, 1) => ?;; EXP(nor) => ?;; LOG(nor) => ?;; LOG2(nor) => ?;; LOG10(nor) => ?
        EXP(0) => 1;; LOG(CONST_E) => 1;; LOG(0) => ?;; LOG2(8) => 3;; LOG10(1000) => 3
        VALUE('12') => 12;; VALUE('-1.5E1') => -15;; VALUE('twelve') => ?;; VALUE(nos) => ?;; 'INTEGER' IN TYPEOF(VALUE('12')) => TRUE
        FORMAT(10, '+7I') => '    +10';; FORMAT(10, '+07I') => '+000010';; FORMAT(123.456, '8.2F') => '  123.46';; FORMAT(123.456, '8.2E') => '1.23E+02';; FORMAT(-5, '4I') => '  -5'
        FORMAT(7123.456, '###,###.##') => '  7,123.46';; FORMAT(7123.456, '###.###,##') => '  7.123,46';; FORMAT(-10, '(###)') => '( 10)';; FORMAT(noi, '4I') => ?;; FORMAT(1, nos) => ?
        """;

    private const string Strings = """
        'a' + 'b' => 'ab';; s + '!' => 'beam!';; s + nos => ?;; 'it''s' => 'it's';; "00000041000000E9" => 'Aé';; 'a' = 'A' => FALSE;; 'a' < 'b' => TRUE;; 'ab' >= 'a' => TRUE;; nos = 'a' => UNKNOWN;; nos < 'a' => UNKNOWN
        s[1] => 'b';; s[2:3] => 'ea';; s[0] => ?;; s[3:9] => ?;; s[3:2] => ?;; nos[1] => ?;; s[noi] => ?;; LENGTH(s) => 4;; LENGTH('') => 0;; LENGTH("0001F600") => 1;; LENGTH(nos) => ?
        %101 + %1 => %1011;; BLENGTH(%101) => 3;; BLENGTH(?) => ?;; bits[2:3] => %01;; bits[1] => %1;; %10 = %10 => TRUE;; %01 < %1 => TRUE
        'A1' LIKE '@#' => TRUE;; 'a1' LIKE '^#' => FALSE;; 'beam' LIKE 'b*m' => TRUE;; 'beam' LIKE 'b?m' => FALSE;; 'beam' LIKE 'b&' => TRUE;; 'two words' LIKE '$ words' => TRUE;; 'a b c' LIKE '$ c' => FALSE
        'a*' LIKE 'a\*' => TRUE;; 'ab' LIKE 'a\*' => FALSE;; 'ab' LIKE 'a!#' => TRUE;; 'a1' LIKE 'a!#' => FALSE;; '' LIKE '*' => TRUE;; nos LIKE '*' => UNKNOWN;; s LIKE nos => UNKNOWN
        """;

    private const string Aggregates = """
        [1, 2] => (1, 2);; [0:3] => (0, 0, 0);; [1, 2:2, 3] => (1, 2, 2, 3);; [1:0] => ();; [1:noi] => ?;; SIZEOF([]) => 0;; SIZEOF(li) => 3;; SIZEOF(nol) => ?
        li[1] => 1;; li[4] => ?;; li[0] => ?;; li[noi] => ?;; nol[1] => ?;; ar[0] => 10;; ar[1] => ?;; ar[2] => 30;; ar[3] => ?;; grid[2][1] => 3;; from_i[3] => 7
        LOINDEX(li) => 1;; HIINDEX(li) => 3;; LOINDEX(ar) => 0;; HIINDEX(ar) => 2;; LOINDEX(nol) => ?;; HIINDEX(nol) => ?;; LOINDEX(from_i) => 3
        LOBOUND(li) => 1;; HIBOUND(li) => 5;; HIBOUND(se) => ?;; LOBOUND(ar) => 0;; HIBOUND(ar) => 2;; LOBOUND(nol) => ?;; HIBOUND(nol) => ?
        li + 4 => (1, 2, 2, 4);; 0 + li => (0, 1, 2, 2);; li + li => (1, 2, 2, 1, 2, 2);; se + 2 => (1, 2);; se + 3 => (1, 2, 3);; se + li => (1, 2);; ba + 1 => (1, 1, 2, 1);; ba + se => (1, 1, 2, 1, 2)
        [2, 3] + se => (2, 3, 1);; grid + [5, 6] => ((1, 2), (3, 4), (5, 6));; SIZEOF(grid + grid) => 4;; li + noi => ?;; nol + 1 => ?;; li + nol => ?
        ba - 1 => (1, 2);; ba - se => (1);; se - 2 => (1);; se - 9 => (1, 2);; se - noi => ?;; ba * [1, 1, 1] => (1, 1);; ba * se => (1, 2);; se * [] => ();; se * nol => ?
        se <= ba => TRUE;; ba <= se => FALSE;; ba >= [1, 1] => TRUE;; ba >= [2, 2] => FALSE;; se <= nol => UNKNOWN
        li = [1, 2, 2] => TRUE;; li = [2, 2, 1] => FALSE;; ba = [2, 1, 1] => TRUE;; ba = [2, 2, 1] => FALSE;; se = [2.0, 1.0] => TRUE;; li <> [1] => TRUE;; li = nol => UNKNOWN;; li = [1, 2, ?] => UNKNOWN;; li :=: [1, 2, 2] => TRUE
        2 IN li => TRUE;; 2.0 IN li => TRUE;; 3 IN li => FALSE;; noi IN li => UNKNOWN;; 1 IN nol => UNKNOWN;; 20 IN ar => UNKNOWN;; 10 IN ar => TRUE;; s IN ['BEAM'] => FALSE
        QUERY(x <* li | x > 1) => (2, 2);; QUERY(x <* li | x > noi) => ();; QUERY(x <* nol | TRUE) => ?;; SIZEOF(QUERY(x <* nol | TRUE)) => ?;; QUERY(x <* ar | x > 10) => (not set, not set, 30)
        SIZEOF(QUERY(x <* ar | x > 10)) => 1;; QUERY(x <* li | SIZEOF(QUERY(x <* se | x > 1)) = x) => (1);; QUERY(i <* li | i < 2) => (1)
        VALUE_IN(li, 2) => TRUE;; VALUE_IN(li, 3) => FALSE;; VALUE_IN(li, noi) => UNKNOWN;; VALUE_IN(nol, 1) => UNKNOWN;; VALUE_UNIQUE(li) => FALSE;; VALUE_UNIQUE(se) => TRUE;; VALUE_UNIQUE(ar) => UNKNOWN;; VALUE_UNIQUE(nol) => UNKNOWN
        """;

    private const string Instances = """
        a = twin => TRUE;; a :=: twin => FALSE;; a :<>: twin => TRUE;; a :=: a => TRUE;; a = sub => FALSE;; a <> sub => TRUE;; a = nobody => UNKNOWN;; a :=: nobody => UNKNOWN;; ring = ring.next => TRUE
        twin IN [a] => FALSE;; VALUE_IN([a], twin) => TRUE;; VALUE_UNIQUE([a, twin]) => FALSE;; a = node(1, ?) => TRUE;; node(2, a).next.x => 1
        a.x => 1;; nobody.x => ?;; nobody.next.next.x => ?;; sub\special.y => 5;; a\special.y => ?;; sub.y => 5;; a.y => ?;; SELF.i => 3;; SELF\probe.i => 3;; a.twice => 2;; nobody.twice => ?
        (node(4, ?) || special(6)).y => 6;; (a || special(6)).twice => 2;; nobody || special(6) => ?;; 'TEST.SPECIAL' IN TYPEOF(origin || special(0)) => TRUE;; SIZEOF(node(1, ring).before) => 0
        SIZEOF(ring.before) => 1;; SIZEOF(a.before) => 0;; nobody.before => ?;; pick_node.x => 1;; pick_length.x => ?;; pick_length + 1 => 3;; pick_length = 2 => TRUE
        EXISTS(i) => TRUE;; EXISTS(noi) => FALSE;; EXISTS(nob) => FALSE;; EXISTS(nor) => FALSE;; EXISTS(nos) => FALSE;; EXISTS(nol) => FALSE;; EXISTS(nobody) => FALSE;; EXISTS(noc) => FALSE;; EXISTS(UNKNOWN) => TRUE;; EXISTS(li[9]) => FALSE;; EXISTS(?) => FALSE
        NVL(noi, 2) => 2;; NVL(i, 2) => 3;; NVL(nor, 1) => 1;; NVL(noi, 1.5) => 1.5;; NVL(nos, 'x') => 'x';; NVL(nobody, sub).x => 2;; NVL(nob, TRUE) => TRUE;; NVL(nol, [1]) => (1);; NVL(noc, red) => RED;; NVL(noi, noi) => ?;; NVL(1, 2) => 1
        c = colour.green => TRUE;; c = green => TRUE;; c <> red => TRUE;; red < c => TRUE;; c >= blue => FALSE;; noc = red => UNKNOWN;; c IN [red, green] => TRUE;; light.green = c => TRUE;; pick_colour = blue => TRUE
        'TEST.NODE' IN TYPEOF(sub) => TRUE;; 'TEST.SPECIAL' IN TYPEOF(a) => FALSE;; 'test.Node' IN TYPEOF(a) => TRUE;; 'TEST.' + 'PICK' IN TYPEOF(a) => TRUE;; 'OTHER.NODE' IN TYPEOF(a) => FALSE;; 'TEST.NODE' IN TYPEOF(nobody) => FALSE
        TYPEOF(nobody) => ();; TYPEOF(sub) => ('TEST.NODE', 'TEST.SPECIAL', 'TEST.PICK', 'TEST.WIDE');; TYPEOF(size) => ('TEST.PICK', 'TEST.WIDE', 'TEST.DISTANCE', 'TEST.POSITIVE', 'REAL', 'NUMBER');; TYPEOF(se) => ('SET', 'BAG');; TYPEOF(TRUE) => ('BOOLEAN', 'LOGICAL')
        'TEST.DISTANCE' IN TYPEOF(pick_length) => TRUE;; 'TEST.POSITIVE' IN TYPEOF(pick_length) => TRUE;; 'TEST.POSITIVE' IN TYPEOF(r) => FALSE;; 'TEST.COLOUR' IN TYPEOF(c) => TRUE;; TYPEOF(a) = TYPEOF(twin) => TRUE
        SIZEOF(['TEST.NODE', 'TEST.SPECIAL', 'TEST.PROBE'] * TYPEOF(sub)) => 2;; SIZEOF(TYPEOF(size) * ['real', 'TEST.DISTANCE']) => 2;; SIZEOF(['TEST.NODE', 'TEST.NODE'] * TYPEOF(a)) => 1;; ['test.node'] <= TYPEOF(a) => TRUE;; name_of_node IN TYPEOF(a) => TRUE
        USEDIN(a, 'TEST.PROBE.A') => (#1 probe);; USEDIN(a, 'test.probe.twin') => ();; SIZEOF(USEDIN(a, '')) => 2;; USEDIN(a, 'TEST.NOTHING.A') => ();; USEDIN(nobody, '') => ?;; USEDIN(a, nos) => ?;; USEDIN(ring, 'TEST.SPECIAL.NEXT') => ()
        ROLESOF(a) => ('TEST.PROBE.A', 'TEST.PROBE.PICK_NODE');; 'test.node.next' IN ROLESOF(ring) => TRUE;; ROLESOF(nobody) => ?;; ROLESOF(origin) => ()
        """;

    private static readonly string[][] Rows =
        [.. string.Join('\n', Logic, Numbers, Strings, Aggregates, Instances).Split(["\n", ";; "], StringSplitOptions.None).Select(row => row.Split(" => "))];

    private static readonly Lazy<Entity> Probe = new(() => Compiled.Express($$"""
        CONSTANT ten : INTEGER := 10; origin : node := node(0, ?); name_of_node : STRING := 'Test.' + 'Node'; END_CONSTANT;
        TYPE distance = REAL; END_TYPE;
        TYPE positive = distance; END_TYPE;
        TYPE colour = ENUMERATION OF (red, green, blue); END_TYPE;
        TYPE light = ENUMERATION OF (green, amber); END_TYPE;
        TYPE pick = SELECT (node, distance, colour); END_TYPE;
        TYPE wide = SELECT (pick); END_TYPE;
        ENTITY node; x : INTEGER; next : OPTIONAL node; DERIVE twice : INTEGER := 2 * x; INVERSE before : SET OF node FOR next; END_ENTITY;
        ENTITY special SUBTYPE OF (node); y : INTEGER; END_ENTITY;
        ENTITY probe;
          i : INTEGER; r : REAL; n : NUMBER; s : STRING; bits : BINARY; size : positive; c : colour;
          li : LIST [1:5] OF INTEGER; se : SET OF INTEGER; ba : BAG OF INTEGER; ar : ARRAY [0:2] OF OPTIONAL INTEGER;
          grid : LIST OF LIST OF INTEGER; from_i : ARRAY [i:i + 1] OF INTEGER;
          a, twin, sub, ring : node; pick_node, pick_length, pick_colour : pick;
          noi : OPTIONAL INTEGER; nor : OPTIONAL REAL; nos : OPTIONAL STRING; nob : OPTIONAL BOOLEAN; nol : OPTIONAL LIST OF INTEGER;
          nobody : OPTIONAL node; noc : OPTIONAL colour;
        DERIVE
        {{string.Join('\n', Rows.Select((row, index) => $"row{index} : GENERIC := {row[0]};"))}}
        END_ENTITY;
        """).Load("""
        #1=PROBE(3,2.5,2,'beam',"15",4.,.GREEN.,(1,2,2),(1,2),(1,1,2),(10,$,30),((1,2),(3,4)),(7,8),#2,#3,#4,#5,#2,POSITIVE(2.),COLOUR(.BLUE.),$,$,$,$,$,$,$);
        #2=NODE(1,$); #3=NODE(1,$); #4=SPECIAL(2,$,5); #5=NODE(9,#6); #6=NODE(9,#5);
        """)[1]);

    [Fact]
    public void Every_operator_and_built_in_gives_the_standard_value()
    {
        var wrong = Rows.Select((row, index) => (Expression: row[0], Expected: row[1], Actual: Probe.Value.GetValue($"row{index}")))
            .Where(row => (row.Actual.Kind == ValueKind.Unset ? "?" : row.Actual.ToString()) != row.Expected)
            .Select(row => $"{row.Expression} gives {row.Actual}, not {row.Expected}");
        Assert.Equal("", string.Join('\n', wrong));
    }

    [Fact]
    public void The_model_of_the_rows_is_valid() => Assert.Empty(Probe.Value.OwningModel!.Validate().Findings);
}
