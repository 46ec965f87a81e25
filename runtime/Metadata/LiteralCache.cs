namespace SchemaGen.Metadata;

/// <summary>
/// Remembers lookups by the identity of the name. Code that reads by name passes the same few literals millions of times,
/// and comparing a reference costs far less than hashing without regard to case.
/// </summary>
internal sealed class LiteralCache<T>(Func<string, T?> find)
    where T : class
{
    private const int Slots = 64;
    private const int Probes = 8;

    private readonly Entry?[] _entries = new Entry[Slots + Probes];

    public T? this[string name]
    {
        get
        {
            var first = name.Length == 0 ? 0 : ((name.Length * 7) + name[name.Length / 2] + name[^1]) % Slots;
            for (var slot = first; slot < first + Probes; slot++)
            {
                if ((_entries[slot] ??= new Entry(name, find(name))) is var entry && ReferenceEquals(entry.Name, name))
                    return entry.Found;
            }

            return find(name);
        }
    }

    private sealed record Entry(string Name, T? Found);
}
