using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views.Binding;
using SchemaGen.Generator.Views.Emit;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views;

/// <summary>The steps from an mvdXML file to code: syntax, binding with the planning of searches, and emission.</summary>
internal static class ViewCompiler
{
    public static ParsedView Parse(SourceFile file, CancellationToken cancellation) => ViewReader.Read(file, cancellation);

    /// <summary>Compiles a file against each schema that it is for. <paramref name="allViews"/> includes the file itself.</summary>
    public static GeneratedCode Compile(ParsedView view, IReadOnlyList<ParsedView> allViews, IReadOnlyList<SchemaSymbol> schemas, CancellationToken cancellation)
    {
        if (view.IsReference)
            return new(default, default);
        if (view.IsUnreadable)
            return new(default, view.Problems);
        if (!HasValidNamespace(view))
            return new(default, new([Problem.At(view.Start, Descriptors.InvalidMetadata, $"'{Excerpts.Of(view.Namespace!)}' is not a C# namespace.")]));

        var targets = ViewNames.Assign(allViews.Where(file => !file.IsUnreadable && HasValidNamespace(file)), schemas);
        var library = new ViewLibrary(allViews);
        var (files, problems) = (new List<GeneratedFile>(), view.Problems.ToList());
        foreach (var (file, schema, names) in targets.Where(target => target.File.Path == view.Path))
        {
            var context = new BindingContext(library, schema, cancellation);
            var peers = targets.Where(target => target.Schema == schema && !target.File.IsReference).Select(target => target.File);
            files.Add(new ViewEmitter(FileBinder.Bind(file, peers, context), cancellation).Emit(names));

            // What is wrong in another file is reported when that one is compiled.
            problems.AddRange(context.Problems.Append(SchemaChoice.Mismatch(file, schema)).OfType<Problem>().Where(problem => problem.Position.Path == view.Path));
        }

        if (files.Count == 0)
            problems.Add(SchemaChoice.Missing(view, schemas));
        var inOrder = problems.Distinct().OrderBy(problem => (problem.Position.Line, problem.Position.Column)).ThenBy(problem => problem.Message, StringComparer.Ordinal);
        return new(new(files), new(inOrder));
    }

    private static bool HasValidNamespace(ParsedView view) => view.Namespace is null || Identifiers.IsNamespace(view.Namespace);
}
