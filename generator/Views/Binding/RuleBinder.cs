using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views.Planning;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Binds the rules of the concepts and the applicability of one root.</summary>
internal sealed class RuleBinder(BindingContext context, TemplateBinder templates, RequirementBinder requirements, NamedTypeSymbol? entity)
{
    /// <summary>Null where there is nothing to check.</summary>
    public RuleTree? Bind(IReadOnlyList<TemplateReference> references, RuleSyntax? rules, Position position, bool isConcept)
    {
        var template = templates.Bind(references, entity);
        var structure = Structure(template, hasRules: rules is not null, position);
        if (rules is null)
            return structure;
        var tree = Bind(rules, template, null);
        var isTable = isConcept && rules is { Connective: Connective.And, IsNegated: false, Applicability: null }
            && rules.Children.All(child => child.Children.Count == 0 && child.Applicability is null);
        tree = isTable && tree is RuleGroup group ? group with { IsTable = true } : tree;
        return structure is null ? tree : new RuleGroup(Connective.And, [structure, tree]) { HasPrecondition = true };
    }

    /// <summary>
    /// What a template demands by itself: the guards on the instance. Where no rules choose rows, also the outermost
    /// cardinalities on every instance that it reaches, which count those further in.
    /// </summary>
    private RuleTree? Structure(BoundTemplate template, bool hasRules, Position position)
    {
        var guarded = template.Root.AndDescendants().OfType<EntityNode>().Where(node => node.Attribute is null
            ? node.IsGuarded
            : !hasRules && node.Cardinalities.Count > 0 && !node.AndAncestors().OfType<AttributeNode>().Any(IsCounted)).ToList();
        if (guarded.Count == 0)
            return null;
        var text = string.Join(" and ", guarded.SelectMany(node => node.Attribute is null ? node.Constraints.Concat(node.Cardinalities) : node.Cardinalities).Select(guard => guard.Text).Distinct());
        return Limited(position, () =>
        {
            var breach = new LoopPlanner(template.Root, new Budget(context.Cancellation)).SomeRow(Condition.Any(guarded.Select(node => new Breach(node, node.Attribute is null))));
            return new RowRule(new Search(template.Root, breach.Not(), [], text), null, false, [], null, position);
        });

        static bool IsCounted(AttributeNode attribute) => ((EntityNode)attribute.Parent!).Cardinalities.Exists(guard => (guard.Plan as CountOf)?.Subject == attribute);
    }

    private RuleTree Bind(RuleSyntax rule, BoundTemplate template, string? message)
    {
        message = rule.Message ?? message;
        if (rule.IsEmpty)
            return new RuleGroup(Connective.And, []);
        if (rule.Applicability is { } applicability)
            return Quantified(rule, applicability, template, message);
        if (rule.Formula is not null)
            return Row(rule, template, message, binder => binder.Bind(rule.Formula), rule.Formula.Text).Negated(rule.IsNegated);
        var connective = rule.Connective.Plain();
        List<RuleTree> children = [.. rule.Children.Where(child => connective != Connective.And || !child.IsEmpty).Select(child => Bind(child, template, message))];
        return (children.Count == 1 ? children[0] : new RuleGroup(connective, children)).Negated(rule.Connective.IsNegated() != rule.IsNegated);
    }

    /// <summary>A rule with its own applicability holds for every applicable row, of which there must be the right number.</summary>
    private RuleTree Quantified(RuleSyntax rule, ApplicabilitySyntax applicability, BoundTemplate template, string? message)
    {
        var own = applicability.Templates.Count == 0 ? template : templates.Bind(applicability.Templates, entity);
        var body = rule with { Applicability = null };
        var counted = applicability.Rules ?? body;
        var count = applicability is { Fewest: 0, Most: null } ? null : Row(
            rule,
            applicability.Rules is null ? template : own,
            message,
            binder => OneRow(counted, binder),
            $"{Describe(counted)}, in {applicability.Fewest} {(applicability.Most is { } most ? $"to {most}" : "or more")} rows,",
            new Cardinality(applicability.Fewest, applicability.Most));
        if (applicability.Rules is not { } filter || body.IsEmpty)
            return count!;

        // Another template has other rows, so its applicability can only be about the instance.
        var holds = own == template
            ? Row(rule, template, message, binder => Condition.All(OneRow(filter, binder), OneRow(body, binder).Not()), $"{Describe(filter)} AND NOT ({Describe(body)})").Negated()
            : new RuleGroup(Connective.Or, [Bind(filter, own, null).Negated(), Bind(body, template, message)]);
        return RuleGroup.All(count, holds)!;
    }

    private static Condition OneRow(RuleSyntax rule, FormulaBinder binder)
    {
        if (rule.IsEmpty)
            return Condition.True;
        var filter = rule.Applicability?.Rules is { } rules ? OneRow(rules, binder) : Condition.True;
        var condition = rule.Formula is not null ? binder.Bind(rule.Formula) : Condition.Join(rule.Connective, rule.Children.Select(child => OneRow(child, binder)).ToList());
        return Condition.Any(filter.Not(), rule.IsNegated ? condition.Not() : condition);
    }

    private static string Describe(RuleSyntax rule)
    {
        var parts = rule.Children.Where(child => !child.IsEmpty).Select(Describe).ToList();
        var text = rule.Formula?.Text ?? (parts.Count == 1 ? parts[0] : $"({string.Join($") {rule.Connective.Plain().ToString().ToUpperInvariant()} (", parts)})");
        return rule.IsNegated != rule.Connective.IsNegated() ? $"NOT ({text})" : text;
    }

    private RuleTree Row(RuleSyntax rule, BoundTemplate template, string? message, Func<FormulaBinder, Condition> bind, string text, Cardinality? rows = null)
    {
        if (template.Obstacle is not null)
            return new UncheckedRule(template.Obstacle);
        var binder = new FormulaBinder(context, template, template.Root);
        var condition = bind(binder);
        return binder.Obstacle is not null ? new UncheckedRule(binder.Obstacle) : Limited(rule.Position, () =>
        {
            var isCounted = rows is not (null or { Fewest: 1, Most: null });
            var search = isCounted ? binder.CountRows(condition, rows!, text) : binder.SomeRow(condition, template.Root, text);
            return new RowRule(search, template, !isCounted && binder.Clauses(condition) is not null, requirements.Bind(rule.Requirements), message, rule.Position);
        });
    }

    private RuleTree Limited(Position position, Func<RuleTree> plan)
    {
        try
        {
            return plan();
        }
        catch (ViewLimitException limit)
        {
            context.Report(position, Descriptors.ViewLimitExceeded, $"The rule is left unchecked, because {limit.Message}.");
            return new UncheckedRule(limit.Message);
        }
    }
}
