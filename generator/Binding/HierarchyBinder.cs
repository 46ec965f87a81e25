using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>Binds supertypes, subtypes and the constraints on combining them.</summary>
internal sealed class HierarchyBinder(BindingContext context, Declarations declarations)
{
    private const int DeepestHierarchy = 100;

    private readonly HashSet<EntitySymbol> _inProgress = [];

    public void Bind()
    {
        foreach (var (entity, syntax, scope) in declarations.Entities)
            entity.Supertypes = [.. syntax.Supertypes.Select(name => context.Resolve<EntitySymbol>(name, scope)).OfType<EntitySymbol>().Distinct()];
        foreach (var declared in declarations.Entities)
            FindLineage(declared.Symbol);
        foreach (var group in declarations.Entities.SelectMany(declared => declared.Symbol.Supertypes.Select(supertype => (supertype, declared.Symbol))).GroupBy(pair => pair.supertype))
            group.Key.Subtypes = [.. group.Select(pair => pair.Symbol)];
        foreach (var (entity, syntax, scope) in declarations.Entities.Where(declared => declared.Syntax.Subtypes is not null))
            Constrain(entity, [syntax.Subtypes!], scope);
        foreach (var (syntax, scope) in declarations.SubtypeConstraints)
        {
            if (context.Target is not null)
            {
                context.Report(syntax.Name.Position, Descriptors.InvalidDeclaration, "A rule file cannot constrain subtypes. Write this as a RULE.");
            }
            else if (context.Resolve<EntitySymbol>(syntax.Entity, scope) is { } entity)
            {
                entity.IsAbstract |= syntax.IsAbstract;
                Constrain(entity, syntax.Choices, scope);
            }
        }
    }

    private void FindLineage(EntitySymbol entity)
    {
        if (entity.Lineage.Count > 0)
            return;
        _inProgress.Add(entity);
        var sound = new List<EntitySymbol>();
        foreach (var supertype in entity.Supertypes)
        {
            var isCircular = _inProgress.Contains(supertype);
            if (!isCircular && _inProgress.Count <= DeepestHierarchy)
                FindLineage(supertype);
            if (isCircular)
                context.Report(entity.Position, Descriptors.InvalidDeclaration, $"{entity} is a subtype of itself, through {supertype}.");
            else if (supertype.Lineage.Count is 0 or > DeepestHierarchy)
                context.Report(entity.Position, Descriptors.LimitExceeded, $"{entity} has more than {DeepestHierarchy} supertypes.");
            else
                sound.Add(supertype);
        }

        _inProgress.Remove(entity);
        entity.Supertypes = sound;
        entity.Lineage = [.. sound.SelectMany(supertype => supertype.Lineage).Distinct(), entity];
    }

    private void Constrain(EntitySymbol entity, IEnumerable<SubtypeChoiceSyntax> choices, SchemaScope scope) =>
        entity.SubtypeConstraints = [.. entity.SubtypeConstraints, .. BindChoices(choices, scope).Where(choice => choice.Entity is null)];

    private IEnumerable<SubtypeChoice> BindChoices(IEnumerable<SubtypeChoiceSyntax> choices, SchemaScope scope)
    {
        foreach (var choice in choices)
        {
            if (choice.Entity is null)
                yield return new(null, (SubtypeConnective)Enum.Parse(typeof(SubtypeConnective), choice.Connective.Replace("_", ""), true), [.. BindChoices(choice.Operands, scope)]);
            else if (context.Resolve<EntitySymbol>(choice.Entity, scope) is { } subtype)
                yield return new(subtype, default, []);
        }
    }
}
