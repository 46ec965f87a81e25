using SchemaGen.CompilerServices;

namespace SchemaGen.Metadata;

/// <summary>The declaration or redeclaration of an attribute.</summary>
public sealed class AttributeInfo
{
    private AttributeInfo? _inverts;

    internal AttributeInfo(EntityType declaredBy, string name, AttributeKind kind, DataType type)
    {
        DeclaredBy = declaredBy;
        Name = name;
        Kind = kind;
        Type = type;
        Original = this;
        IsPlainField = kind == AttributeKind.Explicit && type.Base is not AggregateType { Kind: AggregateKind.Array };
    }

    /// <summary>The entity whose text holds this declaration.</summary>
    public EntityType DeclaredBy { get; }

    /// <summary>The name, spelt as in the schema.</summary>
    public string Name { get; }

    /// <summary>Whether it is explicit, derived or inverse.</summary>
    public AttributeKind Kind { get; }

    /// <summary>The type that this declaration gives.</summary>
    public DataType Type { get; }

    /// <summary>Whether it is declared OPTIONAL.</summary>
    public bool IsOptional { get; internal init; }

    /// <summary>The inherited attribute that this one narrows, renames or derives.</summary>
    public AttributeInfo? Redeclares { get; private set; }

    /// <summary>The first declaration, whose type decides how values are stored and written.</summary>
    public AttributeInfo Original { get; private set; }

    /// <summary>For an inverse: the explicit attribute after <c>FOR</c>, as first declared.</summary>
    public AttributeInfo? Inverts => Kind != AttributeKind.Inverse
        ? null
        : _inverts ??= DeclaredBy.Schema.EntityAt(InvertedPlace.Entity).DeclaredAttributes[InvertedPlace.Index].Original;

    /// <summary>For an inverse: the entity that does the referring.</summary>
    internal EntityType Referrer => (EntityType)((Type as AggregateType)?.Element ?? Type);

    /// <summary>Whether, on an instance that <see cref="Entity.IsPlain"/>, the value is just what the field holds.</summary>
    internal bool IsPlainField { get; private set; }

    /// <summary>Whether this gives a type to an attribute that was declared GENERIC. A file then has the value in this type's form.</summary>
    internal bool FixesGeneric { get; private set; }

    /// <summary>The number of the field, counted along the class chain.</summary>
    internal int Slot { get; init; }

    internal (int Entity, int Index) InvertedPlace { get; init; }

    internal Func<Entity, Evaluation, Value>? Derive { get; init; }

    /// <summary>The entity and the attribute, as in <c>IfcRoot.Name</c>.</summary>
    public override string ToString() => $"{DeclaredBy.Name}.{Name}";

    internal void Redeclare(AttributeInfo inherited)
    {
        Redeclares = inherited;
        IsPlainField = false;
        Original = inherited.Original;
        FixesGeneric = IsGeneric(Original.Type);
    }

    private static bool IsGeneric(DataType type) => type is AggregateType aggregate ? IsGeneric(aggregate.Element) : type == SimpleType.Generic;
}
