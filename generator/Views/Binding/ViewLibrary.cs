using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>Everything that a UUID can name in the files of a project.</summary>
internal sealed class ViewLibrary(IReadOnlyList<ParsedView> files)
{
    public IReadOnlyList<ParsedView> Files => files;

    // IfcDoc repeats a template's UUID on an empty copy, so one with rules goes first.
    public UuidIndex<TemplateSyntax> Templates { get; } = new(files.SelectMany(file => file.AllTemplates).OrderBy(template => template.Rules.Count == 0));

    public UuidIndex<ModelViewSyntax> Views { get; } = new(files.SelectMany(file => file.AllViews));

    public UuidIndex<RootSyntax> Roots { get; } = new(AllRoots(files));

    public UuidIndex<ConceptSyntax> Concepts { get; } = new(AllRoots(files).SelectMany(root => root.Concepts));

    public bool DeclaresUnits(Position position) => files.Any(file => file.DeclaresUnits && file.Path == position.Path);

    /// <summary>A view and all that it includes, each once, base views first.</summary>
    public List<ModelViewSyntax> Closure(ModelViewSyntax view)
    {
        var closure = new List<ModelViewSyntax>();
        var seen = new HashSet<Position> { view.Position };
        var pending = new Stack<ModelViewSyntax>([view]);
        while (pending.Count > 0)
        {
            var current = pending.Peek();
            var included = current.BaseViews.Select(reference => Views.Find(reference.Uuid, reference.Position)).OfType<ModelViewSyntax>().Concat(current.InnerViews);
            if (included.FirstOrDefault(candidate => seen.Add(candidate.Position)) is { } next)
                pending.Push(next);
            else
                closure.Add(pending.Pop());
        }

        return closure;
    }

    private static IEnumerable<RootSyntax> AllRoots(IReadOnlyList<ParsedView> files) => files.SelectMany(file => file.AllViews).SelectMany(view => view.Roots);
}

internal sealed class UuidIndex<T>(IEnumerable<T> items)
    where T : Identified
{
    private readonly ILookup<string, T> _byUuid = items.Where(item => item.Uuid.Length > 0).ToLookup(item => item.Uuid);

    public IEnumerable<T> All => _byUuid.Select(group => group.First());

    /// <summary>Looks in the file of the reference first, then in the others.</summary>
    public T? Find(string uuid, Position reference) => _byUuid[uuid].FirstOrDefault(item => item.Position.Path == reference.Path) ?? _byUuid[uuid].FirstOrDefault();
}
