using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;
using SchemaGen.Generator.Text;
using static SchemaGen.Generator.Binding.Conversions;

namespace SchemaGen.Generator.Binding;

internal sealed partial class ExpressionBinder
{
    private static Expression Read(Expression owner, AttributeSymbol attribute, Position position) =>
        Known(attribute.Type, new AttributeRead(To(attribute.Original.Owner, owner, position), attribute.Original));

    private Expression BindMember(MemberSyntax member)
    {
        if (BindItem(member) is { } item)
            return item;
        var owner = Bind(member.Owner);
        var name = member.Name;
        if ((owner.Type as EntitySymbol)?.FindAttribute(name.Text) is { } own)
            return Read(owner, own, name.Position);

        // The attribute may be one of a subtype, or of some members of a select. Other values then give ?.
        List<EntitySymbol>? possible = owner.Type.Base switch
        {
            EntitySymbol entity => [entity],
            SelectSymbol select => [.. select.Alternatives.OfType<EntitySymbol>()],
            SimpleTypeSymbol { Kind: SimpleKind.Generic or SimpleKind.GenericEntity } => null,
            _ => throw new Mistake(name.Position, $"This is {Article(owner.Type)}, which has no attributes."),
        };
        var named = Context.AttributesNamed(name.Text).ToList();
        var candidates = named.FindAll(attribute => possible is null || MayCombine(possible, attribute.Owner));
        if (candidates.Count == 0)
        {
            var names = (possible?.SelectMany(entity => entity.Descendants().Prepend(entity)) ?? Context.Types.OfType<EntitySymbol>()).SelectMany(entity => entity.AllAttributes);
            throw new Mistake(name.Position, $"{(possible is null ? "No entity has an" : $"{owner.Type} has no")} attribute '{name.Text}'.{Suggestions.DidYouMean(name.Text, names.Select(other => other.Name).Distinct())}");
        }

        if (candidates.TrueForAll(candidate => candidate.Original == candidates[0].Original) && name.Is(candidates[0].Original.Name))
            return Read(owner, candidates[0].Original, name.Position);
        var read = new NamedAttributeRead(Boxed(owner), name.Text, candidates);
        return Known(candidates.Select(candidate => candidate.Original.Type).Aggregate(Arithmetic.CommonType), read);
    }

    // Entities that share a supertype or a subtype can meet in one instance.
    private static bool MayCombine(List<EntitySymbol> possible, EntitySymbol declarer) =>
        possible.Exists(entity => entity.Lineage.Any(declarer.IsSubtypeOf)) || declarer.Descendants().Any(subtype => possible.Exists(subtype.IsSubtypeOf));

    private EnumerationItem? BindItem(MemberSyntax member)
    {
        if (member.Owner is not ReferenceSyntax { Name: var typeName } || (Scope.Find(typeName.Text) as NamedTypeSymbol)?.Base is not EnumerationSymbol enumeration)
            return null;
        if (enumeration.Items.FirstOrDefault(member.Name.Is) is { } item)
            return new EnumerationItem(enumeration, item);
        var isAlsoValue = FindLocal(typeName.Text) is not null || (Self?.Type as EntitySymbol)?.FindAttribute(typeName.Text) is not null;
        return isAlsoValue ? null : throw new Mistake(member.Name.Position, $"{enumeration} has no item '{member.Name.Text}'.{Suggestions.DidYouMean(member.Name.Text, enumeration.Items)}");
    }
}
