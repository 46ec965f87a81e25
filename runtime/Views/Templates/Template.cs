using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>The paths of a template that lead to its variables, for listing rows. Verdicts come from compiled searches.</summary>
/// <param name="name">The template's name.</param>
/// <param name="root">The step that stands for the instance itself.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Template(string name, Step root)
{
    internal string Name => name;

    internal Step Root => root;
}
