using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Planning;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Grows the tree of one bound template: it inlines references and sub-templates, and resolves each name.</summary>
internal sealed class TemplateExpander(BindingContext context, BoundTemplate bound, int recursion)
{
    private const int MostDroppedReferences = 16;

    private static readonly string[] SimpleTypes = ["INTEGER", "REAL", "NUMBER", "BOOLEAN", "LOGICAL", "STRING", "BINARY"];

    private readonly List<(TemplateSyntax Template, string Prefix, PathNode Node)> _open = [];
    private int _nodes;

    /// <summary>The rules that have constraints or a cardinality, which are bound once all variables are known.</summary>
    public List<(PathNode Node, PathRuleSyntax Rule, string Prefix)> Guards { get; } = [];

    /// <summary>The dropped rules that have a cardinality, or that their attribute's would count.</summary>
    public List<(PathNode Parent, PathRuleSyntax Rule)> Uncountable { get; } = [];

    public bool IsRecursive { get; private set; }

    private bool IsLenient => _open.Exists(use => use.Template.Schemas.Count > 1);

    public void Inline(TemplateSyntax template, string prefix, PathNode parent)
    {
        var node = parent as EntityNode ?? Counted(new EntityNode(parent) { Types = parent.Types });
        var earlier = _open.FindAll(use => ReferenceEquals(use.Template, template));
        IsRecursive |= earlier.Count > 0;
        if (earlier.Count >= recursion)
        {
            // Only where the prefix has stopped growing can a deeper level bind a variable that a rule knows.
            var (_, lastPrefix, lastNode) = earlier[earlier.Count - 1];
            AddGap(node, GapKind.Blocking, $"the model nests deeper than the {recursion} levels to which the template {template.Name} is expanded").Hides =
                variable => lastPrefix == prefix && bound.SitesOf(variable).Exists(site => site.IsWithin(lastNode));
            return;
        }

        _open.Add((template, prefix, node));
        var variants = SubTemplates.Variants(template, node.Types, context.Schema);
        var family = new object();
        foreach (var variant in variants)
        {
            var types = variant.Type is { } type ? [type] : WithOwnEntities(node.Types, template);
            var holder = variants.Count == 1 && variant.Type is null && types.Count == node.Types.Count
                ? node
                : Counted(new EntityNode(node) { Test = variant.Type, Excluded = variant.Excluded, Family = family, Types = types });
            Expand(variant.Template.Rules, prefix, holder);
        }

        _open.RemoveAt(_open.Count - 1);
    }

    // A template is often used on an entity other than the one that it names, for the attributes that both have.
    private IReadOnlyList<TypeSymbol> WithOwnEntities(IReadOnlyList<TypeSymbol> types, TemplateSyntax template) => types.Count == 0 ? types :
    [
        .. types,
        .. template.Entities.Select(context.Schema.FindType).OfType<EntitySymbol>()
            .Where(own => !types.OfType<NamedTypeSymbol>().Any(type => own.Is(type) || type.Is(own))),
    ];

    private void Expand(IEnumerable<PathRuleSyntax> rules, string prefix, PathNode parent)
    {
        foreach (var rule in rules)
        {
            PathNode? node = rule.IsAttribute ? Attribute(rule, prefix, parent) : Entity(rule, prefix, parent);
            if (node is null)
                continue;
            if (rule.RuleId is not null)
                bound.Bind(prefix + rule.RuleId, node);
            foreach (var reference in rule.References)
                Follow(reference, prefix, node);
            Expand(rule.Children, prefix, node);
            if (rule.Constraints.Count > 0 || rule.Cardinality is not null)
                Guards.Add((node, rule, prefix));
        }
    }

    private void Follow(TemplateReference reference, string prefix, PathNode node)
    {
        if (context.Library.Templates.Find(reference.Uuid, reference.Position) is { } template)
        {
            Count();
            if (_open.Count >= ViewLimits.TemplateDepth)
                throw TooDeep();
            Inline(template, prefix + reference.Prefix, node);
            return;
        }

        context.ReportDangling(reference.Position, "template", reference.Uuid, context.Library.Templates.All, "rules are left unchecked where a model takes this path");
        AddGap(node, GapKind.Blocking, "its template refers to one that is missing").Hides = variable => variable.StartsWith(prefix + reference.Prefix, StringComparison.Ordinal);
    }

    private AttributeNode? Attribute(PathRuleSyntax rule, string prefix, PathNode parent)
    {
        if (context.Attributes.Find(parent.Types, rule.Name) is { Count: > 0 } found)
        {
            return Counted(new AttributeNode(parent as EntityNode ?? Counted(new EntityNode(parent) { Types = parent.Types }), found[0].Name)
            {
                Declaration = found.Count == 1 ? found[0] : null,
                IsMany = found.Exists(attribute => attribute.Kind == AttributeKind.Inverse || AttributeFinder.IsMany(attribute.Original.Type)),
                Types = [.. found.Select(attribute => AttributeFinder.MemberType(attribute.Type)).Distinct()],
            });
        }

        if (!IsLenient)
        {
            var owner = parent.Types.Count == 0 ? context.Schema.Name : string.Join(" or ", parent.Types.Take(3));
            var advice = Suggestions.DidYouMean(rule.Name, context.Attributes.Names(parent.Types));
            context.Report(
                rule.Position,
                context.Schema.IsPartial ? Descriptors.OutsidePartialSchema : Descriptors.UnknownViewAttribute,
                $"{owner} has no attribute '{Excerpts.Of(rule.Name)}'{(context.Schema.IsPartial ? " in this partial schema" : "")}, so rules that need it are left unchecked.{advice}");
        }

        Drop(rule, prefix, parent, IsLenient ? GapKind.OutsideAttribute : GapKind.Blocking);
        return null;
    }

    private EntityNode? Entity(PathRuleSyntax rule, string prefix, PathNode parent)
    {
        if (context.Schema.FindType(rule.Name) is { } named)
        {
            var type = AttributeFinder.MemberType(named) as NamedTypeSymbol ?? named;
            var isCertain = parent is AttributeNode && parent.Types.All(declared => declared is NamedTypeSymbol known && known.Is(type));
            return Counted(new EntityNode(parent) { Test = isCertain ? null : type, Types = isCertain && type is not EntitySymbol ? parent.Types : [type] });
        }

        if (rule.Name.Length == 0 || SimpleTypes.Contains(rule.Name, StringComparer.OrdinalIgnoreCase))
            return Counted(new EntityNode(parent) { Types = parent.Types });
        if (!IsLenient)
            context.ReportUnknownType(rule.Position, rule.Name, "rules that need this branch are left unchecked");
        Drop(rule, prefix, parent, GapKind.OutsideEntity);
        return null;
    }

    /// <summary>Leaves out a branch that the schema lacks.</summary>
    private void Drop(PathRuleSyntax rule, string prefix, PathNode parent, GapKind kindIfPartial)
    {
        var variables = new HashSet<string>();
        Collect(rule, prefix, variables, []);
        if (context.Schema.IsPartial)
            AddGap(parent, kindIfPartial, $"the partial schema lacks the attribute {rule.Name}").Hides = variables.Contains;
        else if (!IsLenient)
            bound.LostVariables.UnionWith(variables);

        // A cardinality that counts what the schema lacks can be neither met nor broken.
        if (!IsLenient && (rule.Cardinality is not null || (!rule.IsAttribute && !context.Schema.IsPartial)))
            Uncountable.Add((parent, rule));
        foreach (var variable in variables.Where(_ => context.Schema.IsPartial || IsLenient).OrderBy(variable => variable, StringComparer.Ordinal))
            bound.Declare(variable);
    }

    private void Collect(PathRuleSyntax rule, string prefix, HashSet<string> variables, List<TemplateSyntax> open)
    {
        Count();
        if (rule.RuleId is not null)
            variables.Add(prefix + rule.RuleId);
        foreach (var child in rule.Children)
            Collect(child, prefix, variables, open);
        foreach (var reference in rule.References)
        {
            if (context.Library.Templates.Find(reference.Uuid, reference.Position) is not { } template
                || open.Count > MostDroppedReferences || open.Exists(other => ReferenceEquals(other, template)))
            {
                continue;
            }

            foreach (var inner in template.AndDescendants().SelectMany(variant => variant.Rules))
                Collect(inner, prefix + reference.Prefix, variables, [.. open, template]);
        }
    }

    private static ViewLimitException TooDeep() => new($"its template nests more than {ViewLimits.TemplateDepth} rules deep");

    private GapNode AddGap(PathNode parent, GapKind kind, string obstacle)
    {
        var gap = Counted(new GapNode(parent, kind, obstacle));
        bound.Gaps.Add(gap);
        return gap;
    }

    private T Counted<T>(T node)
        where T : PathNode
    {
        Count();
        return node.Depth > ViewLimits.TemplateDepth ? throw TooDeep() : node;
    }

    private void Count()
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (++context.Nodes > ViewLimits.NodesInFile)
            throw new ViewLimitException($"the file's templates expand to more than {ViewLimits.NodesInFile} rules");
        if (++_nodes > ViewLimits.TemplateNodes)
            throw new ViewLimitException($"its template expands to more than {ViewLimits.TemplateNodes} rules");
    }
}
