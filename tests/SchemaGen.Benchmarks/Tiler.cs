using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SchemaGen.Benchmarks;

/// <summary>Makes a large model by repeating a small one's records, with new instance names and GlobalIds in each copy.</summary>
internal static partial class Tiler
{
    public static void Write(byte[] model, int copies, Stream target)
    {
        var text = Encoding.Latin1.GetString(model);
        var (start, end) = (text.IndexOf("DATA;", StringComparison.Ordinal) + "DATA;".Length, text.LastIndexOf("ENDSEC;", StringComparison.Ordinal));
        var places = Tokens().Matches(text[start..end]).SelectMany(token => new[] { token.Groups["name"], token.Groups["id"] }).Where(group => group.Success)
            .Select(group => (Start: start + group.Index, group.Length, Name: group.Name == "name" ? long.Parse(group.Value, CultureInfo.InvariantCulture) : 0)).ToList();
        var highestName = places.Max(place => place.Name);
        var random = new Random(1);
        var guid = new byte[16];
        using var writer = new StreamWriter(target, Encoding.Latin1, 1 << 16, leaveOpen: true);
        writer.Write(text.AsSpan(0, end));
        for (var copy = 1; copy < copies; copy++)
        {
            var position = start;
            foreach (var place in places)
            {
                writer.Write(text.AsSpan(position, place.Start - position));
                position = place.Start + place.Length;
                if (place.Name == 0)
                    random.NextBytes(guid);
                writer.Write(place.Name == 0 ? GlobalId.FromGuid(new Guid(guid)) : (place.Name + (copy * highestName)).ToString(CultureInfo.InvariantCulture));
            }

            writer.Write(text.AsSpan(position, end - position));
        }

        writer.Write(text.AsSpan(end));
    }

    [GeneratedRegex(@"=\s*\w+\s*\(\s*'(?<id>[0-3][\w$]{21})'|'[^']*'|/\*.*?\*/|#(?<name>[1-9]\d*)", RegexOptions.Singleline)]
    private static partial Regex Tokens();
}
