using System.CommandLine;
using System.Text;
using SchemaGen.Cli.Compilation;
using SchemaGen.Cli.Hosting;
using SchemaGen.Cli.Schemas;

namespace SchemaGen.Cli.Generate;

/// <summary><c>schemagen generate</c>.</summary>
internal static class GenerateCommand
{
    public static Command Create(ToolContext context)
    {
        var paths = CommonOptions.Paths("SOURCE", "Schemas, rule files and views. With no schema among them, they bind to the built-in one.");
        var output = new Option<string>("--output", "-o") { HelpName = "DIR", Description = "The folder to write to.", Required = true };
        var space = new Option<string>("--namespace") { HelpName = "NAME", Description = "The namespace of the generated code." };
        var roots = new Option<string>("--roots") { HelpName = "NAMES", Description = "Generate only these entities or views, apart by commas, and what they need." };
        var bind = new Option<string>("--bind") { HelpName = "SCHEMA", Description = "The name of the schema that views and rule files bind to." };
        var verbose = CommonOptions.Flag("--verbose", "Also print remarks, such as a TYPEOF literal that names nothing.");
        var command = new Command("generate", "Write the C# that the generator would add to a project.") { paths, output, space, roots, bind, verbose };
        command.SetAction(parsed =>
        {
            var sources = Read(parsed.GetRequiredValue(paths), parsed.GetValue(space), parsed.GetValue(roots)?.Replace(';', ','), parsed.GetValue(bind));
            Run(context.Terminal, sources, parsed.GetRequiredValue(output), parsed.GetValue(verbose));
        });
        return command;
    }

    private static List<Source> Read(string[] paths, string? space, string? roots, string? schema)
    {
        var sources = new List<Source>();
        var hasSchema = false;
        foreach (var path in paths.Distinct())
        {
            var isView = Path.GetExtension(path).ToUpperInvariant() is ".MVDXML" or ".XML";
            var source = Source.Read(path, isView ? SourceKind.View : SourceKind.Express) with { Namespace = space };
            var isSchema = !isView && SchemaBinding.HoldsSchema(source);
            sources.Add(isSchema ? source with { Roots = roots } : source with { Schema = schema });
            hasSchema |= isSchema;
        }

        return hasSchema ? sources : [.. SchemaChoice.BuiltIn.References, .. sources];
    }

    private static void Run(Terminal terminal, List<Source> sources, string folder, bool isVerbose)
    {
        if (folder.Length == 0 || File.Exists(folder))
            throw new ToolException($"--output takes the name of a folder, and '{folder}' is not one.");
        var (files, diagnostics) = terminal.WithProgress("Generating", () => GeneratorHost.Run(sources));
        SourceDiagnostic.Report(diagnostics, sources, terminal, listsAll: true);
        foreach (var remark in diagnostics.Where(diagnostic => isVerbose && diagnostic.Severity == Severity.Info))
            terminal.Say(remark.Format(sources));
        foreach (var file in files)
            WholeFile.Write(Path.Combine(folder, file.HintName), Encoding.UTF8.GetBytes(file.SourceText.ToString()));
        terminal.Print($"Wrote {Wording.Count(files.Length, "file")} to {folder}.");
    }
}
