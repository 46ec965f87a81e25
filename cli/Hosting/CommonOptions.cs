using System.CommandLine;
using System.CommandLine.Parsing;

namespace SchemaGen.Cli.Hosting;

/// <summary>The options that several commands take.</summary>
internal static class CommonOptions
{
    public static Option<string[]> Schemas() =>
        Repeatable("--schema", "EXP", "An EXPRESS file, or the name of an added schema. Of several, the file's header picks one.");

    public static Option<string> Output() => new("--output", "-o") { HelpName = "PATH", Description = "Write to this file, not to the standard output." };

    public static Option<string> Format(params string[] names) =>
        OneOf("--format", $"The form of the output. The default is the extension of --output, or else {names[0]}.", names);

    /// <summary>The value of <c>--format</c>, or else the extension of <c>--output</c>.</summary>
    public static string? FormatOf(string? format, string? output) => format ?? Path.GetExtension(output)?.TrimStart('.').ToLowerInvariant();

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> OneOf(string name, string description, params string[] values)
    {
        var option = new Option<string>(name) { Description = description, HelpName = string.Join('|', values) };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var value }] && Array.IndexOf(values, value) < 0)
                result.AddError($"{name} takes one of {string.Join(", ", values)}, not '{value}'.");
        });
        return option;
    }

    public static Option<string[]> Repeatable(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = $"{description} May be repeated.", CustomParser = Values };

    /// <summary>The values of a repeatable option; none where it is absent.</summary>
    public static string[] GetAll(this ParseResult parsed, Option<string[]> option) => parsed.GetValue(option) ?? [];

    /// <summary>A list of paths. The parser would take a misspelt option for one of them.</summary>
    public static Argument<string[]> Paths(string name, string description)
    {
        var paths = new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.OneOrMore, CustomParser = Values };
        paths.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith('-') && !Path.Exists(token.Value)) is { } unknown)
                result.AddError($"There is no option '{unknown.Value}'.");
        });
        return paths;
    }

    // The parser's own conversion to an array goes through reflection.
    private static string[] Values(ArgumentResult result) => [.. result.Tokens.Select(token => token.Value)];
}
