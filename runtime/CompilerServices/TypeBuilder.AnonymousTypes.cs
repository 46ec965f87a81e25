using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

public sealed partial class TypeBuilder
{
    /// <summary>INTEGER.</summary>
    public const int Integer = -1;

    /// <summary>REAL.</summary>
    public const int Real = -2;

    /// <summary>NUMBER.</summary>
    public const int Number = -3;

    /// <summary>BOOLEAN.</summary>
    public const int Boolean = -4;

    /// <summary>LOGICAL.</summary>
    public const int Logical = -5;

    /// <summary>STRING.</summary>
    public const int String = -6;

    /// <summary>BINARY.</summary>
    public const int Binary = -7;

    /// <summary>GENERIC.</summary>
    public const int Generic = -8;

    /// <summary>GENERIC_ENTITY.</summary>
    public const int GenericEntity = -9;

    private static readonly DataType[] SimpleTypes =
    [
        SimpleType.Integer, SimpleType.Real, SimpleType.Number, SimpleType.Boolean, SimpleType.Logical,
        SimpleType.String, SimpleType.Binary, SimpleType.Generic, SimpleType.AnyEntity,
    ];

    private List<DataType>? _anonymousTypes;

    /// <summary>A STRING or BINARY with a width.</summary>
    public int Sized(int type, Limit width, bool isFixed)
    {
        var plain = (SimpleType)Resolve(type);
        return Register(new SimpleType(plain.Name, plain.ValueKind, width.Bound, isFixed));
    }

    /// <summary>An aggregate.</summary>
    public int Aggregate(AggregateKind kind, Limit lower, Limit? upper, int element, bool isUnique = false, bool hasOptionalMembers = false) =>
        Register(new AggregateType(kind, Resolve(element))
        {
            Lower = lower.Bound,
            Upper = upper?.Bound ?? default,
            IsUnique = isUnique,
            HasOptionalMembers = hasOptionalMembers,
        });

    private int Register(DataType type)
    {
        (_anonymousTypes ??= []).Add(type);
        return -SimpleTypes.Length - _anonymousTypes.Count;
    }

    private DataType Resolve(int type) =>
        type >= 0 ? _type.Schema.TypeAt(type)
        : -type <= SimpleTypes.Length ? SimpleTypes[-type - 1]
        : _anonymousTypes![-type - SimpleTypes.Length - 1];
}
