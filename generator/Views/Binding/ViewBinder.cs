using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Binds one view with those that it includes, and works out which concepts take the place of which.</summary>
internal sealed class ViewBinder
{
    private readonly BindingContext _context;
    private readonly TemplateBinder _templates;
    private readonly List<ModelViewSyntax> _views;
    private readonly List<ExchangeSyntax> _exchanges;
    private readonly RequirementBinder _requirements;
    private readonly List<Placed> _roots;

    public ViewBinder(BindingContext context, TemplateBinder templates, ModelViewSyntax view)
    {
        (_context, _templates) = (context, templates);
        _views = context.Library.Closure(view);
        _exchanges = [.. _views.SelectMany(included => included.Exchanges).Distinct()];
        _requirements = new RequirementBinder(context, _exchanges);
        _roots = [.. _views.SelectMany((included, index) => included.Roots.Select(root => new Placed(root, index, context.Schema.FindType(root.Entity), [.. root.Concepts])))];
    }

    public BoundView Bind(bool isBaseView)
    {
        var library = _context.Library;
        foreach (var reference in _views.SelectMany(view => view.BaseViews).Where(reference => library.Views.Find(reference.Uuid, reference.Position) is null))
            _context.ReportDangling(reference.Position, "view", reference.Uuid, library.Views.All, "the concepts of the base view are not checked");
        var specialized = _roots.SelectMany(root => Specialize(root).Select(other => (Root: root, Other: other))).ToList();
        var concepts = _roots.SelectMany(root => root.Concepts.Select(concept => (Root: root, Syntax: concept))).Select((item, index) => (item.Root, item.Syntax, Index: index)).ToList();
        var overrides =
            from overriding in concepts.Where(concept => concept.Syntax.Overrides)
            from inherited in concepts.Where(concept => concept.Index != overriding.Index && Overrides(overriding.Root, overriding.Syntax, concept.Root, concept.Syntax))
            select (inherited.Index, _roots.IndexOf(overriding.Root));
        var exclusions =
            from pair in specialized
            from concept in concepts.Where(concept => concept.Root != pair.Root && ReferenceEquals(concept.Root.Syntax, pair.Other))
            select (concept.Index, _roots.IndexOf(pair.Root));
        return new BoundView(_views[_views.Count - 1], isBaseView, _exchanges, [.. _roots.Select(Bind), .. MissingBaseViews()], [.. overrides.Concat(exclusions).Distinct()]);
    }

    private static bool Inherits(Placed root, Placed wider) =>
        root.Entity is not null && wider.Entity is not null && root.Entity.Is(wider.Entity)
        && (root.Entity != wider.Entity || wider.View < root.View || (root.Syntax.Applicability?.Rules is not null && wider.Syntax.Applicability?.Rules is null));

    private static bool Overrides(Placed root, ConceptSyntax concept, Placed otherRoot, ConceptSyntax other) => concept.BaseConcept is { } named
        ? named.Uuid == other.Uuid
        : concept.Templates.Count > 0 && other.Templates.Count > 0 && concept.Templates[0].Uuid == other.Templates[0].Uuid && Inherits(root, otherRoot);

    /// <summary>A root without an entity for each base view that is missing, so that a report says what it could not check.</summary>
    private IEnumerable<BoundRoot> MissingBaseViews() =>
        from reference in _views.SelectMany(view => view.BaseViews)
        where _context.Library.Views.Find(reference.Uuid, reference.Position) is null
        let concept = new ConceptSyntax(null, null, default, default, null, null, false) { Uuid = reference.Uuid, Name = "Base view", Position = reference.Position }
        let root = new RootSyntax("", null, default, default) { Uuid = "", Name = "", Position = reference.Position }
        select new BoundRoot(root, "", null, [new BoundConcept(concept, concept.Name, [], null, "the base view is missing")]);

    /// <summary>Gives a root the concepts that it takes over, and lists the roots that no longer apply to its instances by themselves.</summary>
    private IEnumerable<RootSyntax> Specialize(Placed root)
    {
        foreach (var specialization in root.Syntax.Specializations)
        {
            var other = _context.Library.Roots.Find(specialization.Root.Uuid, specialization.Root.Position) ?? specialization.Root;
            if (ReferenceEquals(other, specialization.Root) && other.Concepts.Count == 0)
                _context.ReportDangling(other.Position, "concept root", other.Uuid, _context.Library.Roots.All, "the specialization has no effect");
            if (!specialization.Overrides && !ReferenceEquals(other, root.Syntax))
                root.Concepts.AddRange(other.Concepts);
            yield return other;
        }
    }

    private BoundRoot Bind(Placed root)
    {
        var syntax = root.Syntax;
        if (root.Entity is null)
        {
            _context.ReportUnknownType(syntax.Position, syntax.Entity, "the root's concepts are left unchecked");
            var obstacle = $"the schema has no entity '{syntax.Entity}'";
            var concepts = root.Concepts.ConvertAll(concept => new BoundConcept(concept, NameOf(concept), _requirements.Bind(concept.Requirements), null, obstacle));
            return new BoundRoot(syntax, syntax.Entity, null, concepts);
        }

        var rules = new RuleBinder(_context, _templates, _requirements, root.Entity);
        var applicability = syntax.Applicability is { Rules: not null } given ? rules.Bind(given.Templates, given.Rules, syntax.Position, isConcept: false) : null;
        return new BoundRoot(syntax, root.Entity.Name, applicability, root.Concepts.ConvertAll(concept => Bind(concept, root, rules)));
    }

    private BoundConcept Bind(ConceptSyntax concept, Placed root, RuleBinder rules)
    {
        var lineage = Lineage(concept);
        var requirements = _requirements.Bind(lineage.Select(ancestor => ancestor.Requirements).FirstOrDefault(levels => levels.Count > 0));
        if (concept.IsInsideRule)
            return new BoundConcept(concept, NameOf(concept), requirements, null, "the concept stands inside a TemplateRule");
        if (concept is { Overrides: true, Rules: null })
            return new BoundConcept(concept, NameOf(concept), requirements, null, null);

        // A base concept that reaches these instances through its own root reports its own rules.
        var added = lineage.TakeWhile((ancestor, index) => index == 0 || (!lineage[index - 1].Overrides && !AppliesAnyway(ancestor, root)));
        var trees = added.Select((ancestor, index) =>
            rules.Bind(lineage.Skip(index).Select(source => source.Templates).FirstOrDefault(references => references.Count > 0), ancestor.Rules, ancestor.Position, isConcept: true)).ToList();
        var lacksBase = lineage.TrueForAll(ancestor => !ancestor.Overrides) && lineage[lineage.Count - 1].BaseConcept is { } last
            && (FindBase(last) is null || lineage.Count == ViewLimits.Inheritance);
        var gap = lineage.Count == ViewLimits.Inheritance ? $"it has more than {ViewLimits.Inheritance} levels of base concepts" : "its base concept is missing";
        var tree = RuleGroup.All([.. trees, lacksBase ? new UncheckedRule(gap) : null]);
        return tree is not null && tree.Leaves().OfType<RowRule>().Any()
            ? new BoundConcept(concept, NameOf(concept), requirements, tree, null)
            : new BoundConcept(concept, NameOf(concept), requirements, null, tree?.Leaves().OfType<UncheckedRule>().FirstOrDefault()?.Obstacle ?? "the concept has no rules");
    }

    private bool AppliesAnyway(ConceptSyntax concept, Placed root) => _roots.Exists(other =>
        other.Syntax.Applicability?.Rules is null && other.Entity is not null && root.Entity!.Is(other.Entity) && other.Concepts.Exists(candidate => ReferenceEquals(candidate, concept)));

    private ConceptSyntax? FindBase(Reference reference) => _context.Library.Concepts.Find(reference.Uuid, reference.Position);

    /// <summary>A concept, its base concept, and so on.</summary>
    private List<ConceptSyntax> Lineage(ConceptSyntax concept)
    {
        var lineage = new List<ConceptSyntax> { concept };
        while (lineage[lineage.Count - 1].BaseConcept is { } reference && lineage.Count < ViewLimits.Inheritance)
        {
            var next = FindBase(reference);
            if (next is null)
                _context.ReportDangling(reference.Position, "concept", reference.Uuid, _context.Library.Concepts.All, "nothing is inherited from it");
            if (next is null || lineage.Exists(ancestor => ReferenceEquals(ancestor, next)))
                break;
            lineage.Add(next);
        }

        return lineage;
    }

    private string NameOf(ConceptSyntax concept) =>
        new[] { concept.Name, concept.Code, concept.Templates.Select(reference => _context.Library.Templates.Find(reference.Uuid, reference.Position)?.Name).FirstOrDefault() }
            .FirstOrDefault(name => !string.IsNullOrEmpty(name)) ?? $"Concept at line {concept.Position.Line}";

    /// <summary>A root, with the place of its view among the included ones.</summary>
    private sealed class Placed(RootSyntax syntax, int view, NamedTypeSymbol? entity, List<ConceptSyntax> concepts)
    {
        public RootSyntax Syntax => syntax;

        public int View => view;

        public NamedTypeSymbol? Entity => entity;

        public List<ConceptSyntax> Concepts => concepts;
    }
}
