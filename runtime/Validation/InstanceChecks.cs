using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>
/// Shares out the checks of single instances. They first run in parallel under tight limits. The few that need more
/// run afterwards, in order, so that a rule that never ends is given up at the same place on any number of threads.
/// </summary>
internal sealed class InstanceChecks(ValidationContext context)
{
    private const int InstancesPerJob = 8192;
    private const int QuickCalls = 200;
    private const long QuickSteps = 100_000;

    private readonly Dictionary<EntityType, Lazy<CheckPlan>> _plans =
        context.Model.EntityTypes.ToDictionary(type => type, type => new Lazy<CheckPlan>(() => new CheckPlan(type)));

    private readonly List<Entity> _longRunning = [];
    private int _done;

    public bool HasLongRules => _longRunning.Count > 0;

    public IEnumerable<Action> Jobs()
    {
        for (var start = 0; start < context.Model.Instances.Count; start += InstancesPerJob)
        {
            var first = start;
            yield return () => CheckRange(first, Math.Min(first + InstancesPerJob, context.Model.Instances.Count));
        }
    }

    public void FinishLongRules()
    {
        var checker = new InstanceChecker(context, new Evaluation(context.Model.Schema, context.Model));
        foreach (var instance in _longRunning.OrderBy(instance => instance.Ordinal))
        {
            context.Options.CancellationToken.ThrowIfCancellationRequested();
            checker.Check(instance, _plans[instance.EntityType].Value);
            checker.Report();
        }
    }

    private void CheckRange(int start, int end)
    {
        var model = context.Model;
        var checker = new InstanceChecker(context, new Evaluation(model.Schema, model) { CallLimit = QuickCalls, StepLimit = QuickSteps });
        EntityType? type = null;
        CheckPlan? plan = null;
        for (var index = start; index < end; index++)
        {
            var instance = model.Instances[index];
            if (instance.EntityType != type)
                plan = _plans[type = instance.EntityType].Value;
            if (checker.Check(instance, plan!))
            {
                checker.Report();
                continue;
            }

            lock (_longRunning)
                _longRunning.Add(instance);
        }

        context.Options.Progress?.Report((double)Interlocked.Add(ref _done, end - start) / model.Instances.Count);
    }
}
