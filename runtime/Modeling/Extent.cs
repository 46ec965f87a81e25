using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>A model's instances of exactly one type.</summary>
internal sealed class Extent(EntityType type, Model model) : InstanceList
{
    public Standing Standing { get; } = new(type, model);

    /// <summary>How many instances a reader has announced.</summary>
    public int Expected { get; set; }
}
