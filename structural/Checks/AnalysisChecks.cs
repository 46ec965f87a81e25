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
        var structure = StructuralModel.Read(context.Model);
        var log = new CheckLog(context, structure);
        MembershipChecks.Run(structure, log);
        LoadChecks.FindCycles(structure, log);
        UnitCheck.Run(structure, log);
        foreach (var model in structure.ModelsAndUnassigned)
        {
            context.Options.CancellationToken.ThrowIfCancellationRequested();
            PlaneChecks.Run(model, log);

            // A partial model is judged within its whole, which may be what holds it up.
            if (model.PartOf is not null)
                continue;
            ShapeChecks.Run(model, log);
            JointCheck.Run(model, log);
            if (model.Source is null)
                continue;
            CoincidenceCheck.Run(model, structure.Relations, log);
            SupportCheck.Run(model, structure.Relations, log);
            LoadChecks.CheckEquilibrium(model, log);
        }
    }
}
