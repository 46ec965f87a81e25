using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Emit;

internal sealed record GeneratedFile(string Name, string Code);

/// <summary>What one schema, rule file or view compiles to.</summary>
/// <param name="Files">The C# files. Their names begin with the namespace, so that they are unique in a project.</param>
/// <param name="Problems">The diagnostics.</param>
internal sealed record GeneratedCode(EquatableArray<GeneratedFile> Files, EquatableArray<Problem> Problems);
