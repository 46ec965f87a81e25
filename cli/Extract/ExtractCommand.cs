using System.CommandLine;
using SchemaGen.Cli.Hosting;
using SchemaGen.Cli.Schemas;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Extract;

/// <summary><c>schemagen extract</c>.</summary>
internal sealed class ExtractCommand(ToolContext context)
{
    private readonly Argument<string> _file = new("FILE") { Description = "An IFC file with an analysis model." };
    private readonly Option<string[]> _schemas = CommonOptions.Schemas();
    private readonly Option<string> _format = CommonOptions.Format("json", "csv");
    private readonly Option<string> _table = CommonOptions.OneOf("--table", "Write only this CSV table.", [.. CsvTables.All.Select(table => table.Name)]);
    private readonly Option<string> _output = CommonOptions.Output();

    public static Command Create(ToolContext context) => new ExtractCommand(context).Define();

    private Command Define()
    {
        _output.Description = "Write to this file, not to the standard output. For CSV, a folder gets a file for each table.";
        _table.HelpName = "NAME";
        var command = new Command("extract", "Write the nodes, members, loads and results of an analysis model, in SI units.") { _file, _schemas, _format, _table, _output };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        var (path, output, table, schemas) = (parsed.GetRequiredValue(_file), parsed.GetValue(_output), parsed.GetValue(_table), parsed.GetAll(_schemas));
        var isCsv = CommonOptions.FormatOf(parsed.GetValue(_format) ?? (table is null ? null : "csv"), output) == "csv";
        if (table is not null && !isCsv)
            throw new ToolException("--table goes with --format csv.");
        var model = new ModelOpener(context, schemas).Read(path);
        if (SchemaName.IfcFamily(model.Schema.Name) is null)
            throw new ToolException($"{path}: Only IFC files hold analysis models, and the schema is {model.Schema.Name}.");
        var structure = StructuralModel.Read(model);
        foreach (var gap in Gaps.Of(structure))
            context.Terminal.Say($"warning: {path}: {gap}");

        var tables = CsvTables.All.Where(candidate => table is null || candidate.Name == table).ToList();
        if (isCsv && output is not (null or "-" or "") && (Directory.Exists(output) || !Path.HasExtension(output)))
        {
            foreach (var one in tables)
                Write(Path.Combine(output, $"{one.Name}.csv"), stream => CsvExtract.Write(stream, structure, [one], isForTerminal: false));
        }
        else if (isCsv)
        {
            Write(output, stream => CsvExtract.Write(stream, structure, tables, isForTerminal: output is null or "-" && context.Terminal.IsInteractive));
        }
        else
        {
            Write(output, stream => JsonExtract.Write(stream, structure));
        }

        void Write(string? target, Action<Stream> write)
        {
            using var destination = Destination.Open(context.Terminal, target, [path, .. schemas]);
            write(destination.Stream);
        }
    }
}
