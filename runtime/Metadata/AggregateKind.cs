namespace SchemaGen.Metadata;

/// <summary>The kinds of aggregate in EXPRESS.</summary>
public enum AggregateKind
{
    /// <summary>Not settled, as for <c>[1, 2]</c> before it is assigned.</summary>
    Aggregate,

    /// <summary>Ordered, of fixed size, with its own index range.</summary>
    Array,

    /// <summary>Ordered.</summary>
    List,

    /// <summary>Unordered, with repeats.</summary>
    Bag,

    /// <summary>Unordered, without repeats.</summary>
    Set,
}
