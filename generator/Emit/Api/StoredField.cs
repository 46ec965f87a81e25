using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit.Api;

/// <summary>The private field of an explicit attribute. It holds the bare value, in the form that the runtime's <c>Storage</c> describes.</summary>
internal sealed class StoredField(AttributeSymbol attribute)
{
    public AttributeSymbol Attribute => attribute;

    public string Name { get; } = "_" + char.ToLowerInvariant(attribute.CodeName![0]) + attribute.CodeName.Substring(1);

    public string Type => attribute.Type.Base switch
    {
        AggregateTypeSymbol { Element.Base: SimpleTypeSymbol { Kind: SimpleKind.Real or SimpleKind.Number } } => "double[]?",
        AggregateTypeSymbol { Element.Base: SimpleTypeSymbol { Kind: SimpleKind.Integer or SimpleKind.Boolean or SimpleKind.Logical } or EnumerationSymbol } => "long[]?",
        AggregateTypeSymbol => "object?[]?",
        SelectSymbol or SimpleTypeSymbol { Kind: SimpleKind.Generic } => "object?",
        SimpleTypeSymbol { Kind: SimpleKind.Binary } => "string?",
        var plain => new PublicTypes().NameOf(plain) + "?",
    };

    /// <summary>The field as its property's type; null where the runtime has to do the reading.</summary>
    public string? AsPublicValue => attribute.Redeclarations.Any(other => other.Kind == AttributeKind.Derived) ? null : (attribute.Type, attribute.Type.Base) switch
    {
        (_, AggregateTypeSymbol or SimpleTypeSymbol { Kind: SimpleKind.Binary or SimpleKind.Generic }) => null,
        (SelectSymbol select, _) => $"{Name} as {select.CodeName}",
        (DefinedTypeSymbol text, SimpleTypeSymbol { Kind: SimpleKind.String }) => $"{Name} is null ? default({text.CodeName}?) : new {text.CodeName}({Name})",
        _ => Name,
    };

    public string AsFieldContent => IsOrdinal ? $"(long?){Name}" : Name;

    private bool IsOrdinal => attribute.Type.Base is EnumerationSymbol or SimpleTypeSymbol { Kind: SimpleKind.Logical };

    public string FromFieldContent(string field) => attribute.Type.Base switch
    {
        _ when IsOrdinal => $"({Type}){field}.Integer",
        SimpleTypeSymbol { Kind: SimpleKind.Real or SimpleKind.Number } => $"{field}.Real",
        SimpleTypeSymbol { Kind: SimpleKind.Integer or SimpleKind.Boolean } simple => $"{field}.{simple.Kind}",
        _ => Type == "object?" ? $"{field}.Reference" : $"({Type}){field}.Reference",
    };
}
