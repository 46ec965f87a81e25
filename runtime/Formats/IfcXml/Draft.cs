using SchemaGen.Formats.Part21;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.IfcXml;

/// <summary>
/// An instance of an XML file before all of it is known, since any later element may fill one of its attributes.
/// A value is Part 21 text, a draft, a <see cref="TypedDraft"/>, a list of values, or null.
/// </summary>
internal sealed class Draft(string? xmlId)
{
    public string? XmlId => xmlId;

    /// <summary>Null while the id has only been referred to.</summary>
    public EntityType? Type { get; set; }

    public int Line { get; set; }

    public long Number { get; set; }

    /// <summary>One for each of the entity's attributes. An unknown entity has its references here, in no order.</summary>
    public List<object?> Values { get; } = [];

    public Entity? Instance { get; set; }

    /// <summary>False where the attribute has a value already. One that is derived needs none, and is given none.</summary>
    public bool TrySet(AttributeInfo attribute, object value)
    {
        if (attribute.Kind == AttributeKind.Derived)
            return true;
        var place = Type is null ? -1 : Array.IndexOf(Type.Layout.Positional, attribute);
        return place >= 0 && ReferenceEquals(Values[place] ??= value, value);
    }

    /// <summary>Spells a value as Part 21.</summary>
    public static void Write(object? value, Part21Output output)
    {
        switch (value)
        {
            case Draft target:
                output.Mark('#');
                output.Integer(target.Number);
                break;
            case TypedDraft typed:
                output.Verbatim(typed.Keyword);
                Write(new List<object?> { typed.Value }, output);
                break;
            case List<object?> members:
                output.Mark('(');
                for (var index = 0; index < members.Count; index++)
                {
                    if (index > 0)
                        output.Mark(',');
                    Write(members[index], output);
                }

                output.Mark(')');
                break;
            default:
                output.Verbatim((string?)value ?? "$");
                break;
        }
    }
}

internal sealed record TypedDraft(string Keyword, object? Value);
