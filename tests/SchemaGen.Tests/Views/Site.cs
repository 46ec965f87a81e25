namespace SchemaGen.Tests.Views;

/// <summary>A small schema in the manner of IFC, with templates and a model for it.</summary>
internal static class Site
{
    public static readonly TestFile Express = new("site.exp", """
        SCHEMA Site;
        TYPE Label = STRING; END_TYPE;
        TYPE Extent = REAL; END_TYPE;
        TYPE Flag = BOOLEAN; END_TYPE;
        TYPE Bearing = LIST [2:3] OF INTEGER; END_TYPE;
        TYPE Build = ENUMERATION OF (SOLID, HOLLOW); END_TYPE;
        TYPE Measure = SELECT (Label, Extent, Flag, Bearing); END_TYPE;
        TYPE Bundle = SET [1:?] OF PropertySet; END_TYPE;
        TYPE Definition = SELECT (PropertySet, Bundle); END_TYPE;
        ENTITY Element;
          Name : OPTIONAL Label;
          Build : OPTIONAL Build;
          Width, Height : OPTIONAL Extent;
          Tags : OPTIONAL LIST OF Label;
          Style : OPTIONAL Style;
        INVERSE
          DefinedBy : SET OF Assignment FOR Elements;
        END_ENTITY;
        ENTITY Wall SUBTYPE OF (Element); IsExternal : OPTIONAL LOGICAL; END_ENTITY;
        ENTITY CurtainWall SUBTYPE OF (Wall); END_ENTITY;
        ENTITY Door SUBTYPE OF (Element); Leaves : OPTIONAL INTEGER; END_ENTITY;
        ENTITY Style; Name : Label; Sets : SET OF PropertySet; END_ENTITY;
        ENTITY Assignment; Elements : SET OF Element; Definition : Definition; END_ENTITY;
        ENTITY PropertySet; Name : Label; Properties : SET OF Property; END_ENTITY;
        ENTITY Property; Name : Label; END_ENTITY;
        ENTITY SingleProperty SUBTYPE OF (Property); Content : OPTIONAL Measure; END_ENTITY;
        ENTITY ListProperty SUBTYPE OF (Property); Contents : LIST OF Measure; END_ENTITY;
        ENTITY GroupProperty SUBTYPE OF (Property); Parts : SET OF Property; END_ENTITY;
        ENTITY Grid; Cells : LIST OF LIST OF INTEGER; END_ENTITY;
        END_SCHEMA;
        """);

    /// <summary>Two walls, a curtain wall and two doors, numbered 1 to 5.</summary>
    public const string Records = """
        #1=WALL('North',.SOLID.,0.3,2.5,('a','b'),#10,.T.);
        #2=WALL('South',.HOLLOW.,0.1,0.1,(),$,.F.);
        #3=CURTAINWALL(' ',$,$,3.,('a'),$,.U.);
        #4=DOOR('North',.SOLID.,0.9,2.,$,#10,2);
        #5=DOOR($,$,$,$,$,$,$);
        #10=STYLE('Plain',(#23));
        #11=ASSIGNMENT((#1),#20);
        #12=ASSIGNMENT((#2),BUNDLE((#21,#22)));
        #13=ASSIGNMENT((#3),#24);
        #20=PROPERTYSET('Common',(#30,#31));
        #21=PROPERTYSET('Common',(#32));
        #22=PROPERTYSET('Extra',(#33,#34));
        #23=PROPERTYSET('Typical',(#35));
        #24=PROPERTYSET('Common',(#36));
        #30=SINGLEPROPERTY('FireRating',LABEL('REI60'));
        #31=SINGLEPROPERTY('Bearing',FLAG(.T.));
        #32=SINGLEPROPERTY('FireRating',LABEL('REI30'));
        #33=LISTPROPERTY('Layers',(EXTENT(0.02),EXTENT(0.08)));
        #34=SINGLEPROPERTY('Heading',BEARING((12,30)));
        #35=SINGLEPROPERTY('Colour',LABEL('red'));
        #36=SINGLEPROPERTY('FireRating',$);
        """;

    public static readonly string Attributes = Mvd.Template("attributes", "Element",
        Mvd.Bind("Name"), Mvd.Bind("Build"), Mvd.Bind("Width"), Mvd.Bind("Height"), Mvd.Bind("Tags"), Mvd.Bind("Style"), Mvd.Bind("IsExternal"), Mvd.Bind("Leaves"));

    public static readonly string PropertySets = Mvd.Template("set", "PropertySet",
        Mvd.Bind("Name", "Set"),
        Mvd.Bind("Properties", "Member",
            Mvd.Entity("Property", Mvd.Bind("Name", "Property")),
            Mvd.Entity("SingleProperty", Mvd.Bind("Content", "Value")),
            Mvd.Entity("ListProperty", Mvd.Bind("Contents", "Value"))));

    /// <summary>An element's own sets, and with the prefix T_ those of its style.</summary>
    public static readonly string Properties = PropertySets + Mvd.Template("properties", "Element",
        Mvd.Bind("Name"),
        Mvd.Attribute("DefinedBy", Mvd.Entity("Assignment", Mvd.Attribute("Definition", Mvd.Entity("PropertySet", Mvd.References("set"))))),
        Mvd.Attribute("Style", Mvd.Entity("Style", Mvd.Attribute("Sets", Mvd.Entity("PropertySet", Mvd.References("set", "T_"))))));

    private static readonly Lazy<Compiled> Whole = new(() => Compiled.From(Express));

    public static Compiled Schema => Whole.Value;

    public static Compiled Compile(string templates, params string[] roots) => Schema.With(Mvd.File(templates, Mvd.View("Test view", roots)));

    public static Generated Generate(params TestFile[] views) => Generated.From([.. views, Express with { Generate = false }]);

    public static Report Check(this Compiled view, string records = Records, ValidationOptions? options = null) =>
        view.Load(records).Validate(options ?? new ValidationOptions(), [.. view.Checks.Where(check => check is ModelView { IsBaseView: false })]);

    /// <summary>A concept's instances as "met | unmet | unchecked".</summary>
    public static string Verdicts(this Report report, string concept)
    {
        var result = report.Concepts.Single(candidate => candidate.Uuid == concept);
        return string.Join(" | ", new[] { result.Met, result.Unmet, result.Unchecked }.Select(instances => instances.Count == 0 ? "-" : string.Join(' ', instances)));
    }

    /// <summary>A concept's findings as "severity at instance".</summary>
    public static string Severities(this Report report, string concept) =>
        string.Join(", ", report.Findings.Where(finding => finding.Rule == concept).Select(finding => $"{finding.Severity} at {finding.Instance}"));

    public static string Detail(this Report report, string concept, long instance) =>
        report.Findings.Single(finding => finding.Rule == concept && finding.Instance == instance).Detail;
}
