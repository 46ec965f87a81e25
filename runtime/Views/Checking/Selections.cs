using System.Collections.Concurrent;
using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>The selection of each root in one validation, made by whichever thread first needs it.</summary>
internal sealed class Selections(ValidationContext context)
{
    private readonly ConcurrentDictionary<ConceptRoot, Lazy<Selection>> _byRoot = [];
    private readonly ViewMemory _memory = new();

    public Selection this[ConceptRoot root] => _byRoot.GetOrAdd(root, static (root, selections) => selections.SelectLater(root), this).Value;

    public ViewRun NewRun() => new(context.Model.Schema, context.Model, _memory) { AnyOf = context.Options.AnyOf };

    private Lazy<Selection> SelectLater(ConceptRoot root) => new(() => new Selection(root, context.Model, NewRun(), context.Options.CancellationToken));
}
