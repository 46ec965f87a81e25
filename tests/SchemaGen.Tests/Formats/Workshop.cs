using System.Text;
using SchemaGen.Metadata;

namespace SchemaGen.Tests.Formats;

/// <summary>A small schema with every kind of value, and short ways to read and write its files.</summary>
internal static class Workshop
{
    public const string Head = """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION(('A test'),'2;1');
        FILE_NAME('test','2026-01-01T00:00:00',(''),(''),'','','');
        FILE_SCHEMA(('TEST'));
        ENDSEC;
        DATA;

        """;

    public const string Tail = "\nENDSEC;\nEND-ISO-10303-21;\n";

    /// <summary>Valid records that use everything, as the writer spells them.</summary>
    public const string Everything = """
        #1=NOTE('It''s a \\ and \X2\00E4\X0\; #9=X(');
        #2=POINT((0.,-1.5,1.E+20));
        #3=SAMPLE(-7,2.5,4,.T.,.U.,.OAK.,"230",((1,2),(3)),(1.,$,3.));
        #4=TAG(LABEL('x'),(#1,SIZE(2.),NOTES((#1)),WOOD(.PINE.)));
        #5=SHELF('top',(#1),#2);
        #6=(PAINTED('red')PART('leg')TURNED(0.25));
        #7=STANDARD_PART(*,12);
        """;

    private static readonly Lazy<Compiled> Code = new(() => Compiled.Express("""
        TYPE label = STRING; END_TYPE;
        TYPE size = REAL; END_TYPE;
        TYPE wood = ENUMERATION OF (oak, pine); END_TYPE;
        TYPE notes = SET [1:?] OF note; END_TYPE;
        TYPE tree = LIST OF anything; END_TYPE;
        TYPE anything = SELECT (label, size, wood, notes, tree, note, turned); END_TYPE;
        ENTITY note; text : STRING;
        INVERSE shelves : SET OF shelf FOR items; tags : SET OF tag FOR first;
        END_ENTITY;
        ENTITY point; coordinates : LIST [1:3] OF REAL; INVERSE shelves : SET OF shelf FOR place; END_ENTITY;
        ENTITY sample;
          count : OPTIONAL INTEGER; mass : OPTIONAL REAL; amount : OPTIONAL NUMBER; dry : OPTIONAL BOOLEAN; sound : OPTIONAL LOGICAL;
          kind : OPTIONAL wood; bits : OPTIONAL BINARY; grid : OPTIONAL LIST OF LIST OF INTEGER; gaps : OPTIONAL ARRAY [1:3] OF OPTIONAL REAL;
        END_ENTITY;
        ENTITY tag; first : anything; others : OPTIONAL LIST [1:?] OF anything; END_ENTITY;
        ENTITY shelf; name : label; items : SET [1:?] OF note; place : OPTIONAL point; END_ENTITY;
        ENTITY rack; top : shelf; END_ENTITY;
        ENTITY part ABSTRACT SUPERTYPE; name : label; END_ENTITY;
        ENTITY painted SUBTYPE OF (part); colour : label; END_ENTITY;
        ENTITY turned SUBTYPE OF (part); radius : size; END_ENTITY;
        ENTITY standard_part SUBTYPE OF (part); code : INTEGER; DERIVE SELF\part.name : label := 'standard'; END_ENTITY;
        """));

    public static Compiled Compiled => Code.Value;

    public static Schema Schema => Compiled.Schema;

    /// <summary>The first record is on line 8.</summary>
    public static string File(string records) => Head + records + Tail;

    public static Model Load(string records) => LoadFile(File(records));

    public static Model LoadFile(string text) => LoadFile(Encoding.UTF8.GetBytes(text));

    public static Model LoadFile(byte[] bytes, LoadOptions? options = null) => Model.Load(Schema, new MemoryStream(bytes), options);

    public static byte[] ToBytes(this Model model, ModelFormat format = ModelFormat.Part21)
    {
        using var stream = new MemoryStream();
        model.Save(stream, new SaveOptions { Format = format });
        return stream.ToArray();
    }

    public static string ToText(this Model model, ModelFormat format = ModelFormat.Part21) => Encoding.UTF8.GetString(model.ToBytes(format));

    /// <summary>The data section as it is saved.</summary>
    public static string Records(this Model model) => model.ToText() is var text ? text[(text.IndexOf("\nDATA;\n", StringComparison.Ordinal) + 7)..^Tail.Length] : "";

    public static List<Finding> Faults(this Model model) => [.. model.Validate().Findings.Where(finding => finding.Kind != FindingKind.Unchecked)];

    /// <summary>All findings, as in <c>error CutOff@9</c>.</summary>
    public static string Summary(this Model model) =>
        string.Join(", ", model.Faults().Select(finding => $"{finding.Severity.ToString().ToLowerInvariant()} {finding.Rule}@{finding.Line}"));
}
