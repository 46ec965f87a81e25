using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>The compiled rules of a concept or of an applicability.</summary>
/// <param name="combine">Runs the rules on an instance and combines their verdicts.</param>
/// <param name="rules">The rules.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleTree(Func<ViewRun, RowRule[], Truth> combine, params RowRule[] rules)
{
    /// <summary>Whether a rule has requirement levels of its own.</summary>
    internal bool HasOwnLevels { get; } = Array.Exists(rules, rule => rule.Levels.Length > 0);

    internal Truth Run(ViewRun run) => combine(run, rules);
}
