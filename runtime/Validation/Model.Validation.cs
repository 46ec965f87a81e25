using SchemaGen.Validation;

namespace SchemaGen;

public sealed partial class Model
{
    /// <summary>Checks all that the schema demands, and any views and rule files.</summary>
    public Report Validate(params IModelCheck[] checks) => Validate(new ValidationOptions(), checks);

    /// <summary>Checks all that the schema demands, and any views and rule files.</summary>
    public Report Validate(ValidationOptions options, params IModelCheck[] checks)
    {
        var context = new ValidationContext(this, options);
        foreach (var finding in StandingFindings)
            context.Add(finding);

        // The checks run in one job, in turn, so that their concepts are listed in the caller's order.
        var instances = new InstanceChecks(context);
        Workers.Run(options, [RunChecks, () => Schema.Rules.Run(context), .. UniqueCheck.Jobs(context), .. InverseCheck.Jobs(context), .. instances.Jobs()]);
        if (instances.HasLongRules)
            Workers.Run(options, [instances.FinishLongRules]);
        return context.ToReport();

        void RunChecks()
        {
            foreach (var check in checks)
                check.Run(context);
        }
    }
}
