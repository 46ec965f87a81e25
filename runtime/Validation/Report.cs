namespace SchemaGen;

/// <summary>The result of validating a model.</summary>
public sealed class Report
{
    internal Report()
    {
    }

    /// <summary>All findings: those about the whole file first, then in the file's order.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <summary>Every concept of the views that were checked.</summary>
    public IReadOnlyList<ConceptResult> Concepts { get; internal init; } = [];

    /// <summary>The rules that gave no verdict somewhere.</summary>
    public IReadOnlyList<UncheckedRule> UncheckedRules { get; internal init; } = [];

    /// <summary>How many instances lie outside a partial schema.</summary>
    public int UncheckedInstances { get; internal init; }

    /// <summary>Whether any finding is an error.</summary>
    public bool HasErrors => Findings.Any(finding => finding.Severity == Severity.Error);
}
