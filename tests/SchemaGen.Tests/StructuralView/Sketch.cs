using System.Collections;
using System.Globalization;
using System.Text;
using SchemaGen.Metadata;

namespace SchemaGen.Tests.StructuralView;

/// <summary>A value as Part 21 writes it: a reference, an enumeration item or a typed value.</summary>
internal sealed record Token(string Text)
{
    public long Id => long.Parse(Text[1..], CultureInfo.InvariantCulture);

    public static Token Item(string name) => new($".{name}.");
}

/// <summary>Writes a model by attribute name, so that one test serves every IFC version. What is not named is unset.</summary>
internal sealed partial class Sketch(Schema schema)
{
    private readonly StringBuilder _records = new();
    private int _count;

    public bool IsIfc2X3 => schema.Name == "IFC2X3";

    public bool IsIfc4X3 => schema.Name.StartsWith("IFC4X3", StringComparison.Ordinal);

    /// <summary>Adds an instance. The entity's name drops its Ifc; the values are a dictionary or an anonymous object.</summary>
    public Token Add(string entity, object values = null) =>
        Add(schema.FindEntity($"Ifc{entity}") ?? throw new ArgumentException($"{schema} has no Ifc{entity}."),
            values as Dictionary<string, object> ?? (values ?? new object()).GetType().GetProperties().ToDictionary(property => property.Name, property => property.GetValue(values)));

    public Token Add(EntityType entity, Dictionary<string, object> values)
    {
        Assert.Empty(values.Keys.Except(entity.Attributes.Select(attribute => attribute.Name)));
        var written = entity.Attributes.Select(attribute =>
            attribute.Kind == AttributeKind.Derived ? "*" : Write(values.GetValueOrDefault(attribute.Name)));
        _records.Append(CultureInfo.InvariantCulture, $"#{++_count}={entity.Name.ToUpperInvariant()}({string.Join(',', written)});\n");
        return new Token($"#{_count}");
    }

    public override string ToString() => $"""
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('{schema.Name}'));
        ENDSEC;
        DATA;
        {_records}ENDSEC;
        END-ISO-10303-21;
        """;

    public static string Write(object value) => value switch
    {
        null => "$",
        Token token => token.Text,
        string text => $"'{text}'",
        bool truth => truth ? ".T." : ".F.",
        int number => number.ToString(CultureInfo.InvariantCulture),
        double number => number.ToString("0.0###########", CultureInfo.InvariantCulture),
        IEnumerable members => $"({string.Join(',', members.Cast<object>().Select(Write))})",
        _ => throw new ArgumentException($"Part 21 has no {value.GetType()}."),
    };
}
