using System.Text;

namespace SchemaGen.Cli.Hosting;

/// <summary>The standard streams: results go to <see cref="Output"/>, all else to <see cref="Error"/>.</summary>
internal sealed class Terminal(Stream output, TextWriter error)
{
    private readonly HashSet<string> _said = [];

    public Stream Output => output;

    public TextWriter Error => error;

    /// <summary>Whether a person reads <see cref="Output"/> as it is written.</summary>
    public bool IsInteractive { get; init; }

    public bool HasColour { get; init; }

    public bool ShowsProgress { get; init; }

    public static Terminal OfProcess()
    {
        var isPlain = Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 } || Environment.GetEnvironmentVariable("TERM") == "dumb";
        var isInteractive = !Console.IsOutputRedirected;
        if (isInteractive && OperatingSystem.IsWindows())
            Console.OutputEncoding = Encoding.UTF8;
        return new(Console.OpenStandardOutput(), TextOn(Console.OpenStandardError()))
        {
            IsInteractive = isInteractive,
            HasColour = isInteractive && !isPlain,
            ShowsProgress = isInteractive && !isPlain && !Console.IsErrorRedirected,
        };
    }

    /// <summary>UTF-8 text with line feeds. Disposing of the writer leaves the stream open.</summary>
    public static StreamWriter TextOn(Stream stream) => new(stream, new UTF8Encoding(false), bufferSize: 16384, leaveOpen: true) { NewLine = "\n" };

    public StreamWriter OpenText() => TextOn(output);

    /// <summary>Writes a result that is one line.</summary>
    public void Print(string line)
    {
        using var text = OpenText();
        text.WriteLine(Printable.Of(line));
    }

    /// <summary>Writes a line to the error stream, once however many files give cause for it.</summary>
    public void Say(string line)
    {
        if (!_said.Add(line))
            return;
        error.WriteLine(Printable.Of(line));
        error.Flush();
    }

    public void Fail(ToolException failure)
    {
        foreach (var line in failure.Lines)
            Say(line);
    }

    /// <summary>Does some work, with a spinner if it lasts. The work must not write to the terminal.</summary>
    public T WithProgress<T>(string activity, Func<T> work) => ShowsProgress ? Spinner.Run(activity, work) : work();
}
