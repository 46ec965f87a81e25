using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Planning;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Binds a template's constraints and cardinalities. An instance that breaks one is taken out of the rows, with its branch.</summary>
internal sealed class GuardBinder(BindingContext context, BoundTemplate template)
{
    public void Bind(TemplateExpander expanded)
    {
        foreach (var (node, rule, prefix) in expanded.Guards)
        {
            foreach (var constraint in rule.Constraints)
                BindConstraint(constraint, node, prefix);
            if (rule.Cardinality is not { } bounds || node.Attribute is not { } attribute)
                continue;
            if (expanded.Uncountable.Find(dropped => dropped.Parent == node && !dropped.Rule.IsAttribute).Rule is { } missing)
                Uncountable(node, missing);
            else
                BindCardinality(bounds, node, attribute);
        }

        foreach (var (parent, rule) in expanded.Uncountable.Where(dropped => dropped.Rule.Cardinality is not null))
            Uncountable(parent, rule);
    }

    /// <summary>The nearest step that is an instance: a constraint on a label is about the instance that has the label.</summary>
    private static EntityNode OwnerOf(PathNode node) =>
        node.AndAncestors().OfType<EntityNode>().First(step => step.Attribute is null || step.Types.Count == 0 || step.Types.Any(AttributeFinder.IsAlwaysEntity));

    private static Search Blocked(EntityNode owner, string obstacle) => new(owner, new Presence(new GapNode(owner, GapKind.Blocking, obstacle)), [], obstacle);

    private static void Uncountable(PathNode node, PathRuleSyntax rule) =>
        OwnerOf(node).Cardinalities.Add(Blocked(OwnerOf(node), $"its template counts {rule.Name}, which the schema lacks"));

    private void BindConstraint(FormulaSyntax constraint, PathNode node, string prefix)
    {
        var owner = OwnerOf(node);

        // Views often name the wrong defined type, so the name only counts where it picks from a select.
        var picksFromSelect = node != owner && node is EntityNode && node.Attribute!.Types.Any(type => type is SelectSymbol);
        var current = node == owner || picksFromSelect ? node : node.Attribute!;
        var binder = new FormulaBinder(context, template, current, prefix);
        var condition = binder.Bind(constraint);
        if (binder.Obstacle is not null)
        {
            owner.Constraints.Add(Blocked(owner, "a constraint of its template cannot be understood"));
            return;
        }

        if (picksFromSelect)
            condition = Condition.Any(condition, Condition.All(new Presence(node.Attribute!), new Presence(node).Not()));
        while (!binder.Variables.All(variable => binder.SitesOf(variable).Count == 0 || binder.SitesOf(variable).Exists(site => site.IsWithin(owner))))
            owner = OwnerOf(owner.Parent!);
        var isAboutEachValue = current != owner && current.Attribute is { IsMany: true }
            && binder.Variables.All(variable => binder.SitesOf(variable).Contains(current));
        owner.Constraints.Add(isAboutEachValue ? binder.EveryRow(condition, owner, constraint.Text) : binder.SomeRow(condition, owner, constraint.Text));
    }

    private void BindCardinality(Cardinality bounds, PathNode node, AttributeNode attribute)
    {
        var owner = (EntityNode)attribute.Parent!;
        var admitting = node == attribute && attribute.Types.Any(type => type is EntitySymbol or SelectSymbol) && node.Children.Count > 0 ? node.Children : [node];
        var count = new LoopPlanner(owner, new Budget(context.Cancellation)).CountRows(Condition.Any(admitting.Select(child => new Presence(child))), bounds, attribute);
        owner.Cardinalities.Add(new Search(owner, count, [], $"the cardinality of {attribute.Name}"));
    }
}
