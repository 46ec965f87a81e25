using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>Tells from syntax whether a type is a select or is defined on top of one, since that decides which symbol it gets.</summary>
internal sealed class SelectDetector(IReadOnlyList<SchemaSyntax> schemas)
{
    private readonly ILookup<string, (SchemaSyntax Schema, DeclarationSyntax Declaration)> _byName =
        schemas.SelectMany(schema => schema.Declarations.Select(declaration => (schema, declaration)))
            .ToLookup(pair => pair.declaration.Name.Text, StringComparer.OrdinalIgnoreCase);

    public bool IsSelect(TypeDeclarationSyntax type, SchemaSyntax schema)
    {
        DeclarationSyntax? current = type;
        for (var depth = 0; depth < TypeBinder.DeepestDefinition && current is TypeDeclarationSyntax { Underlying: NamedTypeSyntax named }; depth++)
        {
            var name = schema.Interfaces.SelectMany(clause => clause.Items).FirstOrDefault(item => item.Alias.Is(named.Name.Text)).Name ?? named.Name;
            var owner = schema;
            (schema, current) = _byName[name.Text].OrderBy(pair => !ReferenceEquals(pair.Schema, owner)).FirstOrDefault();
        }

        return current is EntitySyntax or TypeDeclarationSyntax { Underlying: ListedTypeSyntax { IsSelect: true } };
    }
}
