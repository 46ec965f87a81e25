namespace SchemaGen.Metadata;

/// <summary>An <c>ENUMERATION</c>, with the items that extensions add.</summary>
public sealed class EnumerationType : NamedType
{
    internal EnumerationType(Schema schema, int id, string name)
        : base(schema, id, name, ValueKind.Enumeration)
    {
    }

    /// <summary>The items in upper case, in order.</summary>
    public IReadOnlyList<string> Items => Description.ItemNames;

    /// <summary>The place of an item, in any letter case; -1 where there is none.</summary>
    public int IndexOf(ReadOnlySpan<char> item)
    {
        var items = Description.ItemNames;
        for (var index = 0; index < items.Length; index++)
        {
            if (item.Equals(items[index], StringComparison.OrdinalIgnoreCase))
                return index;
        }

        return -1;
    }
}
