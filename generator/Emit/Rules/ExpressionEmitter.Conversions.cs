using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit.Rules;

internal sealed partial class ExpressionEmitter
{
    /// <summary>From the C# type that holds <paramref name="type"/> to <c>Value</c>.</summary>
    public string ToValue(TypeSymbol type, string code)
    {
        var plain = type.Representation switch
        {
            Representation.Value => code,
            Representation.Truth => $"{Bracketed(code)}.ToValue()",
            Representation.Enumeration => $"run.Item((long?){Bracketed(code)}, {names.Id((NamedTypeSymbol)type.Base)})",

            // C# would also let a zero be an enum, and so find the call ambiguous.
            _ => $"Value.Of({(code is "0" or "0.0" or "-0.0" ? $"({names.Held(type)}){code}" : code)})",
        };
        return type is DefinedTypeSymbol { Representation: not Representation.Value } defined ? $"run.Typed({plain}, {names.Id(defined)})" : plain;
    }

    /// <summary>From <c>Value</c> to the C# type that holds <paramref name="type"/>.</summary>
    public string FromValue(TypeSymbol type, string code) => type.Representation switch
    {
        Representation.Value => code,
        Representation.Truth => $"Truth.Of({code})",
        Representation.Enumeration => $"({names.Held(type)})run.Ordinal({code}, {names.Id((NamedTypeSymbol)type.Base)})",
        Representation.Entity => $"run.As<{names.Class((EntitySymbol)type)}>({code})",
        var plain => $"{Bracketed(code)}.As{plain}()",
    };

    private string EmitConversion(Conversion conversion)
    {
        var (operand, type) = (conversion.Operand, conversion.Type);
        return (operand.Type.Representation, type.Representation) switch
        {
            (Representation.Entity, Representation.Entity) =>
                ((EntitySymbol)operand.Type).ClassDerivesFrom((EntitySymbol)type) ? Emit(operand) : $"run.As<{names.Class((EntitySymbol)type)}>({Emit(operand)})",
            (Representation.Enumeration, Representation.Enumeration) when operand.Type.Base != type.Base => FromValue(type, ToValue(operand.Type, Emit(operand))),
            var (from, to) when from == to => Emit(operand),
            (Representation.Enumeration, Representation.Integer) or (Representation.Integer, Representation.Real) => $"({names.Held(type)}){Operand(operand)}",

            // The runtime reads it with its exact type, which a subtype may have narrowed.
            (not Representation.Entity, Representation.Value) when operand is AttributeRead read => $"run.Read({Emit(read.Owner)}, {names.Place(read.Attribute)})",
            _ => FromValue(type, ToValue(operand.Type, Emit(operand))),
        };
    }
}
