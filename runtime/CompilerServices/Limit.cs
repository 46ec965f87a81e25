using System.ComponentModel;
using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

/// <summary>A bound or a width, as generated code gives it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Limit
{
    /// <summary>One that an expression computes from the instance that holds the value.</summary>
    public Limit(string text, Func<Entity, Evaluation, long?> compute) => Bound = new Bound(null, text, compute);

    private Limit(long constant) => Bound = new Bound(constant);

    internal Bound Bound { get; }

    /// <summary>A fixed one.</summary>
    public static implicit operator Limit(long constant) => new(constant);
}
