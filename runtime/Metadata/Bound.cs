using System.Globalization;
using SchemaGen.CompilerServices;

namespace SchemaGen.Metadata;

/// <summary>A bound or a width: a number, an expression over the owning instance, or <c>?</c>.</summary>
internal readonly record struct Bound(long? Constant, string? Text = null, Func<Entity, Evaluation, long?>? Compute = null)
{
    public bool IsGiven => Constant is not null || Compute is not null;

    public long? For(Entity owner, Evaluation run) => Constant ?? Compute?.Invoke(owner, run);

    public override string ToString() => Text ?? Constant?.ToString(CultureInfo.InvariantCulture) ?? "?";
}
