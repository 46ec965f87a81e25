using SchemaGen.Generator.Views.Planning;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>The templates of a concept, with their references inlined and their names resolved.</summary>
internal sealed class BoundTemplate(string name, EntityNode root)
{
    /// <summary>The variable that stands for the instance itself.</summary>
    public const string Self = "SELF";

    private readonly Dictionary<string, List<PathNode>> _sites = [];

    public string Name => name;

    public EntityNode Root => root;

    /// <summary>Why no rule can use it, continuing "unchecked because ...".</summary>
    public string? Obstacle { get; set; }

    /// <summary>Whether it is written for several schemas, so that a name may well be missing from this one.</summary>
    public bool IsForSeveralSchemas { get; set; }

    /// <summary>The RuleIDs that a rule may use, in the order in which they come. Some may be bound only under gaps, or in other schemas.</summary>
    public List<string> Variables { get; } = [];

    /// <summary>The RuleIDs on branches that were dropped as mistakes.</summary>
    public HashSet<string> LostVariables { get; } = [];

    public List<GapNode> Gaps { get; } = [];

    public List<PathNode> SitesOf(string variable) => variable == Self ? [root] : _sites.TryGetValue(variable, out var sites) ? sites : [];

    public void Declare(string variable)
    {
        if (_sites.ContainsKey(variable))
            return;
        _sites[variable] = [];
        Variables.Add(variable);
    }

    public void Bind(string variable, PathNode node)
    {
        Declare(variable);

        // An EntityRule that repeats its AttributeRule's RuleID adds no value to it.
        if (node is EntityNode && node.AndAncestors().Skip(1).TakeWhile(above => above.Attribute == node.Attribute).Any(above => above.Variable == variable))
            return;
        node.Variable = variable;
        _sites[variable].Add(node);
    }

    /// <summary>The variable that a rule means. IfcDoc leaves blanks in a rule that it takes out of the RuleID.</summary>
    public string? FindVariable(string written) =>
        _sites.ContainsKey(written) ? written
        : written.Equals(Self, StringComparison.OrdinalIgnoreCase) ? Self
        : Variables.FindAll(variable => Loosely(variable) == Loosely(written)) is [var only] ? only
        : null;

    private static string Loosely(string variable) => variable.Replace(" ", "").ToUpperInvariant();
}
