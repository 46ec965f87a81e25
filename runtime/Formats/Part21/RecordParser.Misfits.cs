using SchemaGen.Metadata;
using SchemaGen.Validation;
using static SchemaGen.Formats.Part21.Lexical;

namespace SchemaGen.Formats.Part21;

internal sealed partial class RecordParser
{
    // The innermost value that did not fit, and the type that it should have had.
    private DataType? _misfitType;
    private int _misfitStart;

    /// <summary>Gives the text that a name had in a file that has no <c>#</c> names.</summary>
    public Func<long, string?>? OriginalName { get; init; }

    private bool Misfit(DataType type, int start)
    {
        if (_misfitType is null)
            (_misfitType, _misfitStart) = (type, start);
        return false;
    }

    private bool KeepMisfit(AttributeInfo attribute, int start)
    {
        var (type, misfitStart) = _misfitType is null ? (attribute.Type, start) : (_misfitType, _misfitStart);
        var (errors, firstName) = (Errors, Names.Count);
        (_misfitType, Position) = (null, start);
        if (!SkipValue(1))
            return false;
        var end = Position;
        var references = new List<Entity>();
        for (var index = firstName; index < Names.Count; index++)
        {
            if (Resolve(Names[index].Id) is { } target)
                references.Add(target);
        }

        var kept = new KeptValue(attribute.Original, Keep(Text[start..TrimEnd(Text, start, end)]), references, null);
        if (Errors == errors)
        {
            var names = Names.Count;
            Position = misfitStart;
            SkipValue(1);
            kept = Explain(kept, attribute, type, Text[misfitStart..Position], isWhole: misfitStart == start);
            Names.RemoveRange(names, Names.Count - names);
        }

        _kept.Add(kept);
        Position = end;
        return true;
    }

    private KeptValue Explain(KeptValue kept, AttributeInfo attribute, DataType type, ReadOnlySpan<byte> value, bool isWhole)
    {
        var keyword = value[..KeywordEnd(value, 0)];
        if (attribute.Kind == AttributeKind.Explicit && model.Schema.IsPartial && type is SelectType && !keyword.IsEmpty && _types[keyword] is null)
            return kept with { OutsideType = Keep(keyword).ToUpperInvariant() };
        var position = 1;
        var id = value[0] == '#' ? ReadDigits(value, ref position) : -1;
        var target = model.Find(id);
        var takes = isWhole ? $"{attribute.Name} takes {Describe(type)}" : $"{attribute.Name} needs {Describe(type)} inside its value";
        return kept with
        {
            Problem = attribute.Kind != AttributeKind.Explicit ? $"{attribute.Name} is derived in {attribute.DeclaredBy}, so it is written *, not {Excerpt(value)}."
                : id >= 0 && target is null ? $"{attribute.Name} refers to {OriginalName?.Invoke(id) ?? $"#{id}"}, which is not in the file."
                : value[0] == '*' && isWhole ? $"{takes}{(attribute.IsOptional ? " or $" : "")}, not *, which stands for a derived value."
                : $"{takes}, not {target?.ToString() ?? Excerpt(value)}{(value[0] == '.' ? "" : ".")}{Advice(type, value)}",
        };
    }

    private static string Describe(DataType type) => type is DefinedType ? $"{type} ({type.Base})" : type.ToString();

    private static string Advice(DataType type, ReadOnlySpan<byte> value) => type.Base switch
    {
        EnumerationType enumeration => $" Its items are {Wording.Some(enumeration.Items, 12)}.",
        SelectType select when !IsLetter(value[0]) && value[0] is not ((byte)'#' or (byte)'$') && select.Alternatives.Any(member => member is not EntityType) =>
            " A select's value is written inside the name of its type.",
        { ValueKind: ValueKind.Real or ValueKind.Integer } when (IsDigit(value[0]) || value[0] is (byte)'-' or (byte)'+')
            && (type.ValueKind == ValueKind.Real || !value.ContainsAny(".eE"u8)) => " The number is too large.",
        _ => "",
    };
}
