namespace SchemaGen;

/// <summary>Choices for saving one model.</summary>
public sealed record SaveOptions
{
    /// <summary>The format. Without one, a path's extension decides, and a stream gets Part 21.</summary>
    public ModelFormat? Format { get; init; }

    /// <summary>The most threads to use. The bytes written do not depend on it.</summary>
    public int MaxThreads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told what share of the instances is written, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the saving with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
