using System.Security.Cryptography;

namespace SchemaGen.Cli.Schemas;

/// <summary>A schema that buildingSMART publishes and <c>schemas fetch</c> can get.</summary>
/// <param name="Name">The name that the command takes.</param>
/// <param name="Path">Where it lies under each of the <see cref="OfficialSchemas.Addresses"/>.</param>
/// <param name="Sha256">The sum of its bytes with CR removed, since copies differ in their line ends.</param>
internal sealed record OfficialSchema(string Name, string Path, string Sha256)
{
    public string FileName => Path[(Path.LastIndexOf('/') + 1)..];

    public string AddressUnder(string root) => $"{root.TrimEnd('/')}/{Path}";

    public bool Matches(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(Array.FindAll(content, value => value != '\r'))) == Sha256;
}
