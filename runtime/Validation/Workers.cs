using System.Runtime.ExceptionServices;

namespace SchemaGen.Validation;

/// <summary>Runs jobs on threads of their own, whose stacks are deep enough for rules to reach their stated limit.</summary>
internal static class Workers
{
    private const int StackBytes = 256 << 20;

    public static void Run(ValidationOptions options, IReadOnlyList<Action> jobs)
    {
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        var threads = new Thread[Math.Clamp(options.MaxThreads, 1, jobs.Count)];
        for (var index = 0; index < threads.Length; index++)
        {
            threads[index] = new Thread(Work, Environment.Is64BitProcess ? StackBytes : StackBytes / 16) { IsBackground = true };
            threads[index].Start();
        }

        foreach (var thread in threads)
            thread.Join();
        failure?.Throw();

        void Work()
        {
            try
            {
                for (var job = Interlocked.Increment(ref next); job < jobs.Count && failure is null; job = Interlocked.Increment(ref next))
                {
                    options.CancellationToken.ThrowIfCancellationRequested();
                    jobs[job]();
                }
            }
            catch (Exception exception)
            {
                failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
