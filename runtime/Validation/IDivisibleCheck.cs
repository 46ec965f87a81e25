namespace SchemaGen.Validation;

/// <summary>A check whose parts may run in any order and on any thread.</summary>
internal interface IDivisibleCheck
{
    IEnumerable<Action> Jobs(ValidationContext context);
}
