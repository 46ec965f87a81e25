using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

/// <summary>The attributes and inverses of an entity in the order of the XSD, each with its form.</summary>
internal sealed class XmlLayout
{
    public XmlLayout(EntityType type)
    {
        foreach (var attribute in type.Layout.All)
        {
            // The XSD derives an attribute by restricting the supertype, which also takes away the inherited inverses.
            if (attribute is { Kind: AttributeKind.Derived, Original.Kind: AttributeKind.Explicit })
                Members.RemoveAll(member => member.Attribute == attribute.Original || member.Attribute.Kind == AttributeKind.Inverse);
            if (attribute.Redeclares is not null || attribute.Kind == AttributeKind.Derived)
                continue;
            var form = Ifc4Binding.FormOf(attribute);
            if (attribute.Kind == AttributeKind.Explicit || (form != XmlForm.None && Ifc4Binding.FormOf(attribute.Inverts!) == XmlForm.None))
                Members.Add((attribute, form));
        }
    }

    public List<(AttributeInfo Attribute, XmlForm Form)> Members { get; } = [];

    /// <summary>Whether an inverse of this entity can stand for the omitted attribute of a referrer.</summary>
    public bool Lists(AttributeInfo omitted) => Members.Exists(member => member.Attribute.Inverts == omitted);
}
