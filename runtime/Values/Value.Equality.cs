using SchemaGen.Metadata;

namespace SchemaGen;

public readonly partial struct Value : IEquatable<Value>
{
    /// <summary>Compares as <see cref="Equals(Value)"/> does.</summary>
    public static bool operator ==(Value left, Value right) => left.Equals(right);

    /// <summary>Compares as <see cref="Equals(Value)"/> does.</summary>
    public static bool operator !=(Value left, Value right) => !left.Equals(right);

    /// <summary>Compares as a SET does: instances by identity, numbers by size, and without regard to defined types.</summary>
    public bool Equals(Value other)
    {
        if (Kind != other.Kind)
            return AsReal() is { } number && number == other.AsReal();
        return Kind switch
        {
            ValueKind.Entity => AsEntity() == other.AsEntity(),
            ValueKind.Real => AsReal() == other.AsReal(),
            ValueKind.String or ValueKind.Binary => string.Equals((string?)_reference, (string?)other._reference, TextComparison(other)),
            ValueKind.Enumeration => _type!.Base == other._type!.Base ? _bits == other._bits : AsItem() == other.AsItem(),
            ValueKind.Aggregate => HasSameMembers(other),
            _ => _bits == other._bits,
        };
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Value other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        switch (Kind)
        {
            case ValueKind.Entity:
                return AsEntity()!.GetHashCode();
            case ValueKind.Integer or ValueKind.Real:
                return HashCode.Combine(AsReal());
            case ValueKind.String or ValueKind.Binary:
                return StringComparer.OrdinalIgnoreCase.GetHashCode(_reference!);
            case ValueKind.Enumeration:
                return StringComparer.Ordinal.GetHashCode(AsItem()!);
            case ValueKind.Aggregate:
                // A sum, since a set equals a list of the same members in any order.
                var sum = 0;
                foreach (var member in this)
                    sum = unchecked(sum + HashCode.Combine(member));
                return sum;
            default:
                return (int)_bits;
        }
    }

    internal bool IsUnordered => Kind == ValueKind.Aggregate && AggregateType.Kind is AggregateKind.Set or AggregateKind.Bag;

    internal StringComparison TextComparison(Value other) =>
        _type == SimpleType.TypeName || other._type == SimpleType.TypeName ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    private bool HasSameMembers(Value other)
    {
        if (Count != other.Count)
            return false;
        if (IsUnordered || other.IsUnordered)
            return new Tally(this).TakeAll(other);
        for (var index = 0; index < Count; index++)
        {
            if (Member(index) != other.Member(index))
                return false;
        }

        return true;
    }
}
