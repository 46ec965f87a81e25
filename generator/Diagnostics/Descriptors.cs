using System.Reflection;
using Microsoft.CodeAnalysis;

namespace SchemaGen.Generator.Diagnostics;

/// <summary>Every diagnostic. SG1xxx are about schemas and SG2xxx about views; <c>docs/diagnostics.md</c> explains each.</summary>
internal static partial class Descriptors
{
    private const string Category = "SchemaGen";

    private static readonly Lazy<Dictionary<string, DiagnosticDescriptor>> Index = new(() =>
        typeof(Descriptors).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>().ToDictionary(descriptor => descriptor.Id));

    public static readonly DiagnosticDescriptor SyntaxError = new("SG1001", "Syntax error in a schema", "{0}", Category, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor UnknownName = new("SG1002", "Unknown name in a declaration", "{0}", Category, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor DuplicateName = new("SG1003", "Name declared twice", "{0}", Category, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor InvalidDeclaration = new("SG1004", "Declaration that cannot be compiled", "{0}", Category, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor UnknownSchema = new("SG1005", "Unknown schema", "{0}", Category, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor UncheckedRule = new("SG1006", "Rule left unchecked", "{0}", Category, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor LiteralNamesNothing = new("SG1007", "Type or role literal that names nothing", "{0}", Category, DiagnosticSeverity.Info, true);
    public static readonly DiagnosticDescriptor LimitExceeded = new("SG1008", "Schema past a limit", "{0}", Category, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor InvalidMetadata = new("SG1009", "Invalid item metadata", "{0}", Category, DiagnosticSeverity.Error, true);

    public static IEnumerable<DiagnosticDescriptor> All => Index.Value.Values;

    public static DiagnosticDescriptor ById(string id) => Index.Value[id];
}
