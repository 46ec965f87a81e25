namespace SchemaGen;

/// <summary>An exchange requirement: one use of a view, with its own level for each concept.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Uuid">Its UUID.</param>
/// <param name="Code">Its code, where it has one.</param>
public sealed record ViewExchange(string Name, string Uuid, string? Code = null)
{
    internal bool IsCalled(string name) =>
        name.Equals(Name, StringComparison.OrdinalIgnoreCase)
        || name.Equals(Code, StringComparison.OrdinalIgnoreCase)
        || name.Equals(Uuid, StringComparison.OrdinalIgnoreCase);
}
