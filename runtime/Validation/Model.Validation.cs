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

        // Checks written in C# may share state, so they run in turn. As the longest job, they go first.
        Action? inTurn = null;
        var jobs = new List<Action>();
        foreach (var check in checks.Append(Schema.Rules))
        {
            var own = context.ForNextCheck();
            if (check is IDivisibleCheck divisible)
                jobs.AddRange(divisible.Jobs(own));
            else
                inTurn += () => check.Run(own);
        }

        var instances = new InstanceChecks(context);
        Workers.Run(options, [() => inTurn?.Invoke(), .. UniqueCheck.Jobs(context), .. InverseCheck.Jobs(context), .. jobs, .. instances.Jobs()]);
        if (instances.HasLongRules)
            Workers.Run(options, [instances.FinishLongRules]);
        return context.ToReport();
    }
}
