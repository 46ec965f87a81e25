using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views.Planning;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Binds the templates that concepts use, each combination once.</summary>
internal sealed class TemplateBinder(BindingContext context)
{
    private readonly Dictionary<(EquatableArray<(Position, string, string?)>, NamedTypeSymbol?), BoundTemplate> _bound = [];

    public BoundTemplate Bind(TemplateSyntax template) => Bind([(template, new TemplateReference(template.Uuid, "", null, template.Position))], null);

    /// <summary>Binds the templates of a concept or an applicability, whose rows multiply.</summary>
    public BoundTemplate Bind(IReadOnlyList<TemplateReference> references, NamedTypeSymbol? rootEntity)
    {
        var uses = new List<(TemplateSyntax, TemplateReference)>();
        foreach (var reference in references)
        {
            if (context.Library.Templates.Find(reference.Uuid, reference.Position) is not { } template)
            {
                context.ReportDangling(reference.Position, "template", reference.Uuid, context.Library.Templates.All, "what uses it is left unchecked");
                return new BoundTemplate("", new EntityNode(null)) { Obstacle = "its template is missing" };
            }

            uses.Add((template, reference));
        }

        return Bind(uses, rootEntity);
    }

    private BoundTemplate Bind(List<(TemplateSyntax Template, TemplateReference Reference)> uses, NamedTypeSymbol? rootEntity)
    {
        // The root's entity matters only where the templates' own do not cover it, so most roots share one tree.
        List<TypeSymbol> types = [.. uses.Where(use => use.Reference.Anchor is null).SelectMany(use => use.Template.Entities).Select(context.Schema.FindType).OfType<TypeSymbol>().Distinct()];
        var extra = types.Count == 0 || rootEntity is null || types.Exists(type => rootEntity.Is((NamedTypeSymbol)type)) ? null : rootEntity;
        var key = (new EquatableArray<(Position, string, string?)>(uses.Select(use => (use.Template.Position, use.Reference.Prefix, use.Reference.Anchor))), extra);
        if (!_bound.TryGetValue(key, out var bound))
            _bound[key] = bound = Build(uses, extra is null ? types : [.. types, extra], ViewLimits.Recursion);
        return bound;
    }

    private BoundTemplate Build(List<(TemplateSyntax Template, TemplateReference Reference)> uses, List<TypeSymbol> types, int recursion)
    {
        var name = string.Join(" and ", uses.Select(use => use.Template.Name));
        var bound = new BoundTemplate(name, new EntityNode(null) { Types = types, Variable = BoundTemplate.Self })
        {
            IsForSeveralSchemas = uses.Exists(use => use.Template.Schemas.Count > 1),
        };
        var expander = new TemplateExpander(context, bound, recursion);
        try
        {
            foreach (var (template, reference) in uses.OrderBy(use => use.Reference.Anchor is not null))
            {
                ReportUnknownEntities(template);
                foreach (var start in Starts(reference, bound))
                    expander.Inline(template, reference.Prefix, start);
            }

            new GuardBinder(context, bound).Bind(expander);
            return bound;
        }
        catch (ViewLimitException) when (expander.IsRecursive && recursion > 1)
        {
            return Build(uses, types, recursion / 2);
        }
        catch (ViewLimitException limit)
        {
            context.Report(uses[0].Template.Position, Descriptors.ViewLimitExceeded, $"Whatever uses '{Excerpts.Of(name)}' is left unchecked, because {limit.Message}.");
            return new BoundTemplate(name, new EntityNode(null)) { Obstacle = limit.Message };
        }
    }

    private void ReportUnknownEntities(TemplateSyntax template)
    {
        foreach (var entity in template.Entities.Where(entity => template.Schemas.Count < 2 && context.Schema.FindType(entity) is null))
            context.ReportUnknownType(template.Position, entity, "the template's attributes are looked up on every entity");
    }

    private List<PathNode> Starts(TemplateReference reference, BoundTemplate bound)
    {
        if (reference.Anchor is not { } anchor)
            return [bound.Root];
        if (bound.FindVariable(anchor) is { } variable)
            return [.. bound.SitesOf(variable)];
        context.Report(reference.Position, Descriptors.UnknownVariable, $"The other templates have no RuleID '{Excerpts.Of(anchor)}' to start at.{Suggestions.DidYouMean(anchor, bound.Variables)}");
        bound.Obstacle = $"its templates have no variable {anchor}";
        return [];
    }
}
