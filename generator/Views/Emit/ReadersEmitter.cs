using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Binding;

namespace SchemaGen.Generator.Views.Emit;

/// <summary>Writes the public class that has a reader and a typed row for each template of a file.</summary>
internal sealed class ReadersEmitter(BoundFile file, ViewCode code, CodeWriter writer)
{
    private const string Runtime = PublicTypes.Runtime;

    private readonly PublicTypes _types = new($"global::{file.Schema.Namespace}.");

    public void Emit(string className)
    {
        if (file.Readers.Count == 0)
            return;
        writer.Gap();
        writer.Summary($"Typed readers for the templates of {CSharp.Xml(file.File.FileName)}.");
        using var block = writer.Block($"public static partial class {className}");
        var names = new NameScope([className, .. ApiNames.ObjectMembers]);
        foreach (var (reader, name) in file.Readers.Select(reader => (reader, names.Claim(Identifiers.Pascal(reader.Syntax.Name)))).ToList())
        {
            var row = names.Claim(name.TrimEnd('_') + "Row");
            Reader(reader, name, row);
            Row(reader, name, row);
        }
    }

    /// <summary>The type that all of a variable's values have; null where there is none, or an attribute may hold a list in their place.</summary>
    private static TypeSymbol? TypeOf(string variable, BoundTemplate template)
    {
        var sites = template.SitesOf(variable);
        var types = sites.SelectMany(site => site.Types).Distinct().ToList();
        return sites.Count == 0 || sites.Exists(site => site.Types.Count == 0) ? null
            : types is [SelectSymbol select] && AttributeFinder.IsMany(select) ? (AttributeFinder.IsAlwaysEntity(select) ? CommonEntity(select.Alternatives.Select(AttributeFinder.MemberType)) : null)
            : types.Select(type => type.ToString()).Distinct().Count() == 1 ? types[0]
            : CommonEntity(types);
    }

    private static EntitySymbol? CommonEntity(IEnumerable<TypeSymbol> types) =>
        (types.First() as EntitySymbol)?.Lineage.LastOrDefault(wider => types.All(type => type is EntitySymbol entity && entity.IsSubtypeOf(wider)));

    private void Reader(BoundReader reader, string name, string row)
    {
        var position = reader.Syntax.Position;
        writer.Gap();
        writer.Summary($"Reads the template \"{CSharp.Xml(reader.Syntax.Name)}\" ({CSharp.Xml(position.FileName)}, line {position.Line}).");
        writer.Line($"public static {Runtime}.TemplateReader<{row}> {name} => new(");
        using var arguments = writer.Indent();
        writer.Line($"{code.Schema}, {PublicTypes.CompilerServices}.{TemplateEmitter.Emit(reader.Template, code)},");
        writer.Line($"new int[] {{ {string.Join(", ", reader.Entities.Select(entity => $"{PublicTypes.CompilerServices}.{code.Type(entity)}"))} }},");
        writer.Line($"new[] {{ {string.Join(", ", reader.Template.Variables.Select(CSharp.Literal))} }}, static row => new(row));");
    }

    private void Row(BoundReader reader, string name, string row)
    {
        writer.Gap();
        writer.Summary($"One row of <see cref=\"{name}\"/>. A variable is null, or an unset value, where its path ends early.");
        using var block = writer.Block($"public sealed class {row} : {Runtime}.TemplateRow");
        writer.Line($"internal {row}({Runtime}.TemplateRow row) : base(row) {{ }}");
        var names = new NameScope([row, "Instance", "ValueOf", .. ApiNames.ObjectMembers]);
        foreach (var (variable, index) in reader.Template.Variables.Select((variable, index) => (variable, index)))
        {
            var paths = reader.Template.SitesOf(variable).Select(site => site.Attribute?.Declaration?.ToString() ?? site.Attribute?.Name).OfType<string>().Distinct().Take(3).ToList();
            var property = names.Claim(Identifiers.Pascal(variable));
            writer.Gap();
            writer.Summary($"The RuleID {CSharp.Xml(variable)}{(paths.Count == 0 ? "" : $", from {CSharp.Xml(string.Join(" or ", paths))}")}.");
            writer.Line(TypeOf(variable, reader.Template) is { } type
                ? $"public {_types.NameOf(type)}? {property} => {_types.FromValue(type, $"ValueOf({index})")};"
                : $"public {Runtime}.Value {property} => ValueOf({index});");
        }
    }
}
