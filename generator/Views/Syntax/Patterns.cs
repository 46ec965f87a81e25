using System.Text.RegularExpressions;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>mvdXML's regular expressions are POSIX. .NET reads them alike, but for the named character classes.</summary>
internal static class Patterns
{
    private static readonly Regex NamedClass = new(@"\[:([a-z]{4,6}):\]");

    public static string FromPosix(string pattern) => NamedClass.Replace(pattern, match => match.Groups[1].Value switch
    {
        "alpha" => @"\p{L}",
        "digit" => "0-9",
        "alnum" => @"\p{L}0-9",
        "upper" => @"\p{Lu}",
        "lower" => @"\p{Ll}",
        "space" => @"\s",
        "blank" => @" \t",
        "punct" => @"!-/:-@\[-`{-~",
        "xdigit" => "0-9A-Fa-f",
        "cntrl" => @"\p{Cc}",
        "print" => @"\P{C}",
        "graph" => @"\p{L}\p{M}\p{N}\p{P}\p{S}",
        "word" => @"\w",
        _ => match.Value,
    });

    /// <summary>Why a pattern is not valid, alone or between the anchors that the runtime gives it; null where it is.</summary>
    public static string? FindFault(string pattern)
    {
        try
        {
            _ = new Regex(pattern);
            _ = new Regex($@"\A(?:{pattern})\z");
            return null;
        }
        catch (ArgumentException fault)
        {
            return fault.Message;
        }
    }
}
