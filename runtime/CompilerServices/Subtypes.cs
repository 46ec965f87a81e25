using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>A supertype expression: which subtypes one instance may combine.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Subtypes
{
    private Subtypes(string connective, Subtypes[] operands, int entity = -1)
    {
        Connective = connective;
        Operands = operands;
        EntityId = entity;
    }

    internal string Connective { get; }

    internal Subtypes[] Operands { get; }

    internal int EntityId { get; }

    /// <summary>One subtype, by its number.</summary>
    public static implicit operator Subtypes(int entity) => new("", [], entity);

    /// <summary>At most one of the operands.</summary>
    public static Subtypes OneOf(params Subtypes[] operands) => new("ONEOF", operands);

    /// <summary>All of the operands or none.</summary>
    public static Subtypes And(params Subtypes[] operands) => new("AND", operands);

    /// <summary>Any of the operands.</summary>
    public static Subtypes AndOr(params Subtypes[] operands) => new("ANDOR", operands);

    /// <summary>At least one of the operands.</summary>
    public static Subtypes TotalOver(params Subtypes[] operands) => new("TOTAL_OVER", operands);
}
