using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Syntax;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Pipeline;

/// <summary>One schema of a file, by its place there.</summary>
internal sealed record SchemaReference(ParsedSchemaFile File, int Index)
{
    public SchemaSyntax Syntax => File.Schemas[Index];
}

/// <summary>All that decides how one schema or rule file compiles, and nothing else, so that an edit elsewhere leaves it equal.</summary>
/// <param name="Schema">The schema or rule file.</param>
/// <param name="Interfaced">The schemas that are compiled into it.</param>
/// <param name="Namespace">Where its code goes.</param>
/// <param name="Roots">What to cut it down to; null for all of it.</param>
/// <param name="Target">For a rule file: the schema that it is bound to.</param>
internal sealed record SchemaUnit(
    SchemaReference Schema, EquatableArray<SchemaReference> Interfaced, string Namespace, EquatableArray<Root>? Roots = null, SchemaUnit? Target = null);

/// <summary>What there is to compile in a project, and what stands in the way of the rest.</summary>
internal sealed record ProjectPlan(EquatableArray<SchemaUnit> Schemas, EquatableArray<SchemaUnit> RuleFiles, EquatableArray<Problem> Problems);

/// <summary>A view file's name and the entities that it mentions, for <c>Roots</c>.</summary>
internal sealed record ViewMentions(string FileName, EquatableArray<string> Names);
