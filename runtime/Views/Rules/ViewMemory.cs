using System.Collections.Concurrent;
using SchemaGen.CompilerServices;

namespace SchemaGen.Views;

/// <summary>What the metrics remember during one validation, on all of its threads.</summary>
internal sealed class ViewMemory
{
    private ConcurrentDictionary<(Template, string, IReadOnlyList<Entity>), Lazy<Census>>? _censuses;

    public ConcurrentDictionary<(Template, string Variable, IReadOnlyList<Entity> Peers), Lazy<Census>> Censuses => LazyInitializer.EnsureInitialized(ref _censuses, static () => []);

    /// <summary>The patterns that ran out of time, and are not tried again.</summary>
    public ConcurrentDictionary<Pattern, Pattern> AbandonedPatterns { get; } = [];
}

/// <summary>How many instances give a variable each value, and what kept any from being counted.</summary>
internal sealed record Census(Dictionary<Value, int> Owners, string? Obstacle);
