using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Views;

/// <summary>Selects the instances to which some concepts apply.</summary>
internal sealed class ConceptRoot(string name, string entityName, NamedType? type)
{
    public string Name => name;

    public string EntityName => entityName;

    /// <summary>Null where the schema lacks the entity.</summary>
    public NamedType? Type => type;

    public Lazy<RuleTree>? Applicability { get; init; }

    public int Fewest { get; init; }

    public int? Most { get; init; }

    public bool Covers(EntityType entity) =>
        type is null ? entity.IsUnknown && entity.Name.Equals(entityName, StringComparison.OrdinalIgnoreCase) : entity.Is(type);
}
