using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Spectre.Console;

namespace SchemaGen.Cli.Hosting;

/// <summary>Shows on the error stream what the tool is doing and for how long.</summary>
internal static class Spinner
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(300);

    public static T Run<T>(string activity, Func<T> work)
    {
        var task = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (!Ends(task))
            SpinUntilDone(task, activity);
        return task.GetAwaiter().GetResult();
    }

    private static bool Ends(Task task) => Task.WaitAny([task], Patience) == 0;

    // Apart from its caller, so that quick work never loads Spectre.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void SpinUntilDone(Task task, string activity)
    {
        var text = Markup.Escape(Printable.Of(activity));
        var clock = Stopwatch.StartNew();
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) });
        using var interruption = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => console.Cursor.Show());
        console.Status().Start(text, status =>
        {
            while (!Ends(task))
                status.Status = $"{text} [dim]{clock.Elapsed.TotalSeconds:0} s[/]";
        });
    }
}
