namespace SchemaGen.Formats;

/// <summary>A sort of departure from a format. Its id is the rule of its findings, and never changes.</summary>
internal sealed class Fault(string id, FindingKind kind, Severity severity)
{
    public static readonly Fault Encoding = new("Encoding", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault RawText = new("RawText", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault StringEscape = new("StringEscape", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault NumberForm = new("NumberForm", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault IntegerForReal = new("IntegerForReal", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault PartOrder = new("PartOrder", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault ImplementationLevel = new("ImplementationLevel", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault TextAfterEnd = new("TextAfterEnd", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault UnreadSection = new("UnreadSection", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault InvalidValue = new("InvalidValue", FindingKind.Syntax, Severity.Error);
    public static readonly Fault DamagedRecord = new("DamagedRecord", FindingKind.Syntax, Severity.Error);
    public static readonly Fault MissingSemicolon = new("MissingSemicolon", FindingKind.Syntax, Severity.Error);
    public static readonly Fault StrayText = new("StrayText", FindingKind.Syntax, Severity.Error);
    public static readonly Fault Sections = new("Sections", FindingKind.Syntax, Severity.Error);
    public static readonly Fault CutOff = new("CutOff", FindingKind.Syntax, Severity.Error);
    public static readonly Fault InvalidName = new("InvalidName", FindingKind.Syntax, Severity.Error);
    public static readonly Fault RepeatedName = new("RepeatedName", FindingKind.Syntax, Severity.Error);
    public static readonly Fault MalformedXml = new("MalformedXml", FindingKind.Syntax, Severity.Error);
    public static readonly Fault UnknownXml = new("UnknownXml", FindingKind.Syntax, Severity.Error);
    public static readonly Fault XmlInverse = new("XmlInverse", FindingKind.Syntax, Severity.Error);
    public static readonly Fault XmlSpelling = new("XmlSpelling", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault DamagedZip = new("DamagedZip", FindingKind.Syntax, Severity.Error);
    public static readonly Fault UnreadZipEntry = new("UnreadZipEntry", FindingKind.Syntax, Severity.Warning);
    public static readonly Fault HeaderEntity = new("HeaderEntity", FindingKind.Header, Severity.Error);
    public static readonly Fault HeaderFieldCount = new("HeaderFieldCount", FindingKind.Header, Severity.Error);
    public static readonly Fault HeaderFieldType = new("HeaderFieldType", FindingKind.Header, Severity.Error);
    public static readonly Fault HeaderFieldUnset = new("HeaderFieldUnset", FindingKind.Header, Severity.Warning);
    public static readonly Fault HeaderFieldWidth = new("HeaderFieldWidth", FindingKind.Header, Severity.Warning);
    public static readonly Fault AttributeCount = new("AttributeCount", FindingKind.Instance, Severity.Error);
    public static readonly Fault ComplexParts = new("ComplexParts", FindingKind.Instance, Severity.Error);

    public bool IsError => severity == Severity.Error;

    public Finding ToFinding(string message) => new(severity, kind, id, message);
}
