using SchemaGen.Threading;

namespace SchemaGen.Validation;

/// <summary>Runs jobs on threads whose stacks are deep enough for rules to reach their stated limit.</summary>
internal static class Workers
{
    private const int StackBytes = 256 << 20;

    public static void Run(ValidationOptions options, IReadOnlyList<Action> jobs) =>
        Jobs.Run(jobs.Count, options.MaxThreads, Environment.Is64BitProcess ? StackBytes : StackBytes / 16, () => job =>
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            jobs[job]();
        });
}
