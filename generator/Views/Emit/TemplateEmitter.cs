using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Views.Binding;
using SchemaGen.Generator.Views.Planning;

namespace SchemaGen.Generator.Views.Emit;

/// <summary>Writes the paths of a template that lead to a variable, from which the runtime lists rows.</summary>
internal sealed class TemplateEmitter(ViewCode code, HashSet<PathNode> needed, CodeWriter writer)
{
    public static string Emit(BoundTemplate template, ViewCode code) => code.Once(template, () => code.Templates.Add(Identifiers.Pascal(template.Name), null, writer =>
    {
        HashSet<PathNode> needed = [.. template.Variables.SelectMany(template.SitesOf).SelectMany(site => site.AndAncestors())];
        writer.Line($"private static Template? _{MemberPool.Name}_;");
        writer.Line($"public static Template {MemberPool.Name} => _{MemberPool.Name}_ ??= new({CSharp.Literal(template.Name)},");
        using var steps = writer.Indent();
        new TemplateEmitter(code, needed, writer).Step(template.Root, ");");
    }));

    /// <summary>The steps beneath a node, without those that only pass their value on.</summary>
    private IEnumerable<PathNode> Next(PathNode node) => node.Children.Where(needed.Contains).SelectMany(child =>
        child is EntityNode { Test: null, Excluded.Count: 0, IsGuarded: false, Variable: null } && node.Children.Count(needed.Contains) == 1 ? Next(child) : [child]);

    private void Step(PathNode node, string ending)
    {
        var call = node switch
        {
            AttributeNode attribute => $"Read({CSharp.Literal(attribute.Name)}",
            EntityNode { Excluded.Count: 0, IsGuarded: false } entity => $"As({code.Type(entity.Test)}",
            _ => $"Where(static (run, value) => {code.Step(node, "value")}",
        };
        var next = Next(node).ToList();
        writer.Line($"Step.{call}, {CSharp.Literal(node.Variable)}{(next.Count == 0 ? ")" + ending : ",")}");
        using var beneath = writer.Indent();
        for (var index = 0; index < next.Count; index++)
            Step(next[index], index + 1 == next.Count ? ")" + ending : ",");
    }
}
