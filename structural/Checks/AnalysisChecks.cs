namespace SchemaGen.Structural;

/// <summary>Finds what stops a solver although the file is valid. It works on any IFC version.</summary>
public sealed class AnalysisChecks : IModelCheck
{
    private AnalysisChecks()
    {
    }

    /// <summary>The checks, to pass to <see cref="Model.Validate(IModelCheck[])"/>.</summary>
    public static AnalysisChecks Instance { get; } = new();

    /// <inheritdoc/>
    public void Run(ValidationContext context)
    {
        foreach (var action in context.Model.All("IfcStructuralAction"))
        {
            if (action.GetValue("AssignedToStructuralItem") is { Kind: ValueKind.Unset or ValueKind.Aggregate, Count: 0 })
                context.Add(new Finding(Severity.Warning, FindingKind.Analysis, "ActionWithoutItem", "The action is applied to nothing.").At(action));
        }
    }
}
