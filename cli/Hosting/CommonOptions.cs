using System.CommandLine;

namespace SchemaGen.Cli.Hosting;

/// <summary>The options that several commands take.</summary>
internal static class CommonOptions
{
    public static Option<string[]> Schemas() =>
        Repeatable("--schema", "EXP", "An EXPRESS file, or the name of an added schema. Of several, the file's header picks one.");

    public static Option<string> Output() => new("--output", "-o") { HelpName = "PATH", Description = "Write to this file, not to the standard output." };

    public static Option<string> Format(params string[] names) =>
        new Option<string>("--format") { Description = $"The form of the output. The default is {names[0]}." }.AcceptOnlyFromAmong(names);

    public static Option<string[]> Repeatable(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = $"{description} May be repeated." };

    /// <summary>A list of paths. The parser would take a misspelt option for one of them.</summary>
    public static Argument<string[]> Paths(string name, string description)
    {
        var paths = new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.OneOrMore };
        paths.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith('-') && !Path.Exists(token.Value)) is { } unknown)
                result.AddError($"There is no option '{unknown.Value}'.");
        });
        return paths;
    }
}
