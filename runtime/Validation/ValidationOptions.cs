namespace SchemaGen;

/// <summary>Choices for one validation.</summary>
public sealed partial record ValidationOptions
{
    /// <summary>Rules whose findings are left out, in any letter case: a whole name, or the part before or after its dot.</summary>
    public IReadOnlyCollection<string> IgnoredRules { get; init; } = [];

    /// <summary>What the warning about unchecked instances tells the reader to do.</summary>
    public string PartialSchemaAdvice { get; init; } = "Use the whole schema to check them.";

    /// <summary>The most threads to use. Findings and their order do not depend on it.</summary>
    public int MaxThreads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told what share of the instances is done, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the validation with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal bool Ignores(string rule) => IgnoredRules.Count > 0 && IgnoredRules.Any(ignored =>
        rule.Equals(ignored, StringComparison.OrdinalIgnoreCase)
        || rule.StartsWith($"{ignored}.", StringComparison.OrdinalIgnoreCase)
        || rule.EndsWith($".{ignored}", StringComparison.OrdinalIgnoreCase));
}
