using System.CommandLine;
using SchemaGen.Cli.Compilation;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Schemas;

/// <summary><c>schemagen schemas</c>.</summary>
internal static class SchemasCommand
{
    public static Command Create(ToolContext context)
    {
        var list = new Command("list", "List the added schemas and the built-in one.");
        list.SetAction(_ => List(context));

        var files = CommonOptions.Paths("EXP", "EXPRESS files. They are copied.");
        var add = new Command("add", "Add schemas from EXPRESS files.") { files };
        add.SetAction(parsed => Add(context, parsed.GetRequiredValue(files)));

        var official = new Argument<string>("NAME") { Description = "ifc2x3, ifc4 or ifc4x3." };
        var from = CommonOptions.Repeatable("--from", "URL", "A copy of buildingSMART's IFC/RELEASE folder to use in its place.");
        var fetch = new Command("fetch", "Download an official IFC schema and add it.") { official, from };
        fetch.SetAction(parsed => Fetch(context, parsed.GetRequiredValue(official), parsed.GetAll(from)));

        var added = new Argument<string>("NAME") { Description = "The name that 'list' shows." };
        var remove = new Command("remove", "Remove an added schema.") { added };
        remove.SetAction(parsed => Remove(context, parsed.GetRequiredValue(added)));

        return new Command("schemas", "Manage the schemas that a file's header can pick.") { list, add, fetch, remove };
    }

    private static void List(ToolContext context)
    {
        var store = new SchemaStore(context.Home);
        var names = store.Names();
        var builtIn = SchemaChoice.BuiltIn;
        var absent = context.OfficialSchemas.Schemas.Where(official => store.Find(official.Name) is null).Select(official => official.Name).ToList();
        using var text = context.Terminal.OpenText();
        TextOutput.Align(
        [
            .. names.Select(name => new[] { name, SchemaChoice.Added, store.PathOf(name) }),
            [builtIn.Name, builtIn.Origin, $"the part that structural models use{(names.Contains(builtIn.Name) ? "; the added one is used in its place" : "")}"],
        ]).ForEach(text.WriteLine);
        if (absent.Count > 0)
            context.Terminal.Say($"'schemagen schemas fetch NAME' adds an official schema: {string.Join(", ", absent)}.");
    }

    private static void Add(ToolContext context, string[] paths)
    {
        Array.ForEach(paths, InputFile.Require);
        var schemas = new SchemaCatalog(context, new CompileCache(context), paths).Given;

        // All are bound before any is kept, so that a mistake adds nothing.
        foreach (var schema in schemas)
            SchemaBinding.Bind(schema, context.Terminal);
        foreach (var schema in schemas)
            Keep(context, schema.Name, schema.Sources[0].Content);
    }

    private static void Fetch(ToolContext context, string name, string[] addresses)
    {
        var official = context.OfficialSchemas.Find(name)
            ?? throw new ToolException($"'{name}' is not one of {string.Join(", ", context.OfficialSchemas.Schemas.Select(schema => schema.Name))}. {context.OfficialSchemas.HowToAdd(name)}");
        var content = context.Terminal.WithProgress(
            $"Fetching {official.FileName}", () => SchemaDownload.Get(official, addresses.Length > 0 ? addresses : context.OfficialSchemas.Addresses));
        foreach (var schema in SchemaFile.Of(new Source(official.FileName, content, SourceKind.Express), new CompileCache(context)).Schemas)
            Keep(context, schema.Name, content);
    }

    private static void Keep(ToolContext context, string name, byte[] content)
    {
        var store = new SchemaStore(context.Home);
        var replaces = store.Names().Contains(SchemaName.Normalize(name));
        store.Add(name, content);
        context.Terminal.Print($"{(replaces ? "Replaced" : "Added")} {SchemaName.Normalize(name)}.");
    }

    private static void Remove(ToolContext context, string name)
    {
        var store = new SchemaStore(context.Home);
        var wanted = SchemaName.Normalize(name);

        // Only the exact name or the one that 'fetch' takes: a near miss must not remove another schema.
        var added = store.Find(name) is { } nearest && (nearest == wanted || SchemaName.IfcFamily(nearest) == wanted)
            ? nearest
            : throw new ToolException($"No schema named {name} was added. 'schemagen schemas list' shows those that were.");
        store.Remove(added);
        context.Terminal.Print($"Removed {added}.");
    }
}
