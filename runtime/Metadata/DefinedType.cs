namespace SchemaGen.Metadata;

/// <summary>A <c>TYPE</c> that names a simple type, an aggregate, an enumeration or another defined type.</summary>
public sealed class DefinedType : NamedType
{
    internal DefinedType(Schema schema, int id, string name)
        : base(schema, id, name, ValueKind.Unset)
    {
        Underlying = Description.UnderlyingType;
        Base = Underlying.Base;
        ValueKind = Underlying.ValueKind;
    }

    /// <summary>The type after the equals sign.</summary>
    public DataType Underlying { get; }

    private protected override IEnumerable<NamedType> Parents => Underlying is NamedType named ? [named] : [];
}
