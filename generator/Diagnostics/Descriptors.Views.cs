using Microsoft.CodeAnalysis;

namespace SchemaGen.Generator.Diagnostics;

// Only a file that gives no code at all is an error: one bad rule must not cost a client's whole view.
internal static partial class Descriptors
{
    public static readonly DiagnosticDescriptor UnreadableView = new("SG2001", "View that cannot be read", "{0}", Category, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor ViewWithoutSchema = new("SG2002", "View without a schema", "{0}", Category, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor ViewOfOtherSchema = new("SG2003", "View written for another schema", "{0}", Category, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor UnknownViewType = new("SG2004", "Unknown entity or type in a view", "{0}", Category, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor UnknownViewAttribute = new("SG2005", "Unknown attribute in a view", "{0}", Category, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor UnknownVariable = new("SG2006", "Unknown variable in a rule", "{0}", Category, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor DanglingReference = new("SG2007", "Reference to nothing", "{0}", Category, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor MalformedRule = new("SG2008", "Rule that cannot be understood", "{0}", Category, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor MixedConnectives = new("SG2009", "Connectives mixed without parentheses", "{0}", Category, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor ViewLimitExceeded = new("SG2010", "Template or rule past a limit", "{0}", Category, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor OutsidePartialSchema = new("SG2011", "Name outside a partial schema", "{0}", Category, DiagnosticSeverity.Info, true);
    public static readonly DiagnosticDescriptor IgnoredViewPart = new("SG2012", "Part of a view that has no effect", "{0}", Category, DiagnosticSeverity.Info, true);
}
