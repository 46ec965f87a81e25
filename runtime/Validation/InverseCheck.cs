using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>Checks how many instances fill each inverse attribute.</summary>
internal static class InverseCheck
{
    public static IEnumerable<Action> Jobs(ValidationContext context) =>
        context.Model.EntityTypes.SelectMany(type => type.Inverses).Distinct()
            .Where(inverse => inverse.Type is not AggregateType { LowerBound: 0, Upper.IsGiven: false })
            .Select(inverse => (Action)(() => Check(inverse, context)));

    private static void Check(AttributeInfo inverse, ValidationContext context)
    {
        var model = context.Model;
        var (lower, upper) = inverse.Type is AggregateType aggregate ? (aggregate.Lower, aggregate.Upper) : (new Bound(1), new Bound(1));

        // Where none are needed, only the targets of many references can be at fault.
        var candidates = lower.Constant == 0 && upper.Constant is { } most
            ? model.References.Through(inverse.Inverts!).TargetsWithMoreThan(most)
            : model.All(inverse.DeclaredBy);
        var run = new Evaluation(model.Schema, model);
        foreach (var instance in candidates)
        {
            if (!instance.EntityType.Is(inverse.DeclaredBy) || instance.EntityType.Layout.Effective(inverse) != inverse)
                continue;
            run.Reset();
            var (fewest, utmost) = (lower.For(instance, run), upper.For(instance, run));
            var referrers = run.Referrers(instance, inverse);
            if (referrers.Count > utmost || (referrers.Count < fewest && run.IsReliable))
                context.Add(Violation(inverse, referrers, fewest, utmost).At(instance));
            else if (referrers.Count < fewest)
                context.AddUnchecked(inverse.ToString(), run.Obstacle ?? run.ExceededLimit!);
        }
    }

    private static Finding Violation(AttributeInfo inverse, Value referrers, long? fewest, long? utmost) =>
        new(Severity.Error, FindingKind.Inverse, inverse.ToString(), $"{inverse.Name} has {Wording.Count(referrers.Count, "member")}{Explanation.Names(referrers)}.")
        {
            Requirement = $"It must be the {inverse.Inverts!.Name} of {Wording.Range(fewest, utmost)} {inverse.Referrer}.",
        };
}
