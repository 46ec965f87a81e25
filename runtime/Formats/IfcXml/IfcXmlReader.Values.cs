using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

internal sealed partial class IfcXmlReader
{
    /// <summary>Reads the element of an attribute or a wrapper.</summary>
    private object? ReadValue(Element element, DataType type)
    {
        if (type is EntityType entity && IsInstance(element, isWhenEmpty: true))
            return ReadInstance(element, entity.Name);
        if (type is SelectType && element.TypeName is { } typeName)
            return ReadMember(element, typeName, type);
        if (element.Reference is not null || (type is SelectType && IsInstance(element, isWhenEmpty: false)))
            return ReadInstance(element, EntityType.Illegible);
        if (cursor.Peek(element) is null)
            return element.IsNil || (type is SelectType && string.IsNullOrWhiteSpace(element.Text)) ? null : _literals.Of(element.Text, type, element.ExtraBits);
        if (type.Base is AggregateType aggregate)
            return ReadAggregate(element, aggregate);
        var values = new List<object?>();
        while (cursor.Next(element) is { } child)
            values.Add(ReadMember(child, child.TypeName ?? child.Name, type));
        return values.Count == 1 ? values[0] : values;
    }

    /// <summary>Reads an element that names its own type.</summary>
    private object? ReadMember(Element element, string typeName, DataType expected)
    {
        var name = IsWrapper(typeName) ? typeName[..^"-wrapper".Length] : typeName;
        var named = model.Schema.FindType(name);
        var isUnknownEntity = named is null && !IsWrapper(typeName) && expected.ValueKind is ValueKind.Entity or ValueKind.Unset;
        if (element.Reference is not null || named is EntityType || isUnknownEntity)
            return ReadInstance(element, name);
        if (expected is not SelectType || named is SelectType || !Literals.IsKeyword(name))
            return ReadContent(element, expected);
        return ReadContent(element, named ?? (DataType)SimpleType.String) is { } value ? new TypedDraft(name.ToUpperInvariant(), value) : null;
    }

    private object? ReadContent(Element element, DataType type) => ReadValue(element, type.ValueKind is ValueKind.Entity or ValueKind.Unset ? SimpleType.String : type);

    private List<object?> ReadAggregate(Element element, AggregateType type)
    {
        var row = type.Element.Base as AggregateType;
        var members = new List<(int[] Position, object? Value)>();
        var hasRows = false;
        while (cursor.Next(element) is { } child)
        {
            var name = child.TypeName ?? child.Name;
            var isRow = row is not null && (name.StartsWith("Seq-", StringComparison.Ordinal) || name == type.Element.ToString() || name == $"{type.Element}-wrapper");
            hasRows |= isRow;
            members.Add((Literals.Indexes(child.Position), isRow ? ReadValue(child, row!) : ReadMember(child, name, row?.Element ?? type.Element)));
        }

        // The sort is stable, so it does no harm where an exporter gives every member the same position.
        if (members.TrueForAll(member => member.Position.Length > 0))
            members = [.. members.OrderBy(member => member.Position[0]).ThenBy(member => member.Position[^1])];
        if (row is null || hasRows)
            return members.ConvertAll(member => member.Value);
        var length = Literals.Indexes(element.ArraySize) is [_, > 0 and var given] ? given : Literals.FixedLength(row) is > 0 and var fixedLength ? fixedLength : 1;
        var isNumbered = members.TrueForAll(member => member.Position.Length == 2);
        return
        [
            .. members.Select((member, index) => (Row: isNumbered ? member.Position[0] : index / length, member.Value))
                .GroupBy(member => member.Row, member => member.Value).Select(values => values.ToList()),
        ];
    }

    /// <summary>Reads an attribute that the schema lacks, for the sake of the instances inside it.</summary>
    private object? ReadUnknown(Element element, string impliedType)
    {
        if (IsInstance(element, isWhenEmpty: false))
            return ReadInstance(element, impliedType);
        if (cursor.Peek(element) is null)
            return element.IsNil ? null : _literals.Of(element.Text, SimpleType.String);
        var values = new List<object?>();
        while (cursor.Next(element) is { } child)
        {
            var isValue = IsWrapper(child.Name) || model.Schema.FindType(child.Name) is not (null or EntityType);
            values.Add(isValue ? ReadUnknown(child, impliedType) : ReadInstance(child, child.Name));
        }

        return values;
    }
}
