using System.CommandLine;
using SchemaGen.Cli.Hosting;
using SchemaGen.Cli.Reports;

namespace SchemaGen.Cli.Check;

/// <summary><c>schemagen check</c>.</summary>
internal sealed class CheckCommand(ToolContext context)
{
    private readonly Argument<string[]> _paths = CommonOptions.Paths("PATH", "Models, or folders of them: .ifc, .ifcxml, .ifczip, .stp.");
    private readonly Option<string[]> _schemas = CommonOptions.Schemas();
    private readonly Option<string[]> _views = CommonOptions.Repeatable("--view", "MVDXML|structural|none", "A view to check. By default, an analysis model gets the structural view.");
    private readonly Option<string[]> _rules = CommonOptions.Repeatable("--rules", "EXP", "An EXPRESS file of your own rules.");
    private readonly Option<string> _exchange = new("--exchange") { HelpName = "NAME", Description = "The exchange whose requirement levels apply." };
    private readonly Option<string> _direction = CommonOptions.OneOf("--direction", "Only the requirements on the program that reads, or on the one that writes.", "import", "export", "both");
    private readonly Option<bool> _anyOf = CommonOptions.Flag("--any-of", "Read a concept's list of rules as alternatives, as IfcDoc's tables mean them.");
    private readonly Option<string[]> _ignored = CommonOptions.Repeatable("--ignore", "RULE", "Leave out a rule: its whole name, or the part before or after the dot.");
    private readonly Option<bool> _strict = CommonOptions.Flag("--strict", "Exit with 1 on a warning too.");
    private readonly Option<bool> _all = CommonOptions.Flag("--all", "In text, list every finding in full.");
    private readonly Option<string> _format = CommonOptions.Format([.. ReportFormat.All.Select(format => format.Name)]);
    private readonly Option<string> _output = CommonOptions.Output();

    public static Command Create(ToolContext context) => new CheckCommand(context).Define();

    private Command Define()
    {
        var command = new Command("check", "Check models against their schema, views and rules.")
        {
            _paths, _schemas, _views, _rules, _exchange, _direction, _anyOf, _ignored, _strict, _all, _format, _output,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var (terminal, output, isStrict) = (context.Terminal, parsed.GetValue(_output), parsed.GetValue(_strict));
        var format = ReportFormat.Named(CommonOptions.FormatOf(parsed.GetValue(_format), output));
        if (format.IsBinary && output is null && terminal.IsInteractive)
            throw new ToolException($"The {format.Name} format is not text. Name a file with --output.");
        var settings = Settings(parsed);
        var checker = new FileChecker(context, settings);
        var paths = ModelPaths.Expand(parsed.GetRequiredValue(_paths));
        var totals = new Totals();
        using (var destination = Destination.Open(terminal, output, [.. paths, .. settings.Schemas, .. settings.Views, .. settings.RuleFiles]))
        {
            format.Write(new ReportRequest(CheckAll(checker, paths, totals), paths.Count, destination.Stream)
            {
                IsStrict = isStrict,
                ListsAll = parsed.GetValue(_all),
                HasColour = destination.HasColour,
            });
        }

        if (output is not (null or "-") && terminal.IsInteractive)
            terminal.Say($"{totals}. The report is in {output}.");
        return totals.ToExitCode(isStrict);
    }

    private CheckSettings Settings(ParseResult parsed) => new(
        parsed.GetAll(_schemas),
        parsed.GetAll(_views),
        parsed.GetAll(_rules),
        new ValidationOptions
        {
            Exchange = parsed.GetValue(_exchange),
            Direction = parsed.GetValue(_direction) switch { "import" => ExchangeDirection.Import, "export" => ExchangeDirection.Export, _ => ExchangeDirection.Both },
            AnyOf = parsed.GetValue(_anyOf),
            IgnoredRules = parsed.GetAll(_ignored),
        });

    private static IEnumerable<CheckedFile> CheckAll(FileChecker checker, List<string> paths, Totals totals)
    {
        for (var index = 0; index < paths.Count; index++)
        {
            var file = checker.Check(paths[index], paths.Count == 1 ? "" : $"[{index + 1}/{paths.Count}] ");
            totals.Add(file);
            yield return file;
        }
    }
}
