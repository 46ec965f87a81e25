using System.CommandLine;
using SchemaGen.Cli.Hosting;
using SchemaGen.Cli.Schemas;

namespace SchemaGen.Cli.Conversion;

/// <summary><c>schemagen convert</c>.</summary>
internal static class ConvertCommand
{
    public static Command Create(ToolContext context)
    {
        var input = new Argument<string>("IN") { Description = "The model to read, in any format." };
        var output = new Argument<string>("OUT") { Description = "The file to write. Its extension gives the format: .ifc, .ifcxml, .ifczip or .stp." };
        var schemas = CommonOptions.Schemas();
        var command = new Command("convert", "Write a model in another format.") { input, output, schemas };
        command.SetAction(parsed => Run(context, parsed.GetRequiredValue(input), parsed.GetRequiredValue(output), parsed.GetAll(schemas)));
        return command;
    }

    private static void Run(ToolContext context, string input, string output, string[] schemas)
    {
        if (!InputFile.HasModelExtension(output))
            throw new ToolException($"{output}: The extension gives the format, and must be {InputFile.ModelExtensionList}.");
        if (Directory.Exists(output))
            throw new ToolException($"{output}: This is a folder, not a file.");
        var model = new ModelOpener(context, schemas).Read(input);
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(output))!);
            context.Terminal.WithProgress($"Writing {output}", () =>
            {
                model.Save(output);
                return output;
            });
        }
        catch (ModelFormatException exception)
        {
            throw new ToolException($"{output} was not written. {exception.Message}");
        }

        context.Terminal.Print($"Wrote {Wording.Count(model.Instances.Count, "instance")} to {output}, under the schema {model.Schema.Name}.");
    }
}
