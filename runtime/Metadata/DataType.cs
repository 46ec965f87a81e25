namespace SchemaGen.Metadata;

/// <summary>The type of an attribute or a value.</summary>
public abstract class DataType
{
    private protected DataType(ValueKind valueKind)
    {
        ValueKind = valueKind;
        Base = this;
    }

    /// <summary>The type beneath all defined types: REAL for a positive length. Any other type is its own.</summary>
    public DataType Base { get; private protected set; }

    /// <summary>The kind of this type's values; <see cref="ValueKind.Unset"/> for a select, whose values differ.</summary>
    public ValueKind ValueKind { get; private protected set; }

    /// <summary>The type as EXPRESS writes it.</summary>
    public abstract override string ToString();
}
