using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Decides which schemas a file is bound to, and which of its views each one gets.</summary>
internal static class SchemaChoice
{
    public static List<SchemaSymbol> SchemasFor(ParsedView file, IReadOnlyList<SchemaSymbol> schemas)
    {
        if (file.Schema is { } bound)
            return [.. schemas.Where(schema => new[] { schema.Name, schema.Position.FileName }.Contains(bound, StringComparer.OrdinalIgnoreCase))];
        var named = NamedSchemas(file);
        var chosen = schemas.Where(schema => Names(named, schema)).ToList();
        if (chosen.Count > 0 || schemas.Count == 0)
            return chosen;

        // A file that names no schema suits each that knows its entities; one that names another gets the nearest.
        var known = schemas.Select(schema => (Schema: schema, Count: file.EntityNames.Count(name => schema.FindType(name) is not null))).ToList();
        return named.Count == 0 && known.Exists(candidate => candidate.Count > 0)
            ? [.. known.Where(candidate => candidate.Count > 0).Select(candidate => candidate.Schema)]
            : [known.OrderByDescending(candidate => named.Select(name => CommonStart(name, candidate.Schema.Name)).DefaultIfEmpty().Max())
                .ThenByDescending(candidate => candidate.Count).First().Schema];
    }

    public static List<ModelViewSyntax> ViewsFor(ParsedView file, SchemaSymbol schema) =>
        file.AllViews.Where(view => Suits(view.Schemas, schema)).ToList() is { Count: > 0 } suited ? suited : [.. file.AllViews];

    public static bool Suits(IReadOnlyList<string> names, SchemaSymbol schema) => names.Count == 0 || Names(names, schema);

    public static Problem? Mismatch(ParsedView file, SchemaSymbol schema) =>
        file.Schema is not null || file.Views.Count == 0 || file.AllViews.Any(view => Suits(view.Schemas, schema)) ? null : Problem.At(
            file.Views[0].Position,
            Descriptors.ViewOfOtherSchema,
            $"The view is written for {Excerpts.Of(string.Join(", ", NamedSchemas(file)))}, and is compiled against {schema.Name}. To say that this is meant, set the file's Schema to {schema.Name}.");

    public static Problem Missing(ParsedView file, IReadOnlyList<SchemaSymbol> schemas) => Problem.At(
        file.Start,
        Descriptors.ViewWithoutSchema,
        file.Schema is { } bound && schemas.Count > 0
            ? $"The view is bound to the schema '{Excerpts.Of(bound)}', but there is only {string.Join(", ", schemas.Select(schema => schema.Name))}."
            : $"There is no schema to compile the view against. Add the .exp file of {Excerpts.Of(file.Schema ?? NamedSchemas(file).FirstOrDefault() ?? "its schema")}.");

    private static List<string> NamedSchemas(ParsedView file) =>
        [.. (file.Views.Count > 0 ? file.AllViews.SelectMany(view => view.Schemas) : file.AllTemplates.SelectMany(template => template.Schemas)).Distinct(StringComparer.OrdinalIgnoreCase)];

    // IFC4X3 is also the name of IFC4X3_ADD2, and IFC4_ADD2 that of IFC4.
    private static bool Names(IEnumerable<string> names, SchemaSymbol schema) => names.Any(name =>
        (name + "_").StartsWith(schema.Name + "_", StringComparison.OrdinalIgnoreCase) || schema.Name.StartsWith(name + "_", StringComparison.OrdinalIgnoreCase));

    private static int CommonStart(string first, string second) =>
        first.Zip(second, (left, right) => char.ToUpperInvariant(left) == char.ToUpperInvariant(right)).TakeWhile(isSame => isSame).Count();
}
