using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Parsing;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Pipeline;

/// <summary>The steps from a planned unit to code.</summary>
internal static class SchemaCompiler
{
    /// <summary>Parses and binds the schemas of some files, for tools that want no code.</summary>
    public static (IReadOnlyList<SchemaSymbol> Schemas, IReadOnlyList<Problem> Problems) Bind(IEnumerable<SourceFile> files, CancellationToken cancellation = default)
    {
        var parsed = files.Select(file => SchemaFileParser.Parse(file, cancellation)).ToList();
        var plan = ProjectPlanner.Plan(parsed, []);
        var bound = plan.Schemas.Select(unit => Bind(unit, cancellation)).ToList();
        return ([.. bound.Select(schema => schema.Symbol)], [.. parsed.SelectMany(file => file.Problems), .. plan.Problems, .. bound.SelectMany(schema => schema.Problems)]);
    }

    public static BoundSchema Bind(SchemaUnit unit, CancellationToken cancellation)
    {
        var context = new BindingContext(cancellation) { HasSyntaxErrors = HasSyntaxErrors(unit) };
        var schema = SchemaBinder.BindSchema(context, unit.Schema.Syntax, [.. unit.Interfaced.Select(other => other.Syntax)], unit.Roots);
        ApiNames.Assign(schema, unit.Namespace);
        return new BoundSchema(unit, schema, OwnProblems(context, unit));
    }

    public static GeneratedCode Emit(BoundSchema schema, CancellationToken cancellation) =>
        schema.IsReference ? new(default, default) : new(new(SchemaEmitter.Emit(schema.Symbol, cancellation)), new(schema.Problems));

    public static GeneratedCode CompileRuleFile(SchemaUnit unit, SchemaSymbol target, CancellationToken cancellation)
    {
        var syntax = unit.Schema.Syntax;
        var context = new BindingContext(cancellation) { Target = target, HasSyntaxErrors = HasSyntaxErrors(unit) };
        var algorithms = SchemaBinder.BindRuleFile(context, syntax, [.. unit.Interfaced.Select(other => other.Syntax)]);
        var name = new NameScope([target.CodeName, .. target.Types.Select(type => type.CodeName)]).Claim(ApiNames.OfSchema(syntax.Name.Text));
        var file = new RuleFileSymbol(syntax.Name.Text, syntax.Name.Position, unit.Namespace, name, target, algorithms);
        return new(new(SchemaEmitter.Emit(file, cancellation)), new(OwnProblems(context, unit)));
    }

    private static bool HasSyntaxErrors(SchemaUnit unit) => unit.Interfaced.Append(unit.Schema).Any(schema => schema.File.Problems.Count > 0);

    // An interfaced schema with types is compiled on its own too, and reports its mistakes there.
    private static List<Problem> OwnProblems(BindingContext context, SchemaUnit unit) =>
    [
        .. context.Problems.Distinct()
            .Where(problem => !unit.Interfaced.Any(other => other.Syntax.DeclaresTypes && Holds(other, problem.Position) && !Holds(unit.Schema, problem.Position)))
            .OrderBy(problem => problem.Position.Line).ThenBy(problem => problem.Position.Column),
    ];

    private static bool Holds(SchemaReference schema, Position position) =>
        position.Path == schema.File.Source.Path && position.Line >= schema.Syntax.Name.Position.Line
        && (schema.Index + 1 == schema.File.Schemas.Count || position.Line <= schema.File.Schemas[schema.Index + 1].Name.Position.Line);
}
