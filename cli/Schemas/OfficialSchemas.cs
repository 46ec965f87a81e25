namespace SchemaGen.Cli.Schemas;

/// <summary>The official schemas, and the addresses to try for them in turn.</summary>
internal sealed record OfficialSchemas(IReadOnlyList<string> Addresses, IReadOnlyList<OfficialSchema> Schemas)
{
    public static OfficialSchemas Published { get; } = new(
        ["https://standards.buildingsmart.org/IFC/RELEASE/", "https://raw.githubusercontent.com/buildingSMART/Standards-builds/main/IFC/RELEASE/"],
        [
            new("ifc2x3", "IFC2x3/TC1/EXPRESS/IFC2X3_TC1.exp", "bf89eda341bccec041df37dffb79f0b8d4e3d5411d07541560d05bf69d53fc3a"),
            new("ifc4", "IFC4/ADD2_TC1/EXPRESS/IFC4.exp", "a3e46d39a85c2b683e7167572165d74b4ff6f8ef7e7c1e7f314a4980a63c9edb"),
            new("ifc4x3", "IFC4_3/HTML/IFC4X3_ADD2.exp", "f67c8762b13a099c28082061e6f16b9ef1284ceec34069792afc702725675860"),
        ]);

    /// <summary>The official schema of that name's family.</summary>
    public OfficialSchema? Find(string name) => SchemaName.Nearest(name, Schemas, schema => schema.Name);

    /// <summary>Tells the user how to get the schema of that name.</summary>
    public string HowToAdd(string name) => Find(name) is { } official
        ? $"Add it with 'schemagen schemas fetch {official.Name}', or download {official.AddressUnder(Addresses[0])} and run 'schemagen schemas add {official.FileName}'."
        : "Add its EXPRESS file with 'schemagen schemas add FILE.exp', or pass it with --schema.";
}
