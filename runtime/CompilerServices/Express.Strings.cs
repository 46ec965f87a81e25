using SchemaGen.Metadata;

namespace SchemaGen.CompilerServices;

// EXPRESS counts characters, so a surrogate pair is one.
public static partial class Express
{
    /// <summary>LENGTH.</summary>
    public static long? Length(string? text) => text is null ? null : HasSurrogates(text) ? text.EnumerateRunes().Count() : text.Length;

    /// <summary>BLENGTH.</summary>
    public static long? BLength(Value bits) => bits.Kind == ValueKind.Binary ? ((string)bits.Reference!).Length : null;

    /// <summary>A binary, from its digits.</summary>
    public static Value Bits(string? digits) => digits is null ? default : new Value(SimpleType.Binary, digits, 0);

    /// <summary><c>source[first:last]</c> of a string or a binary.</summary>
    public static Value Slice(Value source, long? first, long? last)
    {
        if (source.Kind is not (ValueKind.String or ValueKind.Binary) || source.Reference is not string text || !(first >= 1 && first <= last && last <= Length(text)))
            return default;
        var (start, count) = ((int)first - 1, (int)(last - first) + 1);
        var slice = HasSurrogates(text) ? string.Concat(text.EnumerateRunes().Skip(start).Take(count)) : text.Substring(start, count);
        return source.Kind == ValueKind.Binary ? Bits(slice) : Value.Of(slice);
    }

    private static bool HasSurrogates(string text)
    {
        foreach (var character in text)
        {
            if (char.IsSurrogate(character))
                return true;
        }

        return false;
    }
}
