using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>Binds one entity's attributes and rules, in three steps that each wait for all entities to finish the one before.</summary>
internal sealed class EntityBinder(BindingContext context, EntitySymbol entity, EntitySyntax syntax, SchemaScope scope)
{
    private readonly TypeResolver _types = new(name => context.Resolve<NamedTypeSymbol>(name, scope));
    private readonly List<(AttributeSymbol Symbol, AttributeSyntax Syntax)> _attributes = [];

    /// <summary>Supertypes must have had their turn.</summary>
    public void DeclareAttributes()
    {
        foreach (var attribute in syntax.Attributes)
        {
            var name = attribute.Name.Renamed ?? attribute.Name.Name;
            var inherited = attribute.Name.Group is null ? null : Find(attribute.Name, entity);
            var kind = attribute.Derivation is not null ? AttributeKind.Derived : attribute.Inverts is not null ? AttributeKind.Inverse : AttributeKind.Explicit;
            var symbol = new AttributeSymbol(entity, name.Text, kind, _types.Resolve(attribute.Type), name.Position, attribute.Text)
            {
                IsOptional = attribute.IsOptional,
                Redeclares = inherited,
            };
            if (attribute.Name.Group is not null && inherited is null)
                continue;
            if (inherited is not null && inherited.Original.Kind != kind && (inherited.Original.Kind, kind) != (AttributeKind.Explicit, AttributeKind.Derived))
                context.Report(name.Position, Descriptors.InvalidDeclaration, $"{inherited} is {Word(inherited.Kind)}, so it cannot be redeclared as {Word(kind)}.");
            else if (_attributes.Exists(other => name.Is(other.Symbol.Name) && (inherited is null || other.Symbol.Original == inherited.Original)))
                context.Report(name.Position, Descriptors.DuplicateName, $"{entity} already has an attribute '{name.Text}'.");
            else
                _attributes.Add((symbol, attribute));
        }

        entity.Attributes = [.. _attributes.Select(attribute => attribute.Symbol)];
        foreach (var redeclaration in entity.Attributes.Where(attribute => attribute.Redeclares is not null))
            redeclaration.Original.Redeclarations = [.. redeclaration.Original.Redeclarations, redeclaration];
    }

    public void BindReferencesToAttributes()
    {
        foreach (var (inverse, source) in _attributes.Where(attribute => attribute.Symbol.Kind == AttributeKind.Inverse))
        {
            var element = inverse.Type is AggregateTypeSymbol { Kind: AggregateKind.Set or AggregateKind.Bag } aggregate ? aggregate.Element : inverse.Type;
            var inverted = element is EntitySymbol referrer ? Find(source.Inverts!, referrer) : null;
            if (inverted?.Original.Kind == AttributeKind.Explicit)
                inverse.Inverts = inverted.Original;
            else if (inverted is not null || element is not (EntitySymbol or SimpleTypeSymbol { Kind: SimpleKind.Generic }))
                context.Report(inverse.Position, Descriptors.InvalidDeclaration, $"The inverse {inverse} must be an entity, or a SET or BAG of one, FOR an explicit attribute.");
        }

        entity.Attributes = [.. entity.Attributes.Where(attribute => attribute.Kind != AttributeKind.Inverse || attribute.Inverts is not null)];
        entity.UniqueRules =
        [
            .. syntax.UniqueRules
                .Select((rule, index) => (Label: rule.Label?.Text ?? $"UR{index + 1}", Attributes: rule.Attributes.Select(name => Find(name, entity)?.Original).ToList()))
                .Where(rule => !rule.Attributes.Contains(null))
                .Select(rule => new UniqueRuleSymbol(rule.Label, rule.Attributes!)),
        ];
    }

    public void BindExpressions()
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var binder = new ExpressionBinder(context, scope, entity);
        _types.BindBounds(binder);
        foreach (var (derived, source) in _attributes.Where(attribute => attribute.Symbol.Kind == AttributeKind.Derived))
            derived.Derivation = binder.BindOrLeaveUnchecked(source.Derivation!, derived.Type, $"Rules that read {derived} are left unchecked.");
        entity.WhereRules = WhereRuleBinder.Bind(syntax.WhereRules, entity.Name, binder);
    }

    private static string Word(AttributeKind kind) => kind.ToString().ToLowerInvariant();

    private AttributeSymbol? Find(AttributeNameSyntax name, EntitySymbol within)
    {
        if ((name.Group is null ? within : context.Resolve<EntitySymbol>(name.Group, scope)) is not { } owner)
            return null;
        if (!within.IsSubtypeOf(owner))
        {
            context.Report(name.Group!.Position, Descriptors.InvalidDeclaration, $"{owner} is not a supertype of {within}.");
            return null;
        }

        var attribute = owner.FindAttribute(name.Name.Text);
        if (attribute is null && !context.HasSyntaxErrors)
        {
            var suggestion = Suggestions.DidYouMean(name.Name.Text, owner.AllAttributes.Select(other => other.Name));
            context.Report(name.Name.Position, Descriptors.UnknownName, $"{owner} has no attribute '{name.Name.Text}'.{suggestion}");
        }

        return attribute;
    }
}
