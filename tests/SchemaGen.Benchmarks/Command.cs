using System.Diagnostics;

namespace SchemaGen.Benchmarks;

/// <summary>A whole process to be measured.</summary>
internal sealed class Command(string directory, string program, params string[] arguments)
{
    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>The tool exits with 1 where a model has errors, which is no failure here.</summary>
    public int HighestGoodExitCode { get; init; }

    /// <summary>Runs the commands in turn, after one round that is not counted, and gives each one's median seconds.</summary>
    public static double[] Race(int rounds, params Command[] commands)
    {
        var times = Enumerable.Range(0, rounds + 1).Select(_ => Array.ConvertAll(commands, command => command.Run().Seconds)).Skip(1).ToList();
        return [.. commands.Select((_, index) => Median(times.Select(round => round[index])))];
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    /// <param name="watchMemory">Looks at the process all the while, so the time of such a run is not to be used.</param>
    public (double Seconds, long PeakBytes, string Output) Run(bool watchMemory = false)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = directory, RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!process.WaitForExit(watchMemory ? 5 : Timeout.Infinite))
            peak = Math.Max(peak, PeakOf(process));
        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode >= 0 && process.ExitCode <= HighestGoodExitCode
            ? (seconds, peak, output.Result)
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{output.Result}{errors.Result}");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
