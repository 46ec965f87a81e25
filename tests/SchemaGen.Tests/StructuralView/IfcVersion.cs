namespace SchemaGen.Tests.StructuralView;

/// <summary>The schemas that the view is bound to. All but the built-in one come from the corpus.</summary>
public enum IfcVersion
{
    BuiltIn,
    Ifc2X3,
    Ifc4,
    Ifc4X3,
}
