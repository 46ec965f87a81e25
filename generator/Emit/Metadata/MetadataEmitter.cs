using SchemaGen.Generator.Emit.Api;
using SchemaGen.Generator.Emit.Rules;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit.Metadata;

/// <summary>
/// Writes what the runtime is told about a schema. Each type has a method of its own in one class, so that a program
/// compiles and loads only those that its model uses.
/// </summary>
internal sealed class MetadataEmitter(RuleNames names, CodeWriter writer)
{
    private const int NamesPerLine = 6;

    private readonly SchemaSymbol _schema = names.Schema;

    public void EmitSchema(CancellationToken cancellation)
    {
        EmitDefinition();
        writer.Gap();
        using (writer.Block("private static void Describe(int id, TypeBuilder type)"))
        using (writer.Block("switch (id)"))
        {
            foreach (var type in _schema.Types)
                writer.Line($"case {names.Id(type)}: {names.Helper(type, "Describe")}(type); break;");
            writer.Line("default: break;");
        }

        EmitGlobalRules(_schema.Algorithms);
        foreach (var type in _schema.Types)
        {
            cancellation.ThrowIfCancellationRequested();
            writer.Gap();
            using (writer.Block($"private static void {names.Helper(type, "Describe")}(TypeBuilder type)"))
                new TypeDescriptionEmitter(names, writer).Emit(type);
        }

        EmitStandIns();
    }

    public void EmitGlobalRules(IEnumerable<AlgorithmSymbol> algorithms)
    {
        writer.Gap();
        using (writer.Block("internal static void DescribeRules(RuleSetBuilder rules)"))
        {
            foreach (var rule in algorithms.Where(algorithm => algorithm.Kind == AlgorithmKind.Rule))
            {
                writer.Line($"rules.Rule({CSharp.Literal(rule.Name)}, Rules.{names.Algorithm(rule)});");
                foreach (var clause in rule.WhereRules)
                    writer.Line($"rules.Where({CSharp.Literal(clause.Label)}, {TypeDescriptionEmitter.Wording(clause, withReads: true)});");
            }
        }
    }

    private void EmitDefinition()
    {
        using (writer.Block($"internal static {PublicTypes.CompilerServices}.SchemaDefinition Define() => new()", "};"))
        {
            writer.Line($"Name = {CSharp.Literal(_schema.Name)},");
            writer.Line("TypeNames = @\"");
            using (writer.Indent())
            {
                foreach (var line in _schema.Types.GroupBy(type => type.Id / NamesPerLine, type => type.Name))
                    writer.Line(string.Join(" ", line));
                writer.Line("\",");
            }

            writer.Line($"EntityCount = {_schema.Entities.Count()},");
            writer.Line($"SelectCount = {_schema.Types.Count(type => type is SelectSymbol)},");
            writer.Line($"EnumerationCount = {_schema.Types.Count(type => type is EnumerationSymbol)},");
            writer.Line($"IsPartial = {CSharp.Literal(_schema.IsPartial)},");
            writer.Line("DescribeType = Describe,");
            writer.Line("DescribeRules = DescribeRules,");
            writer.Line("CreateUnknownInstance = static () => new UnknownInstance(),");
        }
    }

    // A file may hold instances of abstract and of unknown entities, and references to them must still resolve.
    private void EmitStandIns()
    {
        writer.Gap();
        foreach (var entity in _schema.Entities.Where(entity => entity.IsAbstract))
        {
            var name = names.Helper(entity, "Plain");
            var constructor = EntitiesEmitter.HasRequiredProperties(entity) ? $"[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers] public {name}() {{ }} " : "";
            writer.Line($"private sealed class {name} : {names.Class(entity)} {{ {constructor}}}");
        }

        var selects = _schema.Types.OfType<SelectSymbol>().Where(select => select.IsOpen || select.Members.Any(member => member is EntitySymbol));
        writer.Gap();
        using (writer.Block($"private sealed class UnknownInstance : {string.Join(", ", selects.Select(names.Class).Prepend("Entity"))}"))
            writer.Line($"protected override {PublicTypes.Runtime}.Metadata.EntityType ClassType => EntityType;");
    }
}
