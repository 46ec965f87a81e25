using System.Text.RegularExpressions;
using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>
/// A regular expression that must match a whole string. It starts on the backtracking engine, which is far quicker to
/// set up, and moves to the linear one for good once a match takes long.
/// </summary>
internal sealed class Pattern(string text)
{
    private static readonly TimeSpan FirstTry = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan LastTry = TimeSpan.FromSeconds(2);

    private Regex? _exact;
    private Regex? _anyCase;

    public string Text => text;

    public bool IsMatch(string input, bool ignoreCase, ViewRun run)
    {
        ref var regex = ref ignoreCase ? ref _anyCase : ref _exact;
        var options = RegexOptions.CultureInvariant | RegexOptions.Singleline | (ignoreCase ? RegexOptions.IgnoreCase : RegexOptions.None);
        while (!run.Memory.AbandonedPatterns.ContainsKey(this))
        {
            try
            {
                return (regex ??= Build(options, FirstTry)).IsMatch(input);
            }
            catch (RegexMatchTimeoutException timeout) when (timeout.MatchTimeout == FirstTry)
            {
                regex = BuildLinear(options);
            }
            catch (Exception exception) when (exception is RegexMatchTimeoutException or RegexParseException)
            {
                run.Memory.AbandonedPatterns[this] = this;
            }
        }

        run.Doubt($"a regular expression gave no answer within {LastTry.Seconds} seconds");
        return false;
    }

    private Regex Build(RegexOptions options, TimeSpan timeout) => new($@"\A(?:{text})\z", options, timeout);

    // The linear engine has no backreferences or lookarounds; those get a time limit instead.
    private Regex BuildLinear(RegexOptions options)
    {
        try
        {
            return Build(options | RegexOptions.NonBacktracking, Regex.InfiniteMatchTimeout);
        }
        catch (NotSupportedException)
        {
            return Build(options, LastTry);
        }
    }
}
