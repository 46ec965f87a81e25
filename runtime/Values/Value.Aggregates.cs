using System.Collections;
using System.Runtime.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen;

public readonly partial struct Value
{
    /// <summary>The number of an aggregate's members; 0 for anything else.</summary>
    public int Count => Kind == ValueKind.Aggregate ? (int)_bits : 0;

    /// <summary>An aggregate's members; none for anything else.</summary>
    public IEnumerable<Value> Members
    {
        get
        {
            for (var index = 0; index < Count; index++)
                yield return Member(index);
        }
    }

    internal int FirstIndex => (int)(_bits >> 32);

    internal AggregateType AggregateType => Unsafe.As<AggregateType>(_type!.Base);

    /// <summary>An aggregate's member, counted from 0.</summary>
    public Value this[int index] => (uint)index < (uint)Count ? Member(index) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Walks an aggregate's members without allocating; none for anything else.</summary>
    public Enumerator GetEnumerator() => new(this);

    /// <summary>An aggregate over the first <paramref name="count"/> places of a stored array or a <see cref="MemberBuffer"/>.</summary>
    internal static Value Aggregate(DataType type, object members, int count, int firstIndex = 1) =>
        new(type, members, ((long)firstIndex << 32) | (uint)count);

    internal static Value Aggregate(AggregateKind kind, Value[] members, int firstIndex = 1) =>
        Aggregate(AggregateType.Computed(kind), members.Length == 0 ? Array.Empty<object>() : new MemberBuffer(members), members.Length, firstIndex);

    internal Value StartingAt(int firstIndex) => Aggregate(_type!, _reference!, Count, firstIndex);

    internal Value WithMembers(double[] members) => new(_type!, members, _bits);

    internal Value[] ToArray()
    {
        var members = Count == 0 ? [] : new Value[Count];
        for (var index = 0; index < members.Length; index++)
            members[index] = Member(index);
        return members;
    }

    private Value Member(int index) =>
        _reference is MemberBuffer buffer ? buffer[index] : Storage.LoadMember(AggregateType.Element, _reference!, index);

    /// <summary>Walks the members of an aggregate.</summary>
    public struct Enumerator : IEnumerator<Value>
    {
        private readonly Value _aggregate;
        private readonly int _count;
        private int _index;

        internal Enumerator(Value aggregate)
        {
            _aggregate = aggregate;
            _count = aggregate.Count;
            _index = -1;
        }

        /// <inheritdoc/>
        public readonly Value Current => _aggregate.Member(_index);

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => ++_index < _count;

        void IEnumerator.Reset() => _index = -1;

        readonly void IDisposable.Dispose()
        {
        }
    }
}
