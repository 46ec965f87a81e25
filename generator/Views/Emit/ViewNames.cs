using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Binding;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Emit;

/// <summary>The public names for one file under one schema: its namespace, its C# file, its readers' class, and a class for each view.</summary>
internal sealed record ViewNames(string Namespace, string File, string Readers, IReadOnlyList<string> Views)
{
    /// <summary>Names the code of all files in their order, since two files may well call their views the same.</summary>
    public static List<(ParsedView File, SchemaSymbol Schema, ViewNames Names)> Assign(IEnumerable<ParsedView> files, IReadOnlyList<SchemaSymbol> schemas)
    {
        var scopes = new Dictionary<string, NameScope>();
        var fileNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var assigned = new List<(ParsedView, SchemaSymbol, ViewNames)>();
        foreach (var file in files)
        {
            var chosen = SchemaChoice.SchemasFor(file, schemas);
            foreach (var schema in chosen)
            {
                var codeNamespace = file.Namespace is null ? schema.Namespace : chosen.Count == 1 ? file.Namespace : $"{file.Namespace}.{schema.CodeName}";
                var scope = scopes.TryGetValue(codeNamespace, out var known) ? known : scopes[codeNamespace] = new NameScope(Taken(codeNamespace, schemas));
                List<string> views = [.. SchemaChoice.ViewsFor(file, schema).Select(view => scope.Claim(Identifiers.Pascal(view.Name)))];
                var readers = scope.Claim(Identifiers.Pascal(Path.GetFileNameWithoutExtension(file.FileName)) + "Templates");
                var fileName = $"{codeNamespace}.{readers.Substring(0, readers.LastIndexOf("Templates", StringComparison.Ordinal))}.View";
                assigned.Add((file, schema, new ViewNames(codeNamespace, (fileNames.Add(fileName) ? fileName : $"{fileName}{assigned.Count}") + ".g.cs", readers, views)));
            }
        }

        return assigned;
    }

    private static IEnumerable<string> Taken(string codeNamespace, IReadOnlyList<SchemaSymbol> schemas) =>
    [
        "Instance",
        .. schemas.Where(schema => schema.Namespace == codeNamespace).SelectMany(schema =>
            schema.Types.Select(type => type.CodeName).Concat(schema.Types.OfType<EnumerationSymbol>().Select(enumeration => enumeration.BoxName)).Append(schema.CodeName)),
        .. schemas.Select(schema => schema.InternalNamespace).Where(inner => inner.StartsWith(codeNamespace + ".", StringComparison.Ordinal))
            .Select(inner => inner.Substring(codeNamespace.Length + 1).Split('.')[0]),
    ];
}
