using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Formats.Part21;

internal sealed partial class RecordParser
{
    private Field[] _members = new Field[64];
    private int _memberCount;
    private double[] _reals = new double[64];

    // Whether the field alone would be written back in another form, as 4 in a NUMBER would be as "4.".
    private bool _needsText;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadAttribute(AttributeInfo attribute)
    {
        var next = Peek();
        var start = Position;
        var isExplicit = attribute.Kind == AttributeKind.Explicit;
        (_memberCount, _needsText) = (0, false);
        if (next == (isExplicit ? '$' : '*'))
        {
            Position++;
            if (Peek() is ',' or ')')
                return true;
        }
        else if (isExplicit && (attribute.FixesGeneric ? TryReadFixed(attribute, out var field) : TryRead(attribute.Original.Type, 1, out field))
            && Position is var end && Peek() is ',' or ')')
        {
            _instance.Store(attribute.Original, field);
            if (_needsText)
                _kept.Add(new KeptValue(attribute.Original, Lexical.Keep(Text[start..end]), [], null, IsReadable: true));
            return true;
        }

        return KeepMisfit(attribute, start);
    }

    private bool TryReadFixed(AttributeInfo attribute, out Field field) =>
        TryRead(attribute.Type, 1, out field) && Storage.TryStore(attribute.Original.Type, Storage.Load(attribute.Type, field), out field);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRead(DataType type, int depth, out Field field)
    {
        var next = Peek();
        var start = Position;
        field = type.ValueKind switch
        {
            ValueKind.Entity => next == '#' ? new Field(ReadReference(type)) : default,
            ValueKind.Real => TryReadReal(type, out var real) ? new Field(real) : default,
            ValueKind.String => new Field(ReadString()),
            ValueKind.Aggregate => new Field(next == '(' ? ReadAggregate(Unsafe.As<AggregateType>(type.Base), depth + 1) : null),
            ValueKind.Enumeration => new Field(OrdinalOf(Unsafe.As<EnumerationType>(type.Base), ReadItem())),
            ValueKind.Integer => TryReadInteger(out var integer) ? new Field(integer) : default,
            ValueKind.Logical => new Field((long?)TruthOf(ReadItem(), type)),
            ValueKind.Binary => new Field(BitsOf(ReadBinaryDigits())),
            _ => new Field(next == '#' ? ReadReference(type) : ReadTyped(type, depth + 1)),
        };
        return field.IsSet || Misfit(type, start);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Entity? ReadReference(DataType type) => model.Find(ReadName())?.PartFor(type);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadReal(DataType type, out double real)
    {
        var start = Position;
        var form = ScanNumber(needsValue: true, out real);
        if (form == NumberForm.Integer)
            NoteInteger(type, start);
        return form != NumberForm.None && double.IsFinite(real);
    }

    private void NoteInteger(DataType type, int start)
    {
        if (type.Base == SimpleType.Number)
            _needsText = true;
        else if (IsNew(Fault.IntegerForReal) && Lexical.Excerpt(Text[start..Position]) is var digits)
            Report(Fault.IntegerForReal, start, $"{digits} is an integer where a REAL belongs, which is written with a point: {digits}.");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Array? ReadAggregate(AggregateType type, int depth)
    {
        CheckDepth(depth);
        Position++;
        var element = type.Element;
        if (element.ValueKind == ValueKind.Real && !type.HasOptionalMembers && Peek() != ')')
            return ReadReals(element);
        var first = _memberCount;
        if (Peek() != ')')
        {
            do
            {
                Field member = default;
                if (!(type.HasOptionalMembers && Take('$')) && !TryRead(element, depth, out member))
                    return null;
                if (_memberCount == _members.Length)
                    Array.Resize(ref _members, _memberCount * 2);
                _members[_memberCount++] = member;
            }
            while (Take(','));
        }

        var members = _members.AsSpan(first, _memberCount - first);
        _memberCount = first;
        return Take(')') ? Storage.Pack(element, members) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[]? ReadReals(DataType element)
    {
        var count = 0;
        do
        {
            if (count == _reals.Length)
                Array.Resize(ref _reals, count * 2);
            Peek();
            var start = Position;
            if (!TryReadReal(element, out _reals[count++]))
            {
                Misfit(element, start);
                return null;
            }
        }
        while (Take(','));
        return Take(')') ? _reals.AsSpan(0, count).ToArray() : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private object? ReadTyped(DataType type, int depth)
    {
        CheckDepth(depth);
        if (type is not SelectType select || _types[ReadKeyword()] is not { } named || named is EntityType || !named.Is(select))
            return null;
        if (!Take('(') || !TryRead(named, depth, out var field) || !Take(')'))
            return null;

        // A type defined on top of a select wraps the value once more.
        _needsText |= named is SelectType;
        return named is SelectType ? (field.Reference as Entity)?.PartFor(select) ?? field.Reference : named.Description.Boxer!(Storage.Load(named, field));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long? OrdinalOf(EnumerationType type, ReadOnlySpan<byte> item)
    {
        var items = type.Description.ItemNames;
        for (var ordinal = 0; ordinal < items.Length; ordinal++)
        {
            if (items[ordinal].Length == item.Length && Ascii.EqualsIgnoreCase(item, items[ordinal]))
                return ordinal;
        }

        return null;
    }

    private static Logical? TruthOf(ReadOnlySpan<byte> item, DataType type) => (item.Length == 1 ? item[0] & ~0x20 : 0) switch
    {
        'T' => Logical.True,
        'F' => Logical.False,
        'U' when type.Base != SimpleType.Boolean => Logical.Unknown,
        _ => null,
    };

    private string? BitsOf(ReadOnlySpan<byte> digits)
    {
        if (digits.IsEmpty)
            return null;
        var unused = digits[0] - '0';
        _needsText |= unused > 0 && digits[1] - '0' >= 16 >> unused;
        var bits = new char[((digits.Length - 1) * 4) - unused];
        for (var bit = unused; bit < bits.Length + unused; bit++)
        {
            var digit = digits[1 + (bit / 4)];
            bits[bit - unused] = (char)('0' + (((digit <= '9' ? digit : digit + 9) >> (3 - (bit % 4))) & 1));
        }

        return new string(bits);
    }
}
