using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.Part21;

/// <summary>Writes instances as Part 21 records. Each thread has its own.</summary>
internal sealed class RecordWriter(Schema schema, Part21Output output)
{
    private readonly byte[]?[] _keywords = new byte[schema.TypeNames.Count][];
    private Entity _instance = null!;

    public void Write(Entity instance)
    {
        _instance = instance;
        output.Mark('#');
        output.Integer(instance.InstanceId);
        output.Mark('=');
        var type = instance.EntityType;
        if (instance.Irregularities is { } kept && instance.OwningModel!.KeptSections.IsFromXml)
            RefuseUnknownXml(kept);
        if (instance.Irregularities is { Record: { } record, IsEdited: false })
            output.Verbatim(record.Text);
        else if (type.IsComplex)
            WriteParts(type);
        else
            WriteValues(type, type.Layout.Positional, instance.Irregularities?.Record?.Surplus);
        output.Mark(';');
        output.Mark('\n');
    }

    // ifcXML gives neither the order of an entity's attributes nor whether a text is a number.
    private void RefuseUnknownXml(Irregularities kept)
    {
        var lacking = _instance.EntityType.IsUnknown ? _instance.EntityType.Name : kept.Values.Find(value => value.OutsideType is not null)?.OutsideType;
        if (lacking is not null)
            throw new ModelFormatException($"{_instance} cannot go from ifcXML to Part 21 without a schema that has {lacking}.", _instance.SourceLine);
    }

    private void WriteParts(EntityType type)
    {
        output.Mark('(');
        foreach (var part in type.Lineage.OrderBy(part => part.Name, StringComparer.OrdinalIgnoreCase))
            WriteValues(part, ComplexParts.AttributesOf(part, type), null);
        output.Mark(')');
    }

    private void WriteValues(EntityType entity, AttributeInfo[] attributes, string? surplus)
    {
        WriteKeyword(entity);
        for (var index = 0; index < attributes.Length; index++)
        {
            if (index > 0)
                output.Mark(',');
            var attribute = attributes[index];
            var original = attribute.Original;
            if (_instance.Irregularities?.Find(original) is { } kept)
                output.Verbatim(kept.Text);
            else if (attribute.Kind != AttributeKind.Explicit)
                output.Mark('*');
            else
                WriteValue(attribute.FixesGeneric ? attribute.Type : original.Type, Storage.Load(original.Type, _instance.StoredField(original)), original);
        }

        if (!string.IsNullOrEmpty(surplus))
            output.Verbatim(attributes.Length > 0 ? $",{surplus}" : surplus);
        output.Mark(')');
    }

    private void WriteValue(DataType declared, in Value value, AttributeInfo attribute)
    {
        if (value.Kind == ValueKind.Unset)
        {
            output.Mark('$');
        }
        else if (value.Kind == ValueKind.Entity)
        {
            output.Mark('#');
            output.Integer(Unsafe.As<Entity>(value.Reference!).InstanceId);
        }
        else if (declared.ValueKind == ValueKind.Unset && value.Type is NamedType named)
        {
            WriteKeyword(named);
            WritePlain(named, value, attribute);
            output.Mark(')');
        }
        else
        {
            WritePlain(declared, value, attribute);
        }
    }

    private void WritePlain(DataType declared, in Value value, AttributeInfo attribute)
    {
        switch (value.Kind)
        {
            case ValueKind.Real when BitConverter.Int64BitsToDouble(value.Bits) is var real:
                output.Real(double.IsFinite(real) ? real : throw new ModelFormatException($"Part 21 cannot hold {value}, which {attribute.Name} of {_instance} has."));
                break;
            case ValueKind.Integer:
                output.Integer(value.Bits);
                break;
            case ValueKind.String:
                output.String(value.AsString()!);
                break;
            case ValueKind.Binary:
                output.Binary((string)value.Reference!);
                break;
            case ValueKind.Logical:
                output.Verbatim(value.AsBoolean() switch { true => ".T."u8, false => ".F."u8, null => ".U."u8 });
                break;
            case ValueKind.Enumeration:
                output.Mark('.');
                output.Verbatim(value.AsItem()!);
                output.Mark('.');
                break;
            default:
                output.Mark('(');
                var element = (declared.Base as AggregateType ?? value.AggregateType).Element;
                for (var index = 0; index < value.Count; index++)
                {
                    if (index > 0)
                        output.Mark(',');
                    WriteValue(element, value[index], attribute);
                }

                output.Mark(')');
                break;
        }
    }

    private void WriteKeyword(NamedType type) => output.Verbatim(_keywords[type.Id] ??= Encoding.ASCII.GetBytes($"{type.Name.ToUpperInvariant()}("));
}
