namespace SchemaGen.Structural;

/// <summary>The coordinate system of an analysis model: its shared placement, or the one that all its items have, or the world.</summary>
internal sealed class ModelSpace
{
    private readonly Placements _placements;
    private readonly Entity? _shared;

    public ModelSpace(Placements placements, Entity? model, List<Entity> items)
    {
        _placements = placements;
        _shared = model?.Instance("SharedPlacement");
        if (_shared is null && items.Count > 0 && items[0].Instance("ObjectPlacement") is { } first && items.TrueForAll(item => item.Instance("ObjectPlacement") == first))
            _shared = first;
        InWorld = _shared is null ? Frame.Identity : placements.InWorld(_shared);
    }

    public Frame? InWorld { get; }

    /// <summary>The system of a product's representation. A product with no placement is taken to share the model's.</summary>
    public Frame? PlacementOf(Entity product)
    {
        var given = product.GetValue("ObjectPlacement");
        if (given.AsEntity() is not { } placement)
            return given.Kind == ValueKind.Unset ? Frame.Identity : null;
        if (placement == _shared)
            return Frame.Identity;
        var frame = _placements.InWorld(placement) is { } inWorld ? InWorld?.ToLocal(inWorld) : null;
        return frame == Frame.Identity ? Frame.Identity : frame;
    }
}
