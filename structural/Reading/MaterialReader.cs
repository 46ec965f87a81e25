using SchemaGen.Metadata;

namespace SchemaGen.Structural;

/// <summary>Gives members their material, section and thickness.</summary>
internal sealed class MaterialReader(Model model, Units units, Relations relations)
{
    private readonly Dictionary<Entity, Material> _materials = [];
    private readonly Dictionary<Entity, Section> _sections = [];

    private ILookup<Entity?, Entity> MaterialProperties => field ??= model.All("IfcMaterialProperties").ToLookup(set => set.Instance("Material"));

    private ILookup<Entity?, Entity> ProfileProperties => field ??= model.All("IfcProfileProperties").ToLookup(set => set.Instance("ProfileDefinition"));

    public void Fill(Member member)
    {
        // AxisVM and SteelVis give the material to the building element alone.
        var given = relations.Materials.FirstTo(member.Source)?.From
            ?? (relations.ElementOf(member.Source) is { } element ? relations.Materials.FirstTo(element)?.From : null);
        var set = given?.Instance("ForProfileSet") ?? given?.Instance("ForLayerSet") ?? given;
        var main = set is null ? null : MainPart(set);
        member.Material = MaterialOf(main?.Instance("Material") ?? main);
        if (member is SurfaceMember surface)
        {
            var layers = set?.Instances("MaterialLayers") is { Count: > 0 } listed ? listed.Sum(Thickness) : main?.Number("LayerThickness");
            surface.Thickness = (member.Source.Number("Thickness") ?? layers) * units.Length;
        }
        else if (member is CurveMember curve)
        {
            curve.Section = SectionOf(relations.ProfileProperties.FirstTo(member.Source)?.From ?? ProfileOf(set));
            curve.EndSection = SectionOf(ProfileOf(given?.Instance("ForProfileEndSet")));
            curve.CardinalPoint = given?.GetValue("CardinalPoint").AsInteger() is > 0 and < int.MaxValue and var point ? (int)point : null;
        }
    }

    private static double? Thickness(Entity layer) => layer.Number("LayerThickness");

    private static Entity? First(Entity owner, string attribute) => owner.GetValue(attribute) is { Count: > 0 } list ? list[0].AsEntity() : null;

    private static Entity MainPart(Entity set) =>
        First(set, "MaterialProfiles") ?? set.Instances("MaterialLayers").MaxBy(Thickness) ?? First(set, "MaterialConstituents") ?? First(set, "Materials") ?? set;

    private static Entity? ProfileOf(Entity? set) => set is null ? null : set.Instance("CompositeProfile") ?? MainPart(set).Instance("Profile");

    private Material? MaterialOf(Entity? source)
    {
        if (source is null || !source.Is("IfcMaterial"))
            return null;
        if (_materials.TryGetValue(source, out var material))
            return material;
        var stated = new StatedValues(units, MaterialProperties[source]);
        return _materials[source] = new Material(source)
        {
            YoungModulus = stated.Find(Quantity.YoungModulus, "YoungModulus", "YoungsModulus", "ModulusOfElasticity"),
            ShearModulus = stated.Find(Quantity.ShearModulus, "ShearModulus"),
            PoissonRatio = stated.Find(null, "PoissonRatio", "PoissonsRatio"),
            Density = stated.Find(Quantity.Density, "MassDensity", "Density"),
            ThermalExpansion = stated.Find(Quantity.ThermalExpansion, "ThermalExpansionCoefficient"),
            YieldStress = stated.Find(Quantity.Pressure, "YieldStress"),
            CompressiveStrength = stated.Find(Quantity.Pressure, "CompressiveStrength"),
        };
    }

    /// <summary>From a profile, or in IFC2X3 from its properties.</summary>
    private Section? SectionOf(Entity? source)
    {
        if (source is null)
            return null;
        if (_sections.TryGetValue(source, out var section))
            return section;
        var isProperties = source.Is("IfcProfileProperties");
        var profile = isProperties ? source.Instance("ProfileDefinition") : source;
        var stated = new StatedValues(units, isProperties ? [source] : ProfileProperties[source]);
        return _sections[source] = new Section(source)
        {
            Profile = profile,
            Dimensions = profile is null ? [] : [.. Dimensions(profile)],
            Area = stated.Find(Quantity.Area, "CrossSectionArea"),
            InertiaY = stated.Find(Quantity.Inertia, "MomentOfInertiaY"),
            InertiaZ = stated.Find(Quantity.Inertia, "MomentOfInertiaZ"),
            TorsionConstant = stated.Find(Quantity.Inertia, "TorsionalConstantX"),
        };
    }

    private IEnumerable<KeyValuePair<string, double>> Dimensions(Entity profile)
    {
        foreach (var attribute in profile.EntityType.Attributes)
        {
            var isAngle = attribute.Type is NamedType type && type.Name.Contains("Angle", StringComparison.OrdinalIgnoreCase);
            if (attribute.Kind == AttributeKind.Explicit && units.Convert(profile.GetValue(attribute).AsReal(), isAngle ? Quantity.Angle : Quantity.Length, profile) is { } size)
                yield return new(attribute.Name, size);
        }
    }
}
