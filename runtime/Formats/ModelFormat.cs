namespace SchemaGen;

/// <summary>The formats in which a model can be saved.</summary>
public enum ModelFormat
{
    /// <summary>The text of ISO 10303-21: <c>.ifc</c>, <c>.stp</c>, and any extension not named here.</summary>
    Part21,

    /// <summary>ifcXML for IFC4: <c>.ifcxml</c> or <c>.xml</c>.</summary>
    IfcXml,

    /// <summary>A zip that holds one Part 21 file: <c>.ifczip</c> or <c>.zip</c>.</summary>
    IfcZip,
}
