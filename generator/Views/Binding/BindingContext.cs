using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>What the binders share while they bind one file to one schema.</summary>
internal sealed class BindingContext(ViewLibrary library, SchemaSymbol schema, CancellationToken cancellation)
{
    private readonly Dictionary<string, string> _typeAdvice = [];

    public ViewLibrary Library => library;

    public SchemaSymbol Schema => schema;

    public CancellationToken Cancellation => cancellation;

    public AttributeFinder Attributes { get; } = new(schema);

    /// <summary>A template is bound once for each use, so the same problem comes many times.</summary>
    public HashSet<Problem> Problems { get; } = [];

    /// <summary>How many nodes the file's templates have expanded to so far.</summary>
    public int Nodes { get; set; }

    public void Report(Position position, DiagnosticDescriptor descriptor, string message) => Problems.Add(Problem.At(position, descriptor, message));

    public void ReportUnknownType(Position position, string name, string consequence)
    {
        if (!_typeAdvice.TryGetValue(name, out var advice))
            _typeAdvice[name] = advice = Suggestions.DidYouMean(name, schema.Types.Select(type => type.Name));
        if (schema.IsPartial)
            Report(position, Descriptors.OutsidePartialSchema, $"The partial schema {schema.Name} has no '{Excerpts.Of(name)}'. What depends on such an instance is left unchecked.{advice}");
        else
            Report(position, Descriptors.UnknownViewType, $"{schema.Name} has no entity or type '{Excerpts.Of(name)}', so {consequence}.{advice}");
    }

    public void ReportDangling(Position position, string kind, string uuid, IEnumerable<Identified> candidates, string consequence)
    {
        var known = candidates.ToList();
        var nearest = Suggestions.Nearest(uuid, known.Select(candidate => candidate.Uuid));
        var advice = nearest is null ? "" : $" Did you mean '{Excerpts.Of(nearest)}' ({Excerpts.Of(known.Find(candidate => candidate.Uuid == nearest).Name)})?";
        Report(position, Descriptors.DanglingReference, $"No {kind} has the UUID '{Excerpts.Of(uuid)}', so {consequence}.{advice}");
    }
}
