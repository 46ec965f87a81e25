using System.ComponentModel;
using System.Runtime.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

/// <summary>
/// Takes the description of one entity or type from generated code. Types are given by number, so that describing
/// one loads no other: a named type's own, one of the constants here, or what a method here returns.
/// An attribute is given by its entity's number and its place among that entity's declarations.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class TypeBuilder
{
    private readonly NamedType _type;

    internal TypeBuilder(NamedType type) => _type = type;

    internal List<DomainRule> WhereRules { get; } = [];

    internal List<UniqueRule> UniqueRules { get; } = [];

    internal List<AttributeInfo> Attributes { get; } = [];

    internal List<(Func<Subtypes> Describe, bool IsPlainChoice)> SubtypeConstraints { get; } = [];

    internal int[] SupertypeIds { get; private set; } = [];

    internal int[] SelectIds { get; private set; } = [];

    internal int[] MemberIds { get; private set; } = [];

    internal string[] ItemNames { get; private set; } = [];

    internal DataType UnderlyingType { get; private set; } = SimpleType.Generic;

    internal Func<Entity>? Factory { get; private set; }

    internal Func<Value, IExpressValue>? Boxer { get; private set; }

    internal string? OriginSchema { get; private set; }

    internal bool IsAbstract { get; private set; }

    internal bool IsOpen { get; private set; }

    /// <summary>Names the schema that declares a type which came in through USE or REFERENCE.</summary>
    public void From(string schema) => OriginSchema = schema;

    /// <summary>Lists the selects that have this type as a direct member.</summary>
    public void MemberOf(params int[] selects) => SelectIds = selects;

    /// <summary>Says that a partial schema leaves out subtypes or members of this type.</summary>
    public void Open() => IsOpen = true;

    /// <summary>Gives a select its members.</summary>
    public void Members(params int[] members) => MemberIds = members;

    /// <summary>Gives an enumeration its items, apart by blanks.</summary>
    public void Items(string items) => ItemNames = items.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Gives a defined type the type beneath it.</summary>
    public void Underlying(int type) => UnderlyingType = Resolve(type);

    /// <summary>Says how a value becomes the object that a select holds.</summary>
    public void BoxedBy(Func<Value, IExpressValue> box) => Boxer = box;

    /// <summary>Says how an instance is created.</summary>
    public void CreatedBy(Func<Entity> create) => Factory = create;

    /// <summary>Gives an entity its supertypes.</summary>
    public void SubtypeOf(params int[] supertypes) => SupertypeIds = supertypes;

    /// <summary>Marks an entity abstract.</summary>
    public void Abstract() => IsAbstract = true;

    /// <summary>Adds a supertype expression or a subtype constraint.</summary>
    public void SupertypeOf(Func<Subtypes> subtypes) => SubtypeConstraints.Add((subtypes, false));

    /// <summary>Adds a supertype expression of ONEOF and ANDOR alone, which a single line of inheritance cannot break.</summary>
    public void ChoiceOf(Func<Subtypes> subtypes) => SubtypeConstraints.Add((subtypes, true));

    /// <summary>Adds a mandatory explicit attribute.</summary>
    public void Explicit(string name, int type, int slot) => Attributes.Add(new(Entity, name, AttributeKind.Explicit, Resolve(type)) { Slot = slot });

    /// <summary>Adds an optional explicit attribute.</summary>
    public void Optional(string name, int type, int slot) =>
        Attributes.Add(new(Entity, name, AttributeKind.Explicit, Resolve(type)) { Slot = slot, IsOptional = true });

    /// <summary>Adds a derived attribute.</summary>
    public void Derived(string name, int type, Func<Entity, Evaluation, Value> derive) =>
        Attributes.Add(new(Entity, name, AttributeKind.Derived, Resolve(type)) { Derive = derive });

    /// <summary>Adds an inverse attribute.</summary>
    public void Inverse(string name, int type, int entity, int attribute) =>
        Attributes.Add(new(Entity, name, AttributeKind.Inverse, Resolve(type)) { InvertedPlace = (entity, attribute) });

    /// <summary>Says that the attribute added last redeclares an inherited one.</summary>
    public void Redeclaring(int entity, int attribute) => Attributes[^1].Redeclare(_type.Schema.EntityAt(entity).DeclaredAttributes[attribute]);

    /// <summary>Adds a UNIQUE rule, with two numbers for each attribute.</summary>
    public void Unique(string label, params int[] attributes) => UniqueRules.Add(new UniqueRule(Entity, label, attributes));

    /// <summary>Adds a WHERE rule of an entity.</summary>
    public void Where<T>(string label, Func<T, Evaluation, Truth> rule, string text, string reads, string? description = null)
        where T : Entity =>
        // The validator passes only the part that is a T, so the cast that a wrapper would make on every call is saved.
        WhereRules.Add(new DomainRule(_type.Name, label, text, reads, description) { OnInstance = Unsafe.As<Func<Entity, Evaluation, Truth>>(rule) });

    /// <summary>Adds a WHERE rule of a type.</summary>
    public void WhereValue(string label, Func<Value, Evaluation, Truth> rule, string text, string? description = null) =>
        WhereRules.Add(new DomainRule(_type.Name, label, text, "", description) { OnValue = rule });

    private EntityType Entity => (EntityType)_type;
}
