namespace SchemaGen;

/// <summary>Choices for loading one model.</summary>
public sealed record LoadOptions
{
    /// <summary>The most threads to use. The model and its findings do not depend on it.</summary>
    public int MaxThreads { get; init; } = Environment.ProcessorCount;

    /// <summary>The most bytes that a zipped model may unpack to.</summary>
    public long MaxUnpackedBytes { get; init; } = 4L << 30;

    /// <summary>Told what share of the work is done, from 0 to 1, by one thread at a time.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the loading with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
