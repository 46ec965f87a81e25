namespace SchemaGen;

/// <summary>What a file had for an attribute that could not be read.</summary>
/// <param name="Text">The value as Part 21 text.</param>
/// <param name="References">The instances that the text names and the model has.</param>
public sealed record UnreadValue(string Text, IReadOnlyList<Entity> References);
