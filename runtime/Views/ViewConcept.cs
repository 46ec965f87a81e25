using SchemaGen.CompilerServices;
using SchemaGen.Views;

namespace SchemaGen;

/// <summary>One thing that a view asks of the instances of an entity.</summary>
public sealed class ViewConcept
{
    internal ViewConcept(ConceptRoot root, string uuid, string name)
    {
        (Root, Uuid, Name) = (root, uuid, name);
    }

    /// <summary>The concept's UUID.</summary>
    public string Uuid { get; }

    /// <summary>The concept's name.</summary>
    public string Name { get; }

    /// <summary>The concept's code, where it has one.</summary>
    public string? Code { get; internal init; }

    /// <summary>The first paragraph of its definition, as plain text.</summary>
    public string? Definition { get; internal init; }

    /// <summary>The name of the root's entity. The concept also applies to its subtypes.</summary>
    public string Entity => Root.EntityName;

    /// <summary>The level in each exchange.</summary>
    public IReadOnlyList<ViewRequirement> Requirements { get; internal init; } = [];

    /// <summary>False where the concept has no rules, or none could be compiled.</summary>
    public bool IsChecked => Rules is not null;

    internal ConceptRoot Root { get; }

    internal Lazy<RuleTree>? Rules { get; init; }

    /// <summary>Why there are no <see cref="Rules"/>; null where the concept only cancels another.</summary>
    internal string? Obstacle { get; init; }

    /// <summary>The roots whose instances get another concept in place of this one.</summary>
    internal List<ConceptRoot> ReplacedUnder { get; } = [];

    internal string RuleName => Code ?? Name;

    /// <inheritdoc/>
    public override string ToString() => $"{Entity}: {Name}";
}
