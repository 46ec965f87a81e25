using System.CommandLine;
using SchemaGen.Cli.Compilation;
using SchemaGen.Cli.Hosting;
using SchemaGen.Cli.Schemas;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Cli.Describe;

/// <summary><c>schemagen describe</c>.</summary>
internal static class DescribeCommand
{
    public static Command Create(ToolContext context)
    {
        var name = new Argument<string>("NAME") { Description = "An entity or a type, in any letter case." };
        var schemas = CommonOptions.Repeatable("--schema", "EXP", "An EXPRESS file, or the name of an added schema. The default is IFC4, then the other added schemas.");
        var views = CommonOptions.Repeatable("--view", "MVDXML|structural", "List this view's concepts for the entity.");
        var format = CommonOptions.Format("text", "json", "html");
        var output = CommonOptions.Output();
        var command = new Command("describe", "Show an entity's supertypes, attributes, rules and uses.") { name, schemas, views, format, output };
        command.SetAction(parsed =>
        {
            var description = Describe(context, parsed.GetRequiredValue(name), parsed.GetAll(schemas), parsed.GetAll(views));
            using var destination = Destination.Open(context.Terminal, parsed.GetValue(output), [.. parsed.GetAll(schemas), .. parsed.GetAll(views)]);
            Action<Description, Destination> write = CommonOptions.FormatOf(parsed.GetValue(format), parsed.GetValue(output)) switch
            {
                "json" => JsonDescription.Write,
                "html" => HtmlDescription.Write,
                _ => TextDescription.Write,
            };
            write(description, destination);
        });
        return command;
    }

    private static Description Describe(ToolContext context, string name, string[] schemaArguments, string[] views)
    {
        var cache = new CompileCache(context);
        var catalog = new SchemaCatalog(context, cache, schemaArguments);
        var selection = new ViewSelection(views);
        List<SchemaChoice> choices = catalog.Given.Count > 0 ? [catalog.Principal(), .. catalog.Given] : [catalog.Choose([SchemaChoice.BuiltIn.Name])!, .. catalog.All];
        var searched = new List<SchemaSymbol>();
        foreach (var choice in choices.DistinctBy(choice => SchemaName.Normalize(choice.Name)))
        {
            var schema = SchemaBinding.Bind(choice, context.Terminal);
            if (schema.FindType(name) is { } type)
                return new Description(schema, type, views.Length == 0 ? null : DescribedConcept.AllOf(type.Name, new LoadedSchema(choice, cache), selection));
            searched.Add(schema);
        }

        var suggestion = Suggestions.DidYouMean(name, searched.SelectMany(schema => schema.Types).Select(type => type.Name));
        var advice = searched[0].IsPartial ? $" This is only a part of {searched[0].Name}. {context.OfficialSchemas.HowToAdd(searched[0].Name)}" : "";
        throw new ToolException($"There is no entity or type '{name}' in {string.Join(" or ", searched.Select(schema => schema.Name))}.{suggestion}{advice}");
    }
}
