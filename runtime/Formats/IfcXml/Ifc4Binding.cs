using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

/// <summary>What the XSD of IFC4 ADD2 decides and the EXPRESS schema does not say.</summary>
internal static class Ifc4Binding
{
    public const string Namespace = "http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2";

    /// <summary>A blank would split a member of a list in an XML attribute, so a no-break space stands for it.</summary>
    public const char SpaceInList = '\u00A0';

    /// <summary>Explicit attributes that have no element. The instance that they refer to lists the referrer in an inverse.</summary>
    private static readonly HashSet<string> Omitted = Names("""
        IfcClassificationReference.ReferencedSource IfcCoordinateOperation.SourceCRS IfcGeometricRepresentationSubContext.ParentContext
        IfcIndexedColourMap.MappedTo IfcIndexedTextureMap.MappedTo IfcMaterialDefinitionRepresentation.RepresentedMaterial
        IfcMaterialProperties.Material IfcProfileProperties.ProfileDefinition IfcRelAggregates.RelatingObject
        IfcRelContainedInSpatialStructure.RelatingStructure IfcRelDeclares.RelatingContext IfcRelDefinesByObject.RelatingObject
        IfcRelDefinesByProperties.RelatedObjects IfcRelDefinesByType.RelatedObjects IfcRelFillsElement.RelatingOpeningElement
        IfcRelNests.RelatingObject IfcRelProjectsElement.RelatingElement IfcRelReferencedInSpatialStructure.RelatingStructure
        IfcRelVoidsElement.RelatingBuildingElement IfcShapeAspect.PartOfProductDefinitionShape IfcStyledItem.Item
        """);

    private static readonly HashSet<string> ListedInverses = Names("""
        IfcClassification.HasReferences IfcClassificationReference.HasReferences IfcContext.IsDefinedBy IfcContext.Declares
        IfcGeometricRepresentationContext.HasSubContexts IfcMaterialDefinition.HasProperties IfcObject.IsDefinedBy
        IfcObjectDefinition.IsNestedBy IfcObjectDefinition.IsDecomposedBy IfcProductDefinitionShape.HasShapeAspects
        IfcProfileDef.HasProperties IfcSpatialElement.ContainsElements IfcSpatialElement.ReferencesElements IfcTessellatedFaceSet.HasTextures
        """);

    /// <summary>Inverses whose element is itself one referrer, and may stand only once, although some have no such bound.</summary>
    private static readonly HashSet<string> SingleInverses = Names("""
        IfcElement.HasProjections IfcElement.HasOpenings IfcGeometricRepresentationContext.HasCoordinateOperation IfcMaterial.HasRepresentation
        IfcObject.IsDeclaredBy IfcObject.IsTypedBy IfcOpeningElement.HasFillings IfcRepresentationItem.StyledByItem IfcTessellatedFaceSet.HasColours
        """);

    /// <summary>Aggregates of simple values that are elements; all others are XML attributes.</summary>
    private static readonly HashSet<string> WrappedLists = Names("""
        IfcClassification.ReferenceTokens IfcPostalAddress.AddressLines IfcTextStyleFontModel.FontFamily
        IfcRationalBSplineSurfaceWithKnots.WeightsData IfcStructuralLoadConfiguration.Locations
        """);

    public static XmlForm FormOf(AttributeInfo attribute)
    {
        var name = attribute.ToString();
        if (attribute.Kind == AttributeKind.Inverse)
            return ListedInverses.Contains(name) ? XmlForm.Wrapped : SingleInverses.Contains(name) ? XmlForm.Direct : XmlForm.None;
        return Omitted.Contains(name) ? XmlForm.None
            : name == "IfcIndexedPolygonalFaceWithVoids.InnerCoordIndices" ? XmlForm.Rows
            : attribute.Type.ValueKind is ValueKind.Entity or ValueKind.Binary ? XmlForm.Direct
            : WrappedLists.Contains(name) || LeafOf(attribute.Type).ValueKind is ValueKind.Entity or ValueKind.Unset ? XmlForm.Wrapped
            : XmlForm.Attribute;
    }

    /// <summary>The attribute that some exporters mean by a name of their own.</summary>
    public static string? Respell(string name) => name == "Placement" ? "ObjectPlacement" : null;

    public static DataType LeafOf(DataType type) => type.Base is AggregateType aggregate ? LeafOf(aggregate.Element) : type;

    private static HashSet<string> Names(string text) => [.. Literals.Tokens(text)];
}

internal enum XmlForm
{
    None,

    /// <summary>An XML attribute.</summary>
    Attribute,

    /// <summary>An element that is the value.</summary>
    Direct,

    /// <summary>An element that holds an element for each value.</summary>
    Wrapped,

    /// <summary>An element that holds an element for each inner list.</summary>
    Rows,
}
