using System.ComponentModel;
using SchemaGen.Metadata;
using SchemaGen.Views;

namespace SchemaGen.CompilerServices;

/// <summary>Takes a view's content from generated code. Roots and concepts are numbered in the order in which they are given.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ViewBuilder
{
    private readonly Schema _schema;

    internal ViewBuilder(Schema schema) => _schema = schema;

    internal List<ViewExchange> Exchanges { get; } = [];

    internal List<ConceptRoot> Roots { get; } = [];

    internal List<ViewConcept> Concepts { get; } = [];

    /// <summary>Adds an exchange.</summary>
    public void Exchange(string name, string uuid, string? code = null) => Exchanges.Add(new ViewExchange(name, uuid, code));

    /// <summary>Starts a root, of which a model must have between <paramref name="fewest"/> and <paramref name="most"/> instances.</summary>
    public void Root(string entity, string? name = null, Func<RuleTree>? applicability = null, int fewest = 0, int? most = null) =>
        Roots.Add(new ConceptRoot(name ?? entity, entity, _schema.FindType(entity))
        {
            Applicability = applicability is null ? null : new Lazy<RuleTree>(applicability),
            Fewest = fewest,
            Most = most,
        });

    /// <summary>Adds a concept to the last root. One without rules says why, unless it only cancels another.</summary>
    public void Concept(
        string uuid, string name, ViewRequirement[]? levels = null, Func<RuleTree>? rules = null, string? obstacle = null, string? code = null, string? definition = null) =>
        Concepts.Add(new ViewConcept(Roots[^1], uuid, name)
        {
            Code = code,
            Definition = definition,
            Requirements = levels ?? [],
            Rules = rules is null ? null : new Lazy<RuleTree>(rules),
            Obstacle = obstacle,
        });

    /// <summary>Keeps a concept from the instances to which a root applies.</summary>
    public void Override(int concept, int root) => Concepts[concept].ReplacedUnder.Add(Roots[root]);
}
