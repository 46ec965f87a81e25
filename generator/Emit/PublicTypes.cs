using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit;

/// <summary>The C# types by which a program sees EXPRESS types.</summary>
/// <param name="qualifier">What goes before the name of a schema's type: nothing inside its namespace, else <c>global::Its.Namespace.</c></param>
internal sealed class PublicTypes(string qualifier = "")
{
    public const string Runtime = "global::SchemaGen";
    public const string CompilerServices = "global::SchemaGen.CompilerServices";

    public static bool IsStruct(TypeSymbol type) => type is DefinedTypeSymbol or EnumerationSymbol or SimpleTypeSymbol { Kind: not (SimpleKind.String or SimpleKind.GenericEntity) };

    public string NameOf(TypeSymbol type) => type switch
    {
        NamedTypeSymbol named => qualifier + named.CodeName,
        AggregateTypeSymbol aggregate => $"global::System.Collections.Generic.IReadOnlyList<{MemberNameOf(aggregate)}>",
        _ => ((SimpleTypeSymbol)type).Kind switch
        {
            SimpleKind.Integer => "long",
            SimpleKind.Real or SimpleKind.Number => "double",
            SimpleKind.Boolean => "bool",
            SimpleKind.String => "string",
            SimpleKind.Logical => $"{Runtime}.Logical",
            SimpleKind.Binary => $"{Runtime}.BitString",
            SimpleKind.GenericEntity => $"{Runtime}.Entity",
            _ => $"{Runtime}.Value",
        },
    };

    public string MemberNameOf(AggregateTypeSymbol aggregate) => NameOf(aggregate.Element) + (aggregate.HasOptionalMembers ? "?" : "");

    /// <summary>An expression of the nullable type, from one that gives a <c>Value</c>.</summary>
    public string FromValue(TypeSymbol type, string value) => FromValue(type, value, 0);

    private string FromValue(TypeSymbol type, string value, int depth) => type switch
    {
        DefinedTypeSymbol => $"{(qualifier.Length > 0 ? qualifier : OwnQualifier)}{((NamedTypeSymbol)type).CodeName}.FromValue({value})",
        EnumerationSymbol => $"({NameOf(type)}?){value}.AsOrdinal()",
        NamedTypeSymbol => $"{value}.As<{NameOf(type)}>()",
        AggregateTypeSymbol { Element: EntitySymbol or SelectSymbol, HasOptionalMembers: false } aggregate => $"{CompilerServices}.ValueList.Of<{MemberNameOf(aggregate)}>({value})",
        AggregateTypeSymbol aggregate => $"{CompilerServices}.ValueList.Of<{MemberNameOf(aggregate)}>({value}, static {Member(depth)} => {MemberFromValue(aggregate, depth)})",
        _ => ((SimpleTypeSymbol)type).Kind switch
        {
            SimpleKind.Number => $"{value}.AsReal()",
            SimpleKind.GenericEntity => $"{value}.AsEntity()",
            SimpleKind.Generic => $"({Runtime}.Value?){value}",
            var kind => $"{value}.As{kind}()",
        },
    };

    /// <summary>Where a type's name stands as an expression, a property of the same name could hide it.</summary>
    public string OwnQualifier { get; init; } = "";

    private static string Member(int depth) => depth == 0 ? "member" : $"member{depth}";

    private string MemberFromValue(AggregateTypeSymbol aggregate, int depth)
    {
        var member = FromValue(aggregate.Element, Member(depth), depth + 1);
        return aggregate.HasOptionalMembers ? member
            : !IsStruct(aggregate.Element) ? member + "!"
            : member.StartsWith("(", StringComparison.Ordinal) ? $"({member}).GetValueOrDefault()"
            : $"{member}.GetValueOrDefault()";
    }
}
