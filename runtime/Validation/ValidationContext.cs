using SchemaGen.Metadata;
using SchemaGen.Validation;

namespace SchemaGen;

/// <summary>One validation in progress: the model, the options, and what was found. Any thread may report to it.</summary>
public sealed class ValidationContext
{
    private readonly object _gate;
    private readonly List<Finding> _findings;
    private readonly Dictionary<(string Rule, string Reason), int> _unchecked;
    private readonly List<ConceptResult> _concepts = [];
    private readonly List<ValidationContext> _ofChecks = [];

    internal ValidationContext(Model model, ValidationOptions options, ValidationContext? whole = null)
    {
        (Model, Options) = (model, options);
        (_gate, _findings, _unchecked) = (whole?._gate ?? new(), whole?._findings ?? [], whole?._unchecked ?? []);
    }

    /// <summary>The model under check.</summary>
    public Model Model { get; }

    /// <summary>The caller's choices.</summary>
    public ValidationOptions Options { get; }

    /// <summary>Reports a finding, unless its rule is ignored.</summary>
    public void Add(Finding finding)
    {
        if (Options.Ignores(finding.Rule))
            return;
        lock (_gate)
            _findings.Add(finding);
    }

    /// <summary>Reports how a concept fared.</summary>
    public void Add(ConceptResult concept)
    {
        lock (_gate)
            _concepts.Add(concept);
    }

    /// <summary>Counts instances on which a rule gave no verdict. The reason continues "unchecked because ...".</summary>
    public void AddUnchecked(string rule, string reason, int instances = 1)
    {
        if (Options.Ignores(rule))
            return;
        lock (_gate)
            _unchecked[(rule, reason)] = _unchecked.GetValueOrDefault((rule, reason)) + instances;
    }

    /// <summary>A context that keeps its concepts apart, so that they are listed in the order of the checks.</summary>
    internal ValidationContext ForNextCheck()
    {
        _ofChecks.Add(new ValidationContext(Model, Options, this));
        return _ofChecks[^1];
    }

    internal void RequireSchema(Schema schema, string checkName)
    {
        if (schema != Model.Schema)
            throw new ArgumentException($"{checkName} was compiled against another schema ({schema}) than this model's ({Model.Schema}).");
    }

    internal Report ToReport()
    {
        UncheckedRule[] uncheckedRules =
        [
            .. _unchecked.Select(entry => new UncheckedRule(entry.Key.Rule, entry.Value, entry.Key.Reason))
                .OrderBy(rule => rule.Rule, StringComparer.Ordinal).ThenBy(rule => rule.Reason, StringComparer.Ordinal),
        ];
        var summary = new UncheckedSummary(Model, uncheckedRules);
        if (summary.ToFinding(Options) is { } warning)
            Add(warning);
        _findings.Sort(Compare);
        return new Report { Findings = _findings, Concepts = [.. _ofChecks.SelectMany(check => check._concepts)], UncheckedRules = uncheckedRules, UncheckedInstances = summary.Instances };
    }

    // A total order, so that it does not matter which thread reported first.
    private static int Compare(Finding left, Finding right)
    {
        var order = (left.Line ?? 0).CompareTo(right.Line ?? 0);
        order = order != 0 ? order : (left.Instance ?? -1).CompareTo(right.Instance ?? -1);
        order = order != 0 ? order : left.Kind - right.Kind;
        order = order != 0 ? order : string.CompareOrdinal(left.Rule, right.Rule);
        order = order != 0 ? order : string.CompareOrdinal(left.Message, right.Message);
        return order != 0 ? order : left.Severity - right.Severity;
    }
}
