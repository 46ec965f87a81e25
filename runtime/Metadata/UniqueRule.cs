namespace SchemaGen.Metadata;

/// <summary>A UNIQUE rule: no two instances of the entity agree in all of these attributes.</summary>
public sealed class UniqueRule
{
    private readonly EntityType _entity;
    private readonly int[] _places;

    internal UniqueRule(EntityType entity, string label, int[] places)
    {
        _entity = entity;
        _places = places;
        Label = label;
    }

    /// <summary>The entity and the label, as findings give it.</summary>
    public string Name => $"{_entity.Name}.{Label}";

    /// <summary>The label. A rule that has none is called UR1, UR2 and so on by its place.</summary>
    public string Label { get; }

    /// <summary>The attributes that must differ together.</summary>
    public IReadOnlyList<AttributeInfo> Attributes =>
        [.. _places.Chunk(2).Select(place => _entity.Schema.EntityAt(place[0]).DeclaredAttributes[place[1]])];

    /// <inheritdoc/>
    public override string ToString() => Name;
}
