using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Diagnostics;

/// <summary>A diagnostic in a form that can be cached: it holds no compiler object.</summary>
internal sealed record Problem(string Id, Position Position, string Message)
{
    public static Problem At(Position position, DiagnosticDescriptor descriptor, string message) => new(descriptor.Id, position, message);

    public DiagnosticSeverity Severity => Descriptors.ById(Id).DefaultSeverity;

    public Diagnostic ToDiagnostic()
    {
        var start = new LinePosition(Math.Max(Position.Line - 1, 0), Math.Max(Position.Column - 1, 0));
        var span = new LinePositionSpan(start, new LinePosition(start.Line, start.Character + Position.Length));
        return Diagnostic.Create(Descriptors.ById(Id), Location.Create(Position.Path, new TextSpan(0, 0), span), Message);
    }
}
