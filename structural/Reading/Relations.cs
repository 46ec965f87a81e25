namespace SchemaGen.Structural;

/// <summary>The file's relationships, indexed once by the names that all IFC versions share.</summary>
internal sealed class Relations
{
    private readonly Model _model;

    public Relations(Model model)
    {
        _model = model;
        Grouping = Index("IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects");
        Aggregation = Index("IfcRelAggregates", "RelatingObject", "RelatedObjects");
        Joints = Index("IfcRelConnectsStructuralMember", "RelatingStructuralMember", "RelatedStructuralConnection");
        Activities = Index("IfcRelConnectsStructuralActivity", "RelatingElement", "RelatedStructuralActivity");
    }

    /// <summary>From a group to what it holds.</summary>
    public Links Grouping { get; }

    /// <summary>From a whole to its parts.</summary>
    public Links Aggregation { get; }

    /// <summary>From a member to its connections.</summary>
    public Links Joints { get; }

    /// <summary>From an item to its actions and reactions.</summary>
    public Links Activities { get; }

    public Links Materials => field ??= Index("IfcRelAssociatesMaterial", "RelatingMaterial", "RelatedObjects");

    public Links ProfileProperties => field ??= Index("IfcRelAssociatesProfileProperties", "RelatingProfileProperties", "RelatedObjects");

    public Links PropertySets => field ??= Index("IfcRelDefinesByProperties", "RelatingPropertyDefinition", "RelatedObjects");

    private Links Products => field ??= Index("IfcRelAssignsToProduct", "RelatingProduct", "RelatedObjects");

    private Links Elements => field ??= Index("IfcRelConnectsStructuralElement", "RelatingElement", "RelatedStructuralMember");

    /// <summary>The building element that a member stands for.</summary>
    public Entity? ElementOf(Entity member) => (Products.FirstTo(member) ?? Elements.FirstTo(member))?.From;

    private Links Index(string relationship, string from, string to) => new(_model, relationship, from, to);
}
