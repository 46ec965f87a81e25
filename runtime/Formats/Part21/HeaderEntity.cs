namespace SchemaGen.Formats.Part21;

/// <summary>One of the three entities that open every header.</summary>
internal sealed record HeaderEntity(string Name, HeaderField[] Fields)
{
    public static readonly HeaderEntity[] All =
    [
        new("FILE_DESCRIPTION", [new("description", IsList: true), new("implementation_level")]),
        new("FILE_NAME",
        [
            new("name"), new("time_stamp"), new("author", IsList: true), new("organization", IsList: true),
            new("preprocessor_version"), new("originating_system"), new("authorization"),
        ]),
        new("FILE_SCHEMA", [new("schema_identifiers", IsList: true, Width: 1024)]),
    ];

    /// <summary>The strings of each field; one for a field that is no list.</summary>
    public IReadOnlyList<string>[] ValuesIn(Header header) => Name switch
    {
        "FILE_DESCRIPTION" => [header.Description, [header.ImplementationLevel]],
        "FILE_NAME" =>
            [[header.Name], [header.TimeStamp], header.Authors, header.Organizations, [header.PreprocessorVersion], [header.OriginatingSystem], [header.Authorization]],
        _ => [header.Schemas],
    };

    public void Assign(Header header, string[][] values)
    {
        switch (Name)
        {
            case "FILE_DESCRIPTION":
                (header.Description, header.ImplementationLevel) = (values[0], values[1] is [var level, ..] ? level : header.ImplementationLevel);
                break;
            case "FILE_NAME":
                (header.Name, header.TimeStamp, header.Authors, header.Organizations) = (One(0), One(1), values[2], values[3]);
                (header.PreprocessorVersion, header.OriginatingSystem, header.Authorization) = (One(4), One(5), One(6));
                break;
            default:
                header.Schemas = values[0];
                break;
        }

        string One(int index) => string.Join(", ", values[index]);
    }

    /// <summary>The entity as Part 21 text. A list must have a member, so an empty one gets an empty string.</summary>
    public string Format(Header header)
    {
        var output = new Part21Output(256);
        var values = ValuesIn(header);
        output.Verbatim(Name);
        for (var field = 0; field < values.Length; field++)
        {
            output.Mark(field == 0 ? '(' : ',');
            output.Verbatim(Fields[field].IsList ? "(" : "");
            for (var index = 0; index < Math.Max(values[field].Count, 1); index++)
            {
                output.Verbatim(index > 0 ? "," : "");
                output.String(index < values[field].Count ? values[field][index] : "");
            }

            output.Verbatim(Fields[field].IsList ? ")" : "");
        }

        output.Mark(')');
        return Lexical.Keep(output.Written);
    }
}

internal sealed record HeaderField(string Name, bool IsList = false, int Width = 256);
