using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Binds the views and templates of one file to one schema.</summary>
internal static class FileBinder
{
    /// <summary>Binds a file. <paramref name="peers"/> are all the files that are bound to the same schema.</summary>
    public static BoundFile Bind(ParsedView file, IEnumerable<ParsedView> peers, BindingContext context)
    {
        var templates = new TemplateBinder(context);
        var closures = peers.SelectMany(peer => SchemaChoice.ViewsFor(peer, context.Schema)).Select(context.Library.Closure).ToList();
        List<BoundView> views = [.. SchemaChoice.ViewsFor(file, context.Schema).Select(view => new ViewBinder(context, templates, view).Bind(IsIncludedElsewhere(view, closures)))];
        var suited = file.AllTemplates.Where(template => SchemaChoice.Suits(template.Schemas, context.Schema)).ToList();
        var isForOtherSchema = suited.Count == 0 || (file.Views.Count > 0 && !file.AllViews.Any(view => SchemaChoice.Suits(view.Schemas, context.Schema)));
        var readers =
            from template in isForOtherSchema ? file.AllTemplates : suited
            let bound = templates.Bind(template)
            where bound.Variables.Count > 0
            select new BoundReader(template, bound, Entities(template, context.Schema));
        return new BoundFile(file, context.Schema, views, [.. readers]);
    }

    // Of views that include each other, the first still has to run.
    private static bool IsIncludedElsewhere(ModelViewSyntax view, List<List<ModelViewSyntax>> closures)
    {
        var own = closures.FindIndex(closure => ReferenceEquals(closure[closure.Count - 1], view));
        return closures.Where((closure, index) => index != own && closure.Exists(included => ReferenceEquals(included, view)) && (closure.Count > closures[own].Count || index < own)).Any();
    }

    private static List<EntitySymbol> Entities(TemplateSyntax template, SchemaSymbol schema) =>
        [.. (template.Entities.Count > 0 ? template.Entities : template.AndDescendants().SelectMany(sub => sub.Entities)).Select(schema.FindType).OfType<EntitySymbol>().Distinct()];
}
