using System.Text;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

internal sealed partial class IfcXmlWriter
{
    private void WriteElement(XmlForm form, in Value value)
    {
        if (form == XmlForm.None)
        {
            CheckOmitted(value);
            return;
        }

        if (form == XmlForm.Direct && value.AsEntity() is { } target)
        {
            WriteReference(_attribute.Name, target, null);
            return;
        }

        xml.WriteStartElement(_attribute.Name);
        if (form == XmlForm.Direct)
            WriteContent(value);
        else if (_attribute.Type is SelectType)
            WriteMember(value, null);
        else if (form == XmlForm.Rows)
            WriteRows(value);
        else
            WriteMembers(value);
        xml.WriteEndElement();
    }

    private void WriteRows(in Value rows)
    {
        foreach (var row in rows)
            xml.WriteElementString($"Seq-{Ifc4Binding.LeafOf(row.Type!)}-wrapper", TextOf(row));
    }

    private void WriteMembers(in Value aggregate)
    {
        if (aggregate.AggregateType.Element.ValueKind != ValueKind.Aggregate)
        {
            foreach (var member in aggregate)
                WriteMember(member, null);
            return;
        }

        var lengths = aggregate.Members.Select(row => row.Count).Distinct().ToList();
        if (lengths.Contains(0))
            throw CannotHold("one of its inner lists is empty");
        if (lengths.Count == 1)
            xml.WriteAttributeString("ifc", "arraySize", Ifc4Binding.Namespace, $"{aggregate.Count} {lengths[0]}");
        for (var row = 0; row < aggregate.Count; row++)
        {
            for (var column = 0; column < aggregate[row].Count; column++)
                WriteMember(aggregate[row][column], $"{row} {column}");
        }
    }

    private void WriteMember(in Value value, string? position)
    {
        if (value.AsEntity() is { } target)
        {
            WriteReference(target.EntityType.Name, target, position);
            return;
        }

        xml.WriteStartElement(value.Type is NamedType named ? $"{named.Name}-wrapper" : throw CannotHold($"{value} has no named type"));
        if (position is not null)
            xml.WriteAttributeString("pos", position);
        if (Ifc4Binding.LeafOf(named).ValueKind is ValueKind.Entity or ValueKind.Unset)
            WriteMembers(value);
        else
            WriteContent(value);
        xml.WriteEndElement();
    }

    private void WriteContent(in Value value)
    {
        if (XmlText.ExtraBits(value) is > 0 and var extra)
            xml.WriteAttributeString("extraBits", $"{extra}");
        xml.WriteString(TextOf(value));
    }

    private string TextOf(in Value value)
    {
        if (value.Kind == ValueKind.Aggregate)
            return AppendMembers(new StringBuilder(), value).ToString();
        if (!value.HasValue || (value.Kind == ValueKind.Real && !double.IsFinite(value.AsReal()!.Value)))
            throw CannotHold($"a value is {value}");
        return value.AsString() is { } text && XmlText.FindForbidden(text) is { } forbidden ? throw CannotHold($"XML forbids {forbidden}") : XmlText.Of(value);
    }

    /// <summary>A list in one text keeps only its members, apart by blanks; the schema must give the length of inner lists.</summary>
    private StringBuilder AppendMembers(StringBuilder text, in Value list)
    {
        foreach (var member in list)
        {
            if (member.Kind != ValueKind.Aggregate)
                text.Append(text.Length > 0 ? " " : "").Append(TokenOf(member));
            else if (member.Count > 0 && member.Count == Literals.FixedLength(member.AggregateType))
                AppendMembers(text, member);
            else
                throw CannotHold($"the inner list {member} has the wrong length");
        }

        return text;
    }

    private string TokenOf(in Value member)
    {
        var token = TextOf(member);
        if (token.Length == 0 || token.AsSpan().ContainsAny(['\t', '\r', '\n', Ifc4Binding.SpaceInList]) || XmlText.ExtraBits(member) > 0)
            throw CannotHold($"the member {member} would not survive in a list that blanks divide");
        return token.Replace(' ', Ifc4Binding.SpaceInList);
    }
}
