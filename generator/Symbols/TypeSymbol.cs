namespace SchemaGen.Generator.Symbols;

/// <summary>A type, with every name in it resolved. The binder fills symbols in; once it returns they never change.</summary>
internal abstract class TypeSymbol
{
    /// <summary>The type beneath all defined types.</summary>
    public virtual TypeSymbol Base => this;

    public Representation Representation => Base switch
    {
        SimpleTypeSymbol { Kind: SimpleKind.Boolean or SimpleKind.Logical } => Representation.Truth,
        SimpleTypeSymbol { Kind: SimpleKind.Integer } => Representation.Integer,
        SimpleTypeSymbol { Kind: SimpleKind.Real } => Representation.Real,
        SimpleTypeSymbol { Kind: SimpleKind.String } => Representation.String,
        EnumerationSymbol { SharesItems: false } => Representation.Enumeration,
        EntitySymbol => Representation.Entity,
        _ => Representation.Value,
    };

    /// <summary>The type as EXPRESS writes it.</summary>
    public abstract override string ToString();
}

internal enum SimpleKind
{
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    String,
    Binary,
    Generic,
    GenericEntity,
}

internal sealed class SimpleTypeSymbol(SimpleKind kind, BoundSymbol? width = null, bool isFixed = false, string? label = null) : TypeSymbol
{
    public static readonly SimpleTypeSymbol Integer = new(SimpleKind.Integer);
    public static readonly SimpleTypeSymbol Real = new(SimpleKind.Real);
    public static readonly SimpleTypeSymbol Number = new(SimpleKind.Number);
    public static readonly SimpleTypeSymbol Logical = new(SimpleKind.Logical);
    public static readonly SimpleTypeSymbol String = new(SimpleKind.String);
    public static readonly SimpleTypeSymbol Binary = new(SimpleKind.Binary);
    public static readonly SimpleTypeSymbol Generic = new(SimpleKind.Generic);
    public static readonly SimpleTypeSymbol GenericEntity = new(SimpleKind.GenericEntity);

    public SimpleKind Kind => kind;

    public BoundSymbol? Width => width;

    public bool IsFixed => isFixed;

    /// <summary>The label of <c>GENERIC : label</c>.</summary>
    public string? Label => label;

    public override string ToString() =>
        (kind == SimpleKind.GenericEntity ? "GENERIC_ENTITY" : kind.ToString().ToUpperInvariant()) + (width is null ? "" : $"({width.Text})") + (isFixed ? " FIXED" : "");
}

internal enum AggregateKind
{
    Aggregate,
    Array,
    List,
    Bag,
    Set,
}

internal sealed class AggregateTypeSymbol(
    AggregateKind kind, TypeSymbol element, BoundSymbol? lower = null, BoundSymbol? upper = null, bool isUnique = false, bool hasOptionalMembers = false)
    : TypeSymbol
{
    public AggregateKind Kind => kind;

    public TypeSymbol Element => element;

    /// <summary>Null where no bounds are written.</summary>
    public BoundSymbol? Lower => lower;

    /// <summary>Null where no bounds are written, and for <c>?</c>.</summary>
    public BoundSymbol? Upper => upper;

    public bool IsUnique => isUnique;

    public bool HasOptionalMembers => hasOptionalMembers;

    public override string ToString() =>
        $"{kind.ToString().ToUpperInvariant()} {(lower is null ? "" : $"[{lower.Text}:{upper?.Text ?? "?"}] ")}OF {(hasOptionalMembers ? "OPTIONAL " : "")}{(isUnique ? "UNIQUE " : "")}{element}";
}

/// <summary>A bound or a width.</summary>
internal sealed class BoundSymbol(string text)
{
    public string Text => text;

    /// <summary>An INTEGER expression; null where it could not be bound.</summary>
    public Expression? Expression { get; set; }

    public long? Constant => (Expression as Literal)?.Value as long?;
}
