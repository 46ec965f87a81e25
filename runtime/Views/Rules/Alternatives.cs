using System.ComponentModel;
using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

/// <summary>The values of one attribute, each of which starts other rows. The default has none.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Alternatives
{
    private readonly Value _value;
    private readonly int _count;
    private readonly bool _isAggregate;
    private int _next;

    internal Alternatives(Value value)
    {
        _isAggregate = HasMembers(value);
        _value = _isAggregate && HasNestedMembers(value) ? Value.Aggregate(AggregateKind.List, [.. Flatten(value)]) : value;
        _count = _isAggregate ? Math.Max(_value.Count, 1) : 1;
    }

    /// <summary>The value reached.</summary>
    public readonly Value Current => !_isAggregate ? _value : _value.Count == 0 ? default : _value[_next - 1];

    /// <summary>Lets <c>foreach</c> walk the values.</summary>
    public readonly Alternatives GetEnumerator() => this;

    /// <summary>Goes to the next value.</summary>
    public bool MoveNext() => _next++ < _count;

    // A defined type over plain values, such as a complex number, is one value: an EntityRule names it as a whole.
    private static bool HasMembers(Value value) =>
        value.Kind == ValueKind.Aggregate && (value.Type is not DefinedType || value.AggregateType.Element.Base is EntityType or SelectType);

    private static bool HasNestedMembers(Value value)
    {
        if (value.AggregateType.Element is EntityType)
            return false;
        foreach (var member in value)
        {
            if (HasMembers(member))
                return true;
        }

        return false;
    }

    private static IEnumerable<Value> Flatten(Value value) => HasMembers(value) ? value.Members.SelectMany(Flatten) : [value];
}
