using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace SchemaGen.Tests.Views;

/// <summary>The corpus's views, each compiled once against the official schema that it names.</summary>
internal static partial class CorpusViews
{
    private static readonly ConcurrentDictionary<string, Lazy<Compiled>> Views = new();

    public static Compiled Compile(string relativePath)
    {
        var file = TestFile.Read(Corpus.File(relativePath));
        var schema = Corpus.Schema(ForIfc2X3().IsMatch(file.Text) ? Corpus.Ifc2X3 : Corpus.Ifc4);
        return Views.GetOrAdd(relativePath, _ => new Lazy<Compiled>(() => schema.With(file))).Value;
    }

    public static Report Check(string view, string model, ValidationOptions? options = null)
    {
        var compiled = Compile(view);
        var views = compiled.Checks.Cast<ModelView>().Where(candidate => !candidate.IsBaseView);
        return Model.Load(compiled.Schema, Corpus.File(model)).Validate(options ?? new ValidationOptions(), [.. views]);
    }

    [GeneratedRegex("<(\\w+:)?ModelView [^>]*applicableSchema=\"IFC2X3\"", RegexOptions.IgnoreCase)]
    private static partial Regex ForIfc2X3();
}
