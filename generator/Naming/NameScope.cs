namespace SchemaGen.Generator.Naming;

/// <summary>Hands out names that differ from each other and from the reserved ones, by adding underscores.</summary>
internal sealed class NameScope(IEnumerable<string> reserved)
{
    private const int MostUnderscores = 2;

    private readonly HashSet<string> _taken = new(reserved, StringComparer.Ordinal);

    public string Claim(string wanted)
    {
        var name = wanted;
        for (var attempt = 1; !_taken.Add(name); attempt++)
            name = attempt <= MostUnderscores ? name + "_" : $"{wanted}_{attempt}";
        return name;
    }
}
