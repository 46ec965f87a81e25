using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>
/// What an instance is, and where. All regular instances of one type in one model share one of these, which saves each
/// of them two fields. An irregular instance has its own, shared by its parts.
/// </summary>
internal sealed class Standing(EntityType type, Model? model, Irregularities? irregularities = null)
{
    public readonly EntityType Type = type;
    public readonly Irregularities? Irregularities = irregularities;

    /// <summary>Changes only for an irregular instance.</summary>
    public Model? Model = model;
}
