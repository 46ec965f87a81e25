using System.CommandLine;
using SchemaGen.Cli.Compilation;
using SchemaGen.Cli.Hosting;
using SchemaGen.Cli.Schemas;

namespace SchemaGen.Cli.Diff;

/// <summary><c>schemagen diff</c>.</summary>
internal static class DiffCommand
{
    public static Command Create(ToolContext context)
    {
        var older = new Argument<string>("OLD") { Description = "An EXPRESS file, or the name of an added schema." };
        var newer = new Argument<string>("NEW") { Description = "The schema to compare it with." };
        var entity = new Option<string>("--entity") { HelpName = "NAME", Description = "Only this entity or type, with all that it inherits." };
        var format = CommonOptions.Format("text", "json");
        var output = CommonOptions.Output();
        var command = new Command("diff", "List what changed between two schemas.") { older, newer, entity, format, output };
        command.SetAction(parsed =>
        {
            string[] paths = [parsed.GetRequiredValue(older), parsed.GetRequiredValue(newer)];
            var log = Compare(context, paths[0], paths[1], parsed.GetValue(entity));
            using var destination = Destination.Open(context.Terminal, parsed.GetValue(output), paths);
            if (CommonOptions.FormatOf(parsed.GetValue(format), parsed.GetValue(output)) == "json")
                log.WriteJson(destination);
            else
                log.WriteText(destination);
        });
        return command;
    }

    private static ChangeLog Compare(ToolContext context, string older, string newer, string? entity)
    {
        var comparer = new SchemaComparer(Bind(context, older), Bind(context, newer));
        return entity is null ? comparer.CompareAll() : comparer.CompareOne(entity);
    }

    private static ComparedSchema Bind(ToolContext context, string argument)
    {
        var choice = new SchemaCatalog(context, new CompileCache(context), [argument]).Principal();
        return new(SchemaBinding.Bind(choice, context.Terminal), choice.Sources);
    }
}
