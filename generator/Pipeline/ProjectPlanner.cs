using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Syntax;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Pipeline;

/// <summary>Sorts a project's EXPRESS into schemas and rule files, and finds what each interfaces and where its code goes.</summary>
internal sealed class ProjectPlanner
{
    private const string DefaultNamespace = "SchemaGen.Schemas";

    private readonly List<SchemaReference> _all;
    private readonly IReadOnlyList<ViewMentions> _views;
    private readonly List<Problem> _problems = [];
    private readonly HashSet<string> _takenNames = new(StringComparer.OrdinalIgnoreCase);

    private ProjectPlanner(IReadOnlyList<ParsedSchemaFile> files, IReadOnlyList<ViewMentions> views)
    {
        // A schema of the project's own goes before one of the same name that a package brings.
        _all = [.. files.OrderBy(file => file.Source.IsReference).SelectMany(file => file.Schemas.Select((_, index) => new SchemaReference(file, index)))];
        _views = views;
    }

    public static ProjectPlan Plan(IReadOnlyList<ParsedSchemaFile> files, IReadOnlyList<ViewMentions> views) => new ProjectPlanner(files, views).Plan();

    private static bool IsRuleFile(SchemaReference schema) => schema.Syntax is { DeclaresTypes: false, DeclaresRules: true, Interfaces.Count: > 0 };

    /// <summary>A schema of functions and constants only is compiled into those that use it.</summary>
    private bool IsLibrary(SchemaReference schema) =>
        schema.Syntax is { DeclaresTypes: false, DeclaresRules: false, Declarations.Count: > 0 }
        && _all.Exists(other => other.Syntax.Interfaces.Any(clause => clause.Schema.Is(schema.Syntax.Name.Text)));

    private ProjectPlan Plan()
    {
        var schemas = _all.Where(schema => !IsRuleFile(schema) && !IsLibrary(schema)).Select(PlanSchema).OfType<SchemaUnit>().ToList();
        var ruleFiles = _all.Where(schema => IsRuleFile(schema) && !schema.File.Source.IsReference).Select(file => PlanRuleFile(file, schemas)).OfType<SchemaUnit>().ToList();
        return new ProjectPlan(new(schemas), new(ruleFiles), new(_problems.Distinct()));
    }

    private SchemaUnit? PlanSchema(SchemaReference schema)
    {
        var (interfaced, missing) = Follow(schema, _ => true);
        missing.ForEach(ReportMissing);
        var source = schema.File.Source;
        var name = ApiNames.OfSchema(schema.Syntax.Name.Text);
        var sharesFile = _all.Exists(other => other.File == schema.File && other.Index != schema.Index && !IsRuleFile(other) && !IsLibrary(other));
        var codeNamespace = source.Namespace is null ? $"{DefaultNamespace}.{name}" : sharesFile ? $"{source.Namespace}.{name}" : source.Namespace;
        return missing.Count == 0 && Claim(schema, codeNamespace, codeNamespace) ? new SchemaUnit(schema, new(interfaced), codeNamespace, RootsOf(source)) : null;
    }

    private SchemaUnit? PlanRuleFile(SchemaReference file, List<SchemaUnit> schemas)
    {
        var (libraries, others) = Follow(file, IsLibrary);
        var wanted = file.File.Source.Schema is { } given ? [new NameSyntax(given, file.Syntax.Name.Position)] : others;
        var targets = wanted.Select(name => schemas.Find(unit => name.Is(unit.Schema.File.Source.FileName)) ?? schemas.Find(unit => name.Is(unit.Schema.Syntax.Name.Text))).ToList();

        // Of several schemas that it names, the one that holds the others is the one that models are read in.
        var target = targets.Find(unit => unit is not null && targets.TrueForAll(other => other == unit || unit.Interfaced.Contains(other?.Schema)));
        if (target is null)
        {
            if (targets.FindIndex(unit => unit is null) is >= 0 and var index)
                ReportMissing(wanted[index]);
            else
                _problems.Add(Problem.At(file.Syntax.Name.Position, Descriptors.UnknownSchema, "A rule file binds to one schema. Say which with the Schema metadata."));
            return null;
        }

        var codeNamespace = file.File.Source.Namespace is { } own && file.File != target.Schema.File ? own : target.Namespace;
        return Claim(file, codeNamespace, $"{codeNamespace}.{ApiNames.OfSchema(file.Syntax.Name.Text)}") ? new SchemaUnit(file, new(libraries), codeNamespace, Target: target) : null;
    }

    private (List<SchemaReference> Found, List<NameSyntax> Others) Follow(SchemaReference start, Func<SchemaReference, bool> isWanted)
    {
        var (found, others) = (new List<SchemaReference> { start }, new List<NameSyntax>());
        for (var index = 0; index < found.Count; index++)
        {
            var user = found[index];
            foreach (var name in user.Syntax.Interfaces.Select(clause => clause.Schema))
            {
                var schema = _all.Where(other => name.Is(other.Syntax.Name.Text) && other != user).OrderBy(other => other.File != user.File).FirstOrDefault();
                if (schema is null || !isWanted(schema))
                    others.Add(name);
                else if (!found.Contains(schema))
                    found.Add(schema);
            }
        }

        return (found.GetRange(1, found.Count - 1), others);
    }

    private void ReportMissing(NameSyntax name)
    {
        var known = _all.Where(schema => !IsRuleFile(schema)).Select(schema => schema.Syntax.Name.Text).ToList();

        // A schema that is there and could not be planned has an error of its own.
        if (!known.Exists(name.Is))
            _problems.Add(Problem.At(name.Position, Descriptors.UnknownSchema, $"There is no schema '{name.Text}'.{Suggestions.DidYouMean(name.Text, known)} Add its file, or bind a rule file to another with the Schema metadata."));
    }

    private bool Claim(SchemaReference schema, string codeNamespace, string name)
    {
        var problem = !Identifiers.IsNamespace(codeNamespace) ? $"'{codeNamespace}' is not a C# namespace."
            : !_takenNames.Add(name) ? $"Another schema is already generated as {name}. Give one of them a Namespace of its own."
            : null;
        if (problem is not null)
            _problems.Add(Problem.At(schema.Syntax.Name.Position, Descriptors.InvalidMetadata, problem));
        return problem is null;
    }

    private EquatableArray<Root>? RootsOf(SourceFile source) => source.Roots is null ? null : new(
        source.Roots.Split([',', ';'], StringSplitOptions.RemoveEmptyEntries).Select(root => root.Trim()).Where(root => root.Length > 0).SelectMany(root =>
            _views.FirstOrDefault(view => view.FileName.Equals(new SourceFile(root, "").FileName, StringComparison.OrdinalIgnoreCase)) is { } view
                ? view.Names.Select(name => new Root(name, IsFromView: true))
                : [new Root(root, IsFromView: false)]));
}
