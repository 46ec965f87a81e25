namespace SchemaGen.Tests.Express;

/// <summary>The generated code for each construct. These also freeze the generated API.</summary>
public class SnapshotTests
{
    internal static readonly Dictionary<string, (string Declarations, string Records, string Errors)> Schemas = new()
    {
        ["Attributes"] = ("""
            ENTITY member ABSTRACT SUPERTYPE; name : STRING(8); UNIQUE one_name : name; END_ENTITY;
            ENTITY beam SUBTYPE OF (member); ends : LIST [2:2] OF joint; span : OPTIONAL REAL;
            DERIVE half_span : REAL := span / 2;
            WHERE
              -- A beam has two different ends.
              two_ends : ends[1] :<>: ends[2];
              long_enough : NOT EXISTS(span) OR (half_span > 0.5);
            END_ENTITY;
            ENTITY joint; INVERSE beams : SET [1:?] OF beam FOR ends; END_ENTITY;
            """, "#1=BEAM('a',(#2,#2),0.5); #2=JOINT(); #3=JOINT();", "#1 beam.long_enough, #1 beam.two_ends, #3 joint.beams"),
        ["Types"] = ("""
            TYPE distance = REAL; END_TYPE;
            TYPE depth = distance; WHERE positive : SELF > 0; END_TYPE;
            TYPE tags = SET OF STRING; END_TYPE;
            TYPE fixity = ENUMERATION OF (free, pinned); END_TYPE;
            TYPE stiffness = SELECT (distance, fixity, support); END_TYPE;
            ENTITY support; embedded : depth; given : stiffness; kind : fixity; labels : OPTIONAL tags;
            WHERE not_both : ('TYPES.FIXITY' IN TYPEOF(given)) XOR (kind = pinned);
            END_ENTITY;
            """, "#1=SUPPORT(-1.,FIXITY(.FREE.),.PINNED.,('a'));", "#1 depth.positive, #1 support.not_both"),
        ["Algorithms"] = ("""
            CONSTANT origin : point := point([0.0, 0.0]); END_CONSTANT;
            ENTITY point; coordinates : LIST OF REAL; WHERE near : reach(SELF) < 10; END_ENTITY;
            PROCEDURE add_to (VAR total : REAL; part : REAL); total := total + part; END_PROCEDURE;
            FUNCTION reach (p : point) : REAL;
            LOCAL sum : REAL := 0; END_LOCAL;
              REPEAT i := 1 TO SIZEOF(p.coordinates) UNTIL sum > 100;
                p.coordinates[i] := p.coordinates[i] - origin.coordinates[i];
                CASE i OF 1, 2 : add_to(sum, ABS(p.coordinates[i])); OTHERWISE : ESCAPE; END_CASE;
              END_REPEAT;
              RETURN (sum);
            END_FUNCTION;
            RULE points FOR (point);
            WHERE few : SIZEOF(point) < 2; flat : SIZEOF(QUERY(p <* point | SIZEOF(p.coordinates) <> 2)) = 0;
            END_RULE;
            """, "#1=POINT((6.,-6.)); #2=POINT((1.));", "points.few, #1 point.near, #2 points.flat"),
        ["Inheritance"] = ("""
            ENTITY item SUPERTYPE OF (sized ANDOR priced); id : STRING; END_ENTITY;
            ENTITY sized SUBTYPE OF (item); size : NUMBER; END_ENTITY;
            ENTITY priced SUBTYPE OF (item); price : REAL; END_ENTITY;
            ENTITY gift SUBTYPE OF (sized, priced); SELF\sized.size RENAMED pieces : INTEGER;
            DERIVE SELF\priced.price : REAL := 0.0;
            WHERE costly : price > pieces;
            END_ENTITY;
            """, "#1=GIFT('a',2,*); #2=(ITEM('b') PRICED(1.) SIZED(1.5));", "#1 gift.costly"),
    };

    public static TheoryData<string> Names => [.. Schemas.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public Task Schema(string name)
    {
        var (declarations, records, errors) = Schemas[name];
        var compiled = Compiled.From(new TestFile($"{name}.exp", $"SCHEMA {name};\n{declarations}\nEND_SCHEMA;", Namespace: "Sample"));
        Assert.Empty(compiled.Generated!.Messages);
        Assert.Equal(errors, string.Join(", ", compiled.Validate(records).Errors()));
        return Verify(compiled.Generated.Code).UseDirectory("Snapshots").UseFileName(name);
    }

    [Fact]
    public Task RuleFile()
    {
        var compiled = Compiled.Express(Schemas["Attributes"].Declarations).With(new TestFile("office.exp", """
            SCHEMA office_rules;
            USE FROM Test;
            RULE spans FOR (beam);
            WHERE
              -- No beam spans more than 12 m.
              short : SIZEOF(QUERY(b <* beam | b.half_span > 6)) = 0;
            END_RULE;
            END_SCHEMA;
            """));
        Assert.Equal(["#1 spans.short"], compiled.Validate("#1=BEAM('a',(#2,#3),13.); #2=JOINT(); #3=JOINT();").Errors());
        return Verify(compiled.Generated!.Code).UseDirectory("Snapshots").UseFileName("RuleFile");
    }
}
