using SchemaGen.Cli.Declarations;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Diff;

/// <summary>Finds the differences between two versions of an entity or a type.</summary>
/// <param name="spelling">Tells a changed expression from one that is only written differently.</param>
/// <param name="includesAllInherited">Whether to list inherited rules and inverses too, and not only what changes the entity's record.</param>
internal sealed class TypeComparer(Spelling spelling, bool includesAllInherited)
{
    public List<Change> Compare(NamedTypeSymbol older, NamedTypeSymbol newer)
    {
        if (Declaration.KindOf(older) != Declaration.KindOf(newer))
            return [new(ChangeKind.Changed, "kind", "", Declaration.KindOf(older), Declaration.KindOf(newer))];
        IEnumerable<Change> changes = (older, newer) switch
        {
            (EntitySymbol old, EntitySymbol entity) => [.. Heads(old, entity), .. Attributes(old, entity)],
            (DefinedTypeSymbol old, DefinedTypeSymbol defined) => Texts("underlying type", $"{old.Underlying}", $"{defined.Underlying}"),
            _ => Names(newer is SelectSymbol ? "member" : "item", Declaration.Choices(older), Declaration.Choices(newer)),
        };
        return [.. changes, .. Rules(older, newer)];
    }

    private static IEnumerable<Change> Names(string part, IEnumerable<string> older, IEnumerable<string> newer) =>
        from pair in Pairs.ByName(older, newer, name => name)
        where pair.Old is null || pair.New is null
        select new Change(pair.Old is null ? ChangeKind.Added : ChangeKind.Removed, part, pair.Name, null, null);

    private static string? InheritedFrom(NamedTypeSymbol owner, NamedTypeSymbol type) => Pairs.Same(owner.Name, type.Name) ? null : owner.Name;

    private static string PartOf(EntityAttribute attribute) =>
        attribute.Original.Kind switch { AttributeKind.Inverse => "inverse", AttributeKind.Derived => "derived attribute", _ => "attribute" };

    private static string TypeOf(EntityAttribute attribute) => $"{attribute.Current.Type}{(attribute.Current.Inverts is { } inverted ? $" FOR {inverted.Name}" : "")}";

    // Only among the subtypes that both versions have: one that came or went is listed under its own name.
    private static string Constraints(EntitySymbol entity, EntitySymbol other)
    {
        return Join("AND", entity.SubtypeConstraints) is var text && text.Contains('(') ? text : "none";

        string Text(SubtypeChoice choice) => choice.Entity is { } subtype
            ? other.Subtypes.Any(kept => Pairs.Same(kept.Name, subtype.Name)) ? subtype.Name : ""
            : Join(choice.Connective.ToString().ToUpperInvariant(), choice.Operands);

        string Join(string connective, IEnumerable<SubtypeChoice> operands)
        {
            var texts = operands.Select(Text).Where(operand => operand.Length > 0).Order(StringComparer.OrdinalIgnoreCase).ToList();
            return texts.Count <= 1 ? string.Concat(texts) : $"{connective}({string.Join(", ", texts)})";
        }
    }

    private IEnumerable<Change> Texts(string part, string older, string newer) => spelling.Same(older, newer) ? [] : [new(ChangeKind.Changed, part, "", older, newer)];

    private IEnumerable<Change> Heads(EntitySymbol older, EntitySymbol newer)
    {
        if (older.IsAbstract != newer.IsAbstract)
            yield return new(ChangeKind.Changed, "entity", "", Instantiation(older), Instantiation(newer)) { Summary = $"became {Instantiation(newer)}" };
        foreach (var change in Names("supertype", Supertypes(older), Supertypes(newer)).Concat(Texts("subtype constraint", Constraints(older, newer), Constraints(newer, older))))
            yield return change;

        static string Instantiation(EntitySymbol entity) => entity.IsAbstract ? "abstract" : "instantiable";

        IEnumerable<string> Supertypes(EntitySymbol entity) =>
            (includesAllInherited ? entity.Lineage.Where(supertype => supertype != entity) : entity.Supertypes).Select(supertype => supertype.Name);
    }

    private IEnumerable<Change> Attributes(EntitySymbol older, EntitySymbol newer) =>
        from pair in Pairs.ByName(EntityAttribute.AllOf(older), EntityAttribute.AllOf(newer), attribute => attribute.Name)
        let isOwn = pair.Old?.Current.Owner == older || pair.New?.Current.Owner == newer
        where includesAllInherited || isOwn || (pair.New?.Number ?? pair.Old?.Number) is not null
        from change in Attribute(pair.Name, pair.Old, pair.New)
        select change with { InheritedFrom = InheritedFrom((pair.New ?? pair.Old)!.Current.Owner, newer) };

    private IEnumerable<Change> Attribute(string name, EntityAttribute? older, EntityAttribute? newer)
    {
        if (older is null || newer is null)
            return [new(older is null ? ChangeKind.Added : ChangeKind.Removed, PartOf((newer ?? older)!), name, Whole(older), Whole(newer))];
        var (old, current) = (older.Current, newer.Current);
        string?[] summaries =
        [
            old.Kind != current.Kind ? $"became {current.Kind.ToString().ToLowerInvariant()}" : null,
            old.Kind == current.Kind && old.IsOptional != current.IsOptional ? $"became {(current.IsOptional ? "optional" : "mandatory")}" : null,
            spelling.Same(TypeOf(older), TypeOf(newer)) ? null : $"changed from {TypeOf(older)} to {TypeOf(newer)}",
            older.Number is { } from && newer.Number is { } to && from != to ? $"moved from place {from} to {to}" : null,
            (old.Kind, current.Kind) is (AttributeKind.Derived, AttributeKind.Derived) && !spelling.Same(Derivation(old), Derivation(current)) ? "is derived differently" : null,
        ];
        return string.Join(" and ", summaries.OfType<string>()) is { Length: > 0 } summary
            ? [new(ChangeKind.Changed, PartOf(newer), name, Whole(older), Whole(newer)) { Summary = summary }]
            : [];

        static string Derivation(AttributeSymbol attribute) => attribute.Text.Split(":=", 2)[^1];

        static string? Whole(EntityAttribute? attribute) => attribute is null ? null : $"{(attribute.Current.IsOptional ? "OPTIONAL " : "")}{TypeOf(attribute)}";
    }

    // Labels such as WR1 recur along a chain of supertypes, so a rule is known by its owner too.
    private IEnumerable<Change> Rules(NamedTypeSymbol older, NamedTypeSymbol newer)
    {
        var pairs = Pairs.ByName(RulesOf(older), RulesOf(newer), rule => $"{rule.Owner.Name}.{rule.Label}").ToList();
        var gone = pairs.Where(pair => pair.New is null).Select(pair => pair.Old!).ToList();
        foreach (var (_, old, rule) in pairs.Where(pair => pair.New is not null))
        {
            var change = ChangeOf(ChangeKind.Changed, old, rule);
            if (old is null && gone.Find(other => Pairs.Same(other.Owner.Name, rule!.Owner.Name) && spelling.Same(other.Text, rule.Text)) is { } renamed && gone.Remove(renamed))
                yield return change with { Old = renamed.Text, Summary = $"was renamed from {renamed.Label}" };
            else if (old is null)
                yield return change with { Kind = ChangeKind.Added };
            else if (!spelling.Same(old.Text, rule!.Text))
                yield return change with { Summary = $"changed to: {rule.Text}" };
        }

        foreach (var rule in gone)
            yield return ChangeOf(ChangeKind.Removed, rule, null);

        IEnumerable<TypeRule> RulesOf(NamedTypeSymbol type) => TypeRule.AllOf(type).Where(rule => includesAllInherited || rule.Owner == type);

        Change ChangeOf(ChangeKind kind, TypeRule? old, TypeRule? current)
        {
            var rule = (current ?? old)!;
            return new(kind, rule.IsUnique ? "unique rule" : "rule", rule.Label, old?.Text, current?.Text) { InheritedFrom = InheritedFrom(rule.Owner, newer) };
        }
    }
}
