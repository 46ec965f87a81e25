using System.Runtime.ExceptionServices;

namespace SchemaGen.Threading;

/// <summary>Runs numbered jobs on as many threads as are wanted.</summary>
internal static class Jobs
{
    /// <summary>Each thread gets its own worker. Of several failures, that of the earliest job is thrown, as one thread would.</summary>
    public static void Run(int count, int maxThreads, Func<Action<int>> createWorker) => Run(count, maxThreads, 0, createWorker);

    /// <summary>With a size for the stacks, the calling thread only waits.</summary>
    public static void Run(int count, int maxThreads, int stackBytes, Func<Action<int>> createWorker)
    {
        var next = -1;
        var hasFailed = false;
        var failures = new Exception?[count];
        var others = new Thread[Math.Max(Math.Min(maxThreads, count), 1) - (stackBytes == 0 ? 1 : 0)];
        for (var index = 0; index < others.Length; index++)
            (others[index] = new Thread(Work, stackBytes) { IsBackground = true }).Start();
        if (stackBytes == 0)
            Work();
        foreach (var thread in others)
            thread.Join();
        foreach (var failure in failures)
        {
            if (failure is not null)
                ExceptionDispatchInfo.Throw(failure);
        }

        void Work()
        {
            Action<int>? worker = null;
            while (!Volatile.Read(ref hasFailed) && Interlocked.Increment(ref next) is var job && job < count)
            {
                try
                {
                    (worker ??= createWorker())(job);
                }
                catch (Exception exception)
                {
                    failures[job] = exception;
                    Volatile.Write(ref hasFailed, true);
                }
            }
        }
    }
}
