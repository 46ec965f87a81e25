namespace SchemaGen.Tests.Cli;

/// <summary>What a command gave.</summary>
public sealed record Outcome(int ExitCode, string Output, string Error)
{
    public Outcome Exits(int expected)
    {
        Assert.True(ExitCode == expected, $"Exit code {ExitCode}, expected {expected}.\n{Error}\n{Output[Math.Max(0, Output.Length - 4000)..]}");
        return this;
    }

    /// <summary>Asserts exit code 2 with one line of explanation and no result.</summary>
    public void FailsWith(params string[] phrases)
    {
        Exits(2);
        Assert.Equal("", Output);
        var message = Assert.Single(Error.TrimEnd().Split('\n'));
        Assert.DoesNotContain("Exception", message);
        Assert.All(phrases, phrase => Assert.Contains(phrase, message));
    }
}
