using System.Globalization;

namespace SchemaGen.Structural;

/// <summary>Reports for the analysis checks, once for an item although it may be in several models.</summary>
internal sealed class CheckLog(ValidationContext context, StructuralModel structure)
{
    public const string NoGeometry = "an item has no geometry that could be read";
    public const string Unreadable = "a value could not be read";

    private const int MostNamed = 4;

    private readonly HashSet<(string Rule, Entity Instance, object? Aspect)> _reported = [];

    public double Tolerance => structure.Tolerance;

    /// <summary>A length in the unit that suits its size.</summary>
    public static string Length(double metres) =>
        metres < 1 ? string.Create(CultureInfo.InvariantCulture, $"{metres * 1000:0.###} mm") : string.Create(CultureInfo.InvariantCulture, $"{metres:G6} m");

    public static string Some(IReadOnlyList<StructuralObject> objects) =>
        string.Join(", ", objects.Take(MostNamed)) + (objects.Count > MostNamed ? $" and {objects.Count - MostNamed} more" : "");

    /// <summary>Reports a fault. <paramref name="aspect"/> tells several of one instance apart.</summary>
    public void Fault(AnalysisRule rule, Entity instance, string detail, object? aspect = null)
    {
        if (_reported.Add((rule.Name, instance, aspect)))
            context.Add(new Finding(rule.Severity, FindingKind.Analysis, rule.Name, detail) { Requirement = rule.Requirement }.At(instance));
    }

    /// <summary>Reports a fault, unless something unreadable might excuse it.</summary>
    public void FaultUnless(bool isInDoubt, AnalysisRule rule, Entity instance, string detail, object? aspect = null)
    {
        if (isInDoubt)
            Unchecked(rule, instance, Unreadable);
        else
            Fault(rule, instance, detail, aspect);
    }

    /// <summary>Reports a fault that rests on the tolerance, which means nothing without the unit of length.</summary>
    public void Measured(AnalysisRule rule, Entity instance, string detail, object? aspect = null) => FaultUnless(!structure.Units.IsLengthKnown, rule, instance, detail, aspect);

    public void Unchecked(AnalysisRule rule, Entity instance, string reason)
    {
        if (_reported.Add((rule.Name, instance, reason)))
            context.AddUnchecked(rule.Name, reason);
    }
}
