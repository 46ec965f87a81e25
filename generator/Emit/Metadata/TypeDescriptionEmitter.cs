using SchemaGen.Generator.Emit.Api;
using SchemaGen.Generator.Emit.Rules;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit.Metadata;

/// <summary>Writes the calls that describe one entity or type to a <c>TypeBuilder</c>.</summary>
internal sealed class TypeDescriptionEmitter(RuleNames names, CodeWriter writer)
{
    private readonly ExpressionEmitter _expressions = new(names);

    /// <summary>The arguments from which a finding about the rule is worded.</summary>
    public static string Wording(WhereRuleSymbol rule, bool withReads) =>
        CSharp.Literal(rule.Text) + (withReads ? $", {CSharp.Literal(string.Join(" ", rule.Reads))}" : "") + (rule.Description is null ? "" : $", {CSharp.Literal(rule.Description)}");

    public void Emit(NamedTypeSymbol type)
    {
        if (!type.DeclaringSchema.Equals(names.Schema.Name, StringComparison.OrdinalIgnoreCase))
            writer.Line($"type.From({CSharp.Literal(type.DeclaringSchema)});");
        if (type.IsOpen)
            writer.Line("type.Open();");
        List("MemberOf", type.Selects);
        switch (type)
        {
            case EntitySymbol entity:
                EmitEntity(entity);
                break;
            case SelectSymbol select:
                List("Members", select.Members);
                break;
            case EnumerationSymbol enumeration:
                writer.Line($"type.Items({CSharp.Literal(string.Join(" ", enumeration.Items))});");
                EmitBox(enumeration, enumeration.BoxName);
                break;
            case DefinedTypeSymbol defined:
                writer.Line($"type.Underlying({Reference(defined.Underlying, null)});");
                EmitBox(defined, defined.CodeName);
                break;
        }

        for (var index = 0; index < type.WhereRules.Count; index++)
        {
            var method = type is EntitySymbol ? $"Where<{names.Class(type)}>" : "WhereValue";
            writer.Line($"type.{method}({CSharp.Literal(type.WhereRules[index].Label)}, Rules.{names.Rule(type, index)}, {Wording(type.WhereRules[index], type is EntitySymbol)});");
        }
    }

    private void List(string method, IReadOnlyList<NamedTypeSymbol> types)
    {
        if (types.Count > 0)
            writer.Line($"type.{method}({string.Join(", ", types.Select(names.Id))});");
    }

    private void EmitBox(NamedTypeSymbol type, string structName)
    {
        if (type.Generalizations().Any(wider => wider is SelectSymbol))
            writer.Line($"type.BoxedBy(static value => {names.Qualified(structName)}.FromValue(value).GetValueOrDefault());");
    }

    private void EmitEntity(EntitySymbol entity)
    {
        List("SubtypeOf", entity.Supertypes);
        if (entity.IsAbstract)
            writer.Line("type.Abstract();");
        var creation = entity.IsAbstract ? $"{names.Helper(entity, "Plain")}()" : $"{names.Class(entity)}({(EntitiesEmitter.HasRequiredProperties(entity) ? "default" : "")})";
        writer.Line($"type.CreatedBy(static () => new {creation});");
        foreach (var constraint in entity.SubtypeConstraints)
            writer.Line($"type.{(IsPlainChoice(constraint) ? "ChoiceOf" : "SupertypeOf")}(static () => {Choice(constraint)});");
        foreach (var attribute in entity.Attributes)
        {
            EmitAttribute(attribute);
            if (attribute.Redeclares is { } inherited)
                writer.Line($"type.Redeclaring({names.Place(inherited)});");
        }

        foreach (var rule in entity.UniqueRules)
            writer.Line($"type.Unique({CSharp.Literal(rule.Label)}, {string.Join(", ", rule.Attributes.Select(names.Place))});");
    }

    // Only an instance with several lines of inheritance can break such a constraint, so the runtime need not look at it for others.
    private static bool IsPlainChoice(SubtypeChoice choice) =>
        choice.Entity is not null || (choice.Connective is SubtypeConnective.OneOf or SubtypeConnective.AndOr && choice.Operands.All(IsPlainChoice));

    private string Choice(SubtypeChoice choice) =>
        choice.Entity is { } entity ? names.Id(entity) : $"Subtypes.{choice.Connective}({string.Join(", ", choice.Operands.Select(Choice))})";

    private void EmitAttribute(AttributeSymbol attribute)
    {
        var head = $"{CSharp.Literal(attribute.Name)}, {Reference(attribute.Type, attribute.Owner)}";
        writer.Line(attribute.Kind switch
        {
            AttributeKind.Explicit => $"type.{(attribute.IsOptional ? "Optional" : "Explicit")}({head}, {attribute.Slot});",
            AttributeKind.Inverse => $"type.Inverse({head}, {names.Place(attribute.Inverts!)});",
            _ => $"type.Derived({head}, static (self, run) => {_expressions.ToValue(attribute.Type, $"Rules.{names.Derivation(attribute)}(({names.Class(attribute.Owner)})self, run)")});",
        });
    }

    private string Reference(TypeSymbol type, EntitySymbol? owner) => type switch
    {
        NamedTypeSymbol named => names.Id(named),
        SimpleTypeSymbol { Width: { } width } sized => $"type.Sized(TypeBuilder.{sized.Kind}, {Limit(width, owner)}, {CSharp.Literal(sized.IsFixed)})",
        AggregateTypeSymbol aggregate =>
            $"type.Aggregate(AggregateKind.{aggregate.Kind}, {Limit(aggregate.Lower, owner) ?? "0"}, {Limit(aggregate.Upper, owner) ?? "null"}, {Reference(aggregate.Element, owner)}"
            + $"{(aggregate.IsUnique ? ", isUnique: true" : "")}{(aggregate.HasOptionalMembers ? ", hasOptionalMembers: true" : "")})",
        _ => $"TypeBuilder.{((SimpleTypeSymbol)type).Kind}",
    };

    private string? Limit(BoundSymbol? bound, EntitySymbol? owner) =>
        bound?.Expression is not { } expression ? null
        : bound.Constant is { } constant ? CSharp.Literal(constant)
        : owner is null ? $"new Limit({CSharp.Literal(bound.Text)}, static (_, run) => {_expressions.Emit(expression)})"
        : $"new Limit({CSharp.Literal(bound.Text)}, static (owner_entity, run) => owner_entity.As<{names.Class(owner)}>() is {{ }} self ? {_expressions.Emit(expression)} : null)";
}
