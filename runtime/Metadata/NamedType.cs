using System.Runtime.CompilerServices;
using SchemaGen.CompilerServices;

namespace SchemaGen.Metadata;

/// <summary>An entity, defined type, enumeration or select.</summary>
public abstract class NamedType : DataType
{
    private TypeBuilder? _description;
    private bool[]? _membership;

    private protected NamedType(Schema schema, int id, string name, ValueKind valueKind)
        : base(valueKind)
    {
        Schema = schema;
        Id = id;
        Name = name;
    }

    /// <summary>The schema that holds this type.</summary>
    public Schema Schema { get; }

    /// <summary>The name, spelt as in the schema.</summary>
    public string Name { get; }

    /// <summary>The WHERE rules declared here, without inherited ones.</summary>
    public IReadOnlyList<DomainRule> WhereRules => Description.WhereRules;

    /// <summary>The number that generated code uses; -1 for a combination or an unknown entity.</summary>
    internal int Id { get; }

    internal TypeBuilder Description => _description ?? Describe();

    /// <summary>Whether an instance that the schema does not know might be of this type.</summary>
    internal bool IsOpen => !Schema.IsPartial || Description.IsOpen;

    /// <summary>This type and all that TYPEOF adds to it.</summary>
    internal IEnumerable<NamedType> Generalizations => Enumerable.Range(0, Schema.TypeNames.Count).Where(Is).Select(Schema.TypeAt);

    /// <summary>The supertypes of an entity, or the named type beneath a defined type.</summary>
    private protected virtual IEnumerable<NamedType> Parents => [];

    /// <summary>Whether this is <paramref name="other"/>, a subtype of it, defined on top of it, or admitted by it as a select.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Is(NamedType other) => other == this || (other.Id >= 0 && other.Schema == Schema && Is(other.Id));

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal bool Is(int id) => (_membership ?? FindMembership())[id];

    private TypeBuilder Describe()
    {
        lock (Schema.Gate)
        {
            if (_description is null)
                Volatile.Write(ref _description, Schema.Describe(this));
            return _description;
        }
    }

    private bool[] FindMembership()
    {
        var membership = new bool[Schema.TypeNames.Count];
        var pending = new Stack<NamedType>([this]);
        while (pending.TryPop(out var type))
        {
            if (type.Id >= 0)
            {
                if (membership[type.Id])
                    continue;
                membership[type.Id] = true;
            }

            foreach (var parent in type.Parents)
                pending.Push(parent);
            foreach (var select in type.Description.SelectIds)
                pending.Push(Schema.TypeAt(select));
        }

        Volatile.Write(ref _membership, membership);
        return membership;
    }
}
