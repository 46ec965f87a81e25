using System.Runtime.InteropServices;
using SchemaGen.CompilerServices;
using SchemaGen.Validation;

namespace SchemaGen.Views;

/// <summary>The instances of one model to which a root applies, or might apply.</summary>
internal sealed class Selection
{
    private readonly Dictionary<Entity, string> _doubts = [];
    private HashSet<Entity>? _members;
    private IReadOnlyList<long>? _ids;

    public Selection(ConceptRoot root, Model model, ViewRun run, CancellationToken cancellation)
    {
        var candidates = model.Gather(root.Covers);
        foreach (var instance in candidates)
        {
            cancellation.ThrowIfCancellationRequested();
            var verdict = root.Type is null ? Truth.Unchecked : root.Applicability is null ? Truth.True : run.Judge(root.Applicability.Value, instance, candidates);
            if (verdict.IsFalse)
                continue;
            Instances.Add(instance);
            if (!verdict.IsTrue)
                _doubts[instance] = root.Type is null ? Obstacles.UnknownInstance : run.Obstacle;
        }
    }

    public List<Entity> Instances { get; } = [];

    /// <summary>How many of the instances might not be applicable after all.</summary>
    public int Doubtful => _doubts.Count;

    public bool Contains(Entity instance) => (_members ??= [.. Instances]).Contains(instance);

    /// <summary>The numbers of the instances that had an outcome. Most concepts fare alike on all, and share one list.</summary>
    public IReadOnlyList<long> IdsWith(Outcome[] outcomes, Outcome wanted)
    {
        var ids = _ids ??= Instances.ConvertAll(instance => instance.InstanceId).AsReadOnly();
        var count = MemoryMarshal.AsBytes(outcomes.AsSpan()).Count((byte)wanted);
        if (count == ids.Count)
            return ids;
        var some = new long[count];
        for (var (index, next) = (0, 0); next < count; index++)
        {
            if (outcomes[index] == wanted)
                some[next++] = ids[index];
        }

        return some;
    }

    /// <summary>Why it is not known whether the root applies; null where it does.</summary>
    public string? DoubtAbout(Entity instance) => _doubts.Count == 0 ? null : _doubts.GetValueOrDefault(instance);
}
