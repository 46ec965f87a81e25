using System.Globalization;
using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>What the readers of one file share: its diagnostics, the names that it mentions, and its expressions.</summary>
internal sealed class ReadingContext(Element document, CancellationToken cancellation)
{
    private readonly Dictionary<string, (ExpressionSyntax Expression, DiagnosticDescriptor? Descriptor, string? Message)> _expressions = [];
    private readonly double _defaultPrecision = document.All("DefaultSettings").Select(settings => Number(settings["precision"])).FirstOrDefault() ?? 0;

    public List<Problem> Problems { get; } = [];

    public SortedSet<string> EntityNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    public static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && !double.IsNaN(number) && !double.IsInfinity(number) ? number : null;

    public static string Uuid(string? text) => text?.Trim('{', '}').ToLowerInvariant() ?? "";

    /// <summary>The UUID that an element refers to, in any of the ways that files do.</summary>
    public static string Target(Element element) => Uuid(element["ref"] ?? element["href"]?.Split('#').Last() ?? element.Text);

    /// <summary>The templates that an element refers to, directly or through References.</summary>
    public static EquatableArray<TemplateReference> TemplateReferences(Element owner) => new(
        from holder in owner.All("References").Prepend(owner)
        from template in holder.All("Template")
        let prefix = template["IdPrefix"] ?? (holder == owner ? null : holder["IdPrefix"])
        select new TemplateReference(Target(template), prefix ?? "", template["applicableEntityRuleID"], template.PositionOf("ref")));

    public void Report(Position position, DiagnosticDescriptor descriptor, string message) => Problems.Add(Problem.At(position, descriptor, message));

    public string Mention(string entityName)
    {
        if (entityName.Length > 0 && char.IsLetter(entityName[0]) && entityName.All(character => character == '_' || char.IsLetterOrDigit(character)))
            EntityNames.Add(entityName);
        return entityName;
    }

    /// <summary>Reads the expression in an attribute; null where it is blank. <paramref name="settings"/> gives the precision.</summary>
    public FormulaSyntax? Formula(Element element, string attribute, Element settings)
    {
        cancellation.ThrowIfCancellationRequested();
        if (element[attribute] is not { } text || text.All(character => character == ';' || char.IsWhiteSpace(character)))
            return null;
        if (!_expressions.TryGetValue(text, out var parsed))
        {
            _expressions[text] = parsed = ExpressionReader.Read(text);
            foreach (var comparison in parsed.Expression.Comparisons().Where(comparison => comparison.Metric is Metric.Value or Metric.Type))
                Mention(comparison.Operand.Text);
        }

        if (parsed.Descriptor is not null)
            Report(element.PositionOf(attribute), parsed.Descriptor, parsed.Message!);
        var precision = new Precision(Math.Abs(Number(settings["precision"]) ?? _defaultPrecision), settings.Flag("relativePrecision", otherwise: true));
        return new FormulaSyntax(text, parsed.Expression, precision, element.PositionOf(attribute));
    }

    /// <summary>Stands for a part that cannot be understood, so that whatever depends on it goes unchecked.</summary>
    public FormulaSyntax Malformed(Position position, string message)
    {
        Report(position, Descriptors.MalformedRule, $"{message} What depends on it is left unchecked.");
        return new FormulaSyntax("", new MalformedSyntax(), default, position);
    }
}
