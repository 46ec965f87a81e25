using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Binding;
using SchemaGen.Generator.Views.Planning;

namespace SchemaGen.Generator.Views.Emit;

/// <summary>The file-local classes behind the views of one file, as the emitters fill them.</summary>
internal sealed class ViewCode(SchemaSymbol schema)
{
    private readonly MemberPool _types = new("Types");
    private readonly MemberPool _attributes = new("Attributes");
    private readonly MemberPool _levels = new("Levels");
    private readonly Dictionary<object, string> _references = [];

    public string Schema { get; } = $"global::{schema.Namespace}.{schema.CodeName}.Schema";

    public MemberPool Roots { get; } = new("Roots");

    public MemberPool Concepts { get; } = new("Concepts");

    public MemberPool Searches { get; } = new("Searches");

    public MemberPool Guards { get; } = new("Guards");

    public MemberPool Templates { get; } = new("Templates");

    public string Type(NamedTypeSymbol? type) =>
        type is null ? "-1" : Once(type, () => _types.Add(Identifiers.Pascal(type.Name), $"public const int {MemberPool.Name} = {type.Id};"));

    public string Attribute(AttributeSymbol attribute) => Once(attribute, () => _attributes.Add(
        $"{Identifiers.Pascal(attribute.Owner.Name)}_{Identifiers.Pascal(attribute.Name)}",
        $"public static readonly Metadata.AttributeInfo {MemberPool.Name} = {Schema}.EntityAt({Type(attribute.Owner)}).DeclaredAttributes[{attribute.Index}];"));

    public string Levels(IReadOnlyList<BoundRequirement> requirements) => _levels.Add(requirements[0].Level.ToString(), null, writer =>
    {
        using var list = writer.Block($"public static readonly ViewRequirement[] {MemberPool.Name} =", "};");
        foreach (var (exchange, level, direction) in requirements)
            writer.Line($"new({CSharp.Literal(exchange)}, RequirementLevel.{level}, ExchangeDirection.{direction}),");
    });

    /// <summary>The name of what was written for a symbol, a node or a template, which is written only the first time.</summary>
    public string Once(object key, Func<string> write) => _references.TryGetValue(key, out var name) ? name : _references[key] = write();

    /// <summary>An expression for a node's value, from one for its parent's, up to its constraints or with all of its guards.</summary>
    public string Step(PathNode node, string parent, bool withConstraints = true, bool withCardinalities = true)
    {
        switch (node)
        {
            case AttributeNode attribute:
                return $"run.Read({parent}, {(attribute.Declaration is { } declaration ? Attribute(declaration) : CSharp.Literal(attribute.Name))})";
            case GapNode gap:
                return gap.Kind == GapKind.Blocking ? $"run.Block({parent}, {CSharp.Literal(gap.Obstacle)})"
                    : gap.Kind == GapKind.OutsideEntity ? $"run.AsOutside({parent})"
                    : $"run.ReadOutside({parent})";
        }

        var entity = (EntityNode)node;
        var value = entity.Test is null ? parent : $"run.As({parent}, {Type(entity.Test)})";
        value = entity.Excluded.Count == 0 ? value : $"{Once(entity.Excluded, () => Exclusion(entity.Excluded))}(run, {value})";
        value = withConstraints ? Guarded(entity.Constraints, value) : value;
        return withCardinalities ? Guarded(entity.Cardinalities, value) : value;
    }

    public void WriteTo(CodeWriter writer)
    {
        foreach (var pool in new[] { Roots, Concepts, Searches, Guards, Templates, _levels, _attributes, _types })
            pool.WriteTo(writer);
    }

    private string Exclusion(IReadOnlyList<NamedTypeSymbol> types) => Guards.Add("Unless" + Identifiers.Pascal(types[0].Name), "Sub-templates take these over.", writer =>
    {
        using var body = writer.Block($"public static Value {MemberPool.Name}(ViewRun run, Value value)");
        foreach (var type in types)
            writer.Line($"value = run.Unless(value, {Type(type)});");
        writer.Line("return value;");
    });

    private string Guarded(List<Search> guards, string value) => guards.Count == 0 ? value : $"{Once(guards, () => Guard(guards))}(run, {value})";

    private string Guard(List<Search> guards) => Guards.Add("Admit", string.Join(" and ", guards.Select(guard => guard.Text)), writer =>
    {
        var tests = guards.Select(guard =>
        {
            var terms = Guards.Add("Terms", $"private static readonly Term[] {MemberPool.Name} = {{ {string.Concat(guard.Terms.Select(term => $"{TermCode.Of(term, this)}, "))}}};");
            return $"{SearchEmitter.Emit(guard, this)}(run, value, {terms})";
        });
        writer.Line($"public static Value {MemberPool.Name}(ViewRun run, Value value) =>");
        using var body = writer.Indent();
        writer.Line($"run.Keep(value, run.Doubts, value.HasValue && {string.Join(" && ", tests)});");
    });
}
