namespace SchemaGen.Views;

/// <summary>One variable in one row, and how far its path went.</summary>
/// <param name="Value">The variable's value; unset at a dead end.</param>
/// <param name="Whole">The whole value of the attribute that it is, or is a member of.</param>
/// <param name="Owner">The last instance on the path.</param>
/// <param name="Attribute">The last attribute on the path.</param>
/// <param name="Depth">How many attributes the path has read.</param>
/// <param name="Refused">At a dead end: the value that did not fit the template.</param>
internal readonly record struct Cell(Value Value, Value Whole, Entity? Owner, string? Attribute, int Depth, Value Refused = default)
{
    /// <summary>Where the path ended, in words.</summary>
    public string? Place =>
        Owner is null ? Refused.HasValue ? $"{Refused} does not fit the template" : null
        : Value.HasValue ? $"at {Owner}.{Attribute}"
        : Refused.HasValue ? $"the path ends at {Owner}.{Attribute}, where {ValueText.Typed(Refused)} does not fit the template"
        : Whole.HasValue ? $"the path ends at {Owner}.{Attribute}, which is empty"
        : Owner.EntityType.FindAttribute(Attribute!) is null ? $"the path ends at {Owner}, which has no {Attribute}"
        : $"the path ends at {Owner}.{Attribute}, which is not set";
}
