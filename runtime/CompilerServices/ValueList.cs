using System.Collections;
using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>Shows an aggregate as a typed list, without copying it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ValueList
{
    /// <summary>A list of entities or selects; null where there is no aggregate.</summary>
    public static IReadOnlyList<T>? Of<T>(Value aggregate)
        where T : class => Of(aggregate, static member => member.As<T>()!);

    /// <summary>A list of converted members; null where there is no aggregate.</summary>
    public static IReadOnlyList<T>? Of<T>(Value aggregate, Func<Value, T> convert) =>
        aggregate.Kind == ValueKind.Aggregate ? new View<T>(aggregate, convert) : null;

    private sealed class View<T>(Value aggregate, Func<Value, T> convert) : IReadOnlyList<T>, IExpressValue
    {
        public int Count => aggregate.Count;

        public T this[int index] => convert(aggregate[index]);

        public IEnumerator<T> GetEnumerator()
        {
            for (var index = 0; index < Count; index++)
                yield return this[index];
        }

        public Value ToValue() => aggregate;

        public override bool Equals(object? obj) => obj is IReadOnlyList<T> other && this.SequenceEqual(other);

        public override int GetHashCode() => Count;

        public override string ToString() => aggregate.ToString();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
