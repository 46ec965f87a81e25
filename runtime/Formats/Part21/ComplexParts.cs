using SchemaGen.Metadata;

namespace SchemaGen.Formats.Part21;

/// <summary>How a complex instance shares its values out among its parts.</summary>
internal static class ComplexParts
{
    /// <summary>The attributes that <paramref name="part"/> introduces, as <paramref name="whole"/> last redeclares them.</summary>
    public static AttributeInfo[] AttributesOf(EntityType part, EntityType whole) =>
        Array.FindAll(whole.Layout.Positional, attribute => attribute.Original.DeclaredBy == part);
}
