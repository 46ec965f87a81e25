using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>One declaration, its still empty symbol, and the scope that its text is read in.</summary>
internal sealed record Declared<TSymbol, TSyntax>(TSymbol Symbol, TSyntax Syntax, SchemaScope Scope);

/// <summary>The first step of binding: a scope for each schema in reach, and an empty symbol for each declaration.</summary>
internal sealed class Declarations
{
    private readonly BindingContext _context;
    private readonly SchemaSyntax _root;
    private readonly SelectDetector _selects;

    public Declarations(BindingContext context, SchemaSyntax root, IReadOnlyList<SchemaSyntax> others)
    {
        _context = context;
        _root = root;
        _selects = new SelectDetector([root, .. others]);
        var scopes = new[] { root }.Concat(others).Select(schema => (Syntax: schema, Scope: Declare(schema))).ToList();
        var target = context.Target is null ? null : SchemaScope.Of(context.Target);
        context.Scopes.AddRange(scopes.Select(pair => pair.Scope));
        foreach (var (syntax, scope) in scopes)
        {
            foreach (var clause in syntax.Interfaces)
            {
                var from = context.Scopes.Find(other => other != scope && clause.Schema.Is(other.Name));
                if (from is null && target is not null)
                    context.ReboundSchemaNames.Add(clause.Schema.Text);
                if ((from ?? target) is { } found)
                    scope.Interfaces.Add((clause, found));
            }
        }

        if (target is not null)
        {
            context.Scopes.Add(target);
            context.Types.AddRange(context.Target!.Types);
        }

        ReportUnknownItems();
    }

    public List<Declared<EntitySymbol, EntitySyntax>> Entities { get; } = [];

    public List<Declared<NamedTypeSymbol, TypeDeclarationSyntax>> Types { get; } = [];

    public List<Declared<AlgorithmSymbol, AlgorithmSyntax>> Algorithms { get; } = [];

    public List<(SubtypeConstraintSyntax Syntax, SchemaScope Scope)> SubtypeConstraints { get; } = [];

    public static AlgorithmSymbol SymbolFor(AlgorithmSyntax syntax) => new(syntax.Name.Text, (AlgorithmKind)syntax.Form, syntax.Name.Position, syntax.Text);

    private void ReportUnknownItems()
    {
        foreach (var (clause, from) in _context.Scopes[0].Interfaces)
        {
            // A rule file may name what a partial schema leaves out. The rules that use it are then unchecked.
            foreach (var (name, _) in clause.Items.Where(item => from.Find(item.Name.Text) is null && _context.Target?.IsPartial != true))
                _context.Report(name.Position, Descriptors.UnknownName, $"{from.Name} has no '{name.Text}'.{Suggestions.DidYouMean(name.Text, from.Visible.Keys)}");
        }
    }

    private SchemaScope Declare(SchemaSyntax schema)
    {
        var scope = new SchemaScope(schema.Name.Text);
        var declarations = schema.Declarations.Concat(schema.Declarations.SelectMany(NestedTypes)).ToList();
        foreach (var declaration in declarations)
        {
            if (declaration is SubtypeConstraintSyntax constraint)
                SubtypeConstraints.Add((constraint, scope));
            else if (_context.Target is not null && declaration is EntitySyntax or TypeDeclarationSyntax)
                _context.Report(declaration.Name.Position, Descriptors.InvalidDeclaration, "A rule file cannot declare entities or types.");
            else if (!scope.Own.ContainsKey(declaration.Name.Text))
                scope.Own[declaration.Name.Text] = Declare(declaration, schema, scope);
            else
                _context.Report(declaration.Name.Position, Descriptors.DuplicateName, $"'{declaration.Name.Text}' is already declared in {scope.Name}.");
        }

        return scope;
    }

    // A class cannot be local to a function, so such a type is declared beside the others.
    private static IEnumerable<DeclarationSyntax> NestedTypes(DeclarationSyntax declaration) =>
        (declaration as AlgorithmSyntax)?.Declarations.SelectMany(nested => nested is AlgorithmSyntax ? NestedTypes(nested) : [nested]) ?? [];

    private object Declare(DeclarationSyntax declaration, SchemaSyntax schema, SchemaScope scope)
    {
        // An item that the schema being compiled renames goes by its new name, in files too.
        var name = _root.Interfaces.Where(clause => clause.Schema.Is(scope.Name)).SelectMany(clause => clause.Items)
            .FirstOrDefault(item => item.Name.Is(declaration.Name.Text) && !item.Alias.Is(item.Name.Text)).Alias?.Text ?? declaration.Name.Text;
        var position = declaration.Name.Position;
        switch (declaration)
        {
            case EntitySyntax entity:
                return Add(Entities, new EntitySymbol(name, scope.Name, position) { IsAbstract = entity.IsAbstract }, entity, scope);
            case TypeDeclarationSyntax type:
                return Add(Types, type.Underlying switch
                {
                    ListedTypeSyntax { IsSelect: false } => new EnumerationSymbol(name, scope.Name, position),
                    _ when _selects.IsSelect(type, schema) => new SelectSymbol(name, scope.Name, position),
                    _ => new DefinedTypeSymbol(name, scope.Name, position),
                }, type, scope);
            case AlgorithmSyntax algorithm:
                return Add(Algorithms, SymbolFor(algorithm), algorithm, scope);
            default:
                return declaration;
        }
    }

    private TSymbol Add<TSymbol, TSyntax>(List<Declared<TSymbol, TSyntax>> list, TSymbol symbol, TSyntax syntax, SchemaScope scope)
    {
        list.Add(new(symbol, syntax, scope));
        if (symbol is NamedTypeSymbol type)
            _context.Types.Add(type);
        return symbol;
    }
}
