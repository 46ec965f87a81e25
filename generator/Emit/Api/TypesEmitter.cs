using SchemaGen.Generator.Symbols;
using static SchemaGen.Generator.Emit.PublicTypes;

namespace SchemaGen.Generator.Emit.Api;

/// <summary>Writes the enumerations, defined types and selects.</summary>
internal sealed class TypesEmitter(SchemaSymbol schema, CodeWriter writer)
{
    private const string ValueComment = "/// <param name=\"Value\">The value itself.</param>";

    private readonly PublicTypes _types = new() { OwnQualifier = $"global::{schema.Namespace}." };

    /// <summary>The interfaces for the selects that admit any of these types.</summary>
    public static IEnumerable<string> SelectsOf(IEnumerable<NamedTypeSymbol> types) => types.SelectMany(type => type.Selects).Distinct().Select(select => select.CodeName);

    public void Emit()
    {
        foreach (var type in schema.Types.Where(type => type is not EntitySymbol))
        {
            writer.Gap();
            writer.Summary(Documentation.Of(type));
            if (type is SelectSymbol select)
                writer.Line($"public partial interface {select.CodeName} : {BaseList([select])} {{ }}");
            else if (type is EnumerationSymbol enumeration)
                EmitEnumeration(enumeration);
            else
                EmitDefined((DefinedTypeSymbol)type);
        }
    }

    private static string BaseList(IEnumerable<NamedTypeSymbol> types) => string.Join(", ", SelectsOf(types).DefaultIfEmpty($"{Runtime}.IExpressValue"));

    private void EmitEnumeration(EnumerationSymbol enumeration)
    {
        using (writer.Block($"public enum {enumeration.CodeName}"))
        {
            foreach (var item in enumeration.Items)
                writer.Member($"<c>.{item}.</c>", $"{item},");
        }

        if (enumeration.Selects.Count == 0)
            return;
        writer.Gap();
        writer.Summary($"An item of <c>{enumeration.CodeName}</c> as the value of a select.");
        writer.Line(ValueComment);
        using (writer.Block($"public readonly partial record struct {enumeration.BoxName}({enumeration.CodeName} Value) : {BaseList([enumeration])}"))
            EmitStructMembers(enumeration, enumeration.BoxName, enumeration);
    }

    private void EmitDefined(DefinedTypeSymbol type)
    {
        var beneath = type.Generalizations().Where(other => other is not SelectSymbol).ToList();
        writer.Line(ValueComment);
        using (writer.Block($"public readonly partial record struct {type.CodeName}({_types.NameOf(type.Base)} Value) : {BaseList(beneath)}"))
        {
            foreach (var wider in beneath.OfType<DefinedTypeSymbol>().Skip(1))
                writer.Member("As the type beneath it.", $"public static implicit operator {wider.CodeName}({type.CodeName} value) => new(value.Value);");
            EmitStructMembers(type, type.CodeName, type.Base);
        }
    }

    private void EmitStructMembers(NamedTypeSymbol type, string name, TypeSymbol primitive)
    {
        var held = _types.NameOf(primitive);
        var isText = primitive is SimpleTypeSymbol { Kind: SimpleKind.String };

        // C# converts neither to nor from an interface, so a list is taken from an array.
        writer.Member("Gives a plain value this type.", $"public static implicit operator {name}({(primitive is AggregateTypeSymbol list ? _types.MemberNameOf(list) + "[]" : held)} value) => new(value);");
        if (isText)
        {
            writer.Member("The plain value.", "[return: global::System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(value))]");
            writer.Line($"public static implicit operator string?({name}? value) => value?.Value;");
        }
        else if (primitive is not AggregateTypeSymbol)
        {
            writer.Member("The plain value.", $"public static implicit operator {held}({name} value) => value.Value;");
        }

        var plain = primitive is SimpleTypeSymbol { Kind: not SimpleKind.Generic } ? "Of" : "From";
        writer.Member("From a value that was read by name; null where it is of another kind.", $"public static {name}? FromValue({Runtime}.Value value) => {_types.FromValue(primitive, "value")} is {{ }} held ? new {name}(held) : default({name}?);");
        writer.Member(null, $"public {Runtime}.Value ToValue() => global::{schema.Namespace}.{schema.CodeName}.Schema.Typed({Runtime}.Value.{plain}(Value), {type.Id});");
        writer.Member(null, $"public override string ToString() => {(isText ? "Value ?? \"\"" : "ToValue().ToString()")};");
    }
}
