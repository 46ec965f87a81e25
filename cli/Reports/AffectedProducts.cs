using SchemaGen.Metadata;

namespace SchemaGen.Cli.Reports;

/// <summary>Leads from the instance of a finding, such as a profile or a joint, to the products that a viewer can show for it.</summary>
internal sealed class AffectedProducts(Model model)
{
    // What nearly everything refers to affects nothing in particular.
    private const int MostStepsForOne = 20_000;
    private const int MostStepsInAll = 5_000_000;

    private readonly Dictionary<long, IReadOnlyList<Entity>> _found = [];
    private int _steps;

    public IReadOnlyList<Entity> Of(Finding finding)
    {
        if (finding.Instance is not { } id || model.Find(id) is not { } instance || model.Schema.FindType("IfcProduct") is null)
            return [];
        return _found.TryGetValue(id, out var products) ? products : _found[id] = Climb(instance);
    }

    private static List<Entity> References(Entity instance)
    {
        var references = new List<Entity>();
        foreach (var attribute in instance.EntityType.Attributes)
        {
            if (attribute.Kind == AttributeKind.Explicit)
                Collect(instance.GetValue(attribute), references);
        }

        return references;
    }

    private static void Collect(Value value, List<Entity> references)
    {
        if (value.AsEntity() is { } instance)
            references.Add(instance);
        foreach (var member in value)
            Collect(member, references);
    }

    private static IEnumerable<Entity> LoadedItem(Entity product)
    {
        var links = product.GetValue("AssignedToStructuralItem");
        return links.Members.Append(links).Select(link => link.AsEntity()?.GetValue("RelatingElement").AsEntity()).OfType<Entity>();
    }

    private List<Entity> Climb(Entity first)
    {
        var (seen, products) = (new HashSet<Entity> { first }, new List<Entity>());
        var pending = new Queue<Entity>([first]);
        while (pending.TryDequeue(out var instance))
        {
            var isProduct = instance.Is("IfcProduct");
            if (isProduct)
                products.Add(instance);
            foreach (var next in isProduct ? LoadedItem(instance) : Users(instance))
            {
                if (seen.Count > MostStepsForOne || (!isProduct && ++_steps > MostStepsInAll))
                    return [];
                if (seen.Add(next))
                    pending.Enqueue(next);
            }
        }

        return products;
    }

    private IEnumerable<Entity> Users(Entity instance)
    {
        if (instance.Is("IfcObjectDefinition") || instance.Is("IfcOwnerHistory") || instance.Is("IfcRepresentationContext") || instance.Is("IfcUnit"))
            return [];
        if (instance.Is("IfcRelationship"))
            return References(instance).Where(reference => reference.Is("IfcProduct"));
        var described = instance.Is("IfcMaterialProperties") ? instance.GetValue("Material") : instance.GetValue("ProfileDefinition");
        return described.AsEntity() is { } subject ? model.ReferrersOf(instance).Append(subject) : model.ReferrersOf(instance);
    }
}
