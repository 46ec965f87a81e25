using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using SchemaGen.Cli.Check;
using SchemaGen.Cli.Conversion;
using SchemaGen.Cli.Describe;
using SchemaGen.Cli.Diff;
using SchemaGen.Cli.Extract;
using SchemaGen.Cli.Generate;
using SchemaGen.Cli.Hosting;
using SchemaGen.Cli.Schemas;

namespace SchemaGen.Cli;

/// <summary>The list of commands, and the place where a failure becomes a message and exit code 2.</summary>
internal static class Tool
{
    public static int Run(string[] arguments, ToolContext context)
    {
        try
        {
            // A path may begin with @, so there are no response files.
            var parsed = Commands(context).Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Action is ParseErrorAction)
                throw new ToolException($"{MistakeIn(parsed)} See '{NameOf(parsed.CommandResult)} --help'.");
            using var output = context.Terminal.OpenText();
            return parsed.Invoke(new InvocationConfiguration { Output = output, Error = context.Terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception exception)
        {
            context.Terminal.Fail(ToolException.From(exception));
            return ExitCode.Failed;
        }
    }

    private static RootCommand Commands(ToolContext context) =>
        new("Checks, converts and describes IFC and STEP files against EXPRESS schemas and mvdXML views.")
        {
            CheckCommand.Create(context),
            ConvertCommand.Create(context),
            ExtractCommand.Create(context),
            GenerateCommand.Create(context),
            DescribeCommand.Create(context),
            DiffCommand.Create(context),
            SchemasCommand.Create(context),
        };

    private static string MistakeIn(ParseResult parsed) =>
        parsed.UnmatchedTokens is [var word, ..] ? $"'{word}' is not a command, option or argument here." : parsed.Errors[0].Message;

    private static string NameOf(CommandResult command) => command.Parent is CommandResult parent ? $"{NameOf(parent)} {command.Command.Name}" : "schemagen";
}
