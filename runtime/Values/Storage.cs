using System.Runtime.CompilerServices;
using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>
/// How values lie in entity fields. An aggregate is a <c>double[]</c> of reals, a <c>long[]</c> of integers, items or
/// logicals, and otherwise an <c>object[]</c> of what a field would refer to; NaN, <see cref="UnsetInteger"/> and null
/// are unset members. An entity field holds <see cref="Entity.PartFor"/>, and a select's other values are boxed.
/// </summary>
internal static class Storage
{
    public const long UnsetInteger = long.MinValue;

    public static Value Load(DataType type, Field field) =>
        field.Reference is not { } reference ? default : type.ValueKind switch
        {
            ValueKind.Aggregate => Value.Aggregate(type, reference, Unsafe.As<Array>(reference).Length, Unsafe.As<AggregateType>(type.Base).FirstIndex),
            ValueKind.Unset => reference is Entity instance ? Value.Of(instance) : ((IExpressValue)reference).ToValue(),
            _ => new Value(type, reference, field.Bits),
        };

    public static Value LoadMember(DataType element, object members, int index)
    {
        switch (element.ValueKind)
        {
            case ValueKind.Real:
                var real = Unsafe.As<double[]>(members)[index];
                return double.IsNaN(real) ? default : new Value(element, null, BitConverter.DoubleToInt64Bits(real));
            case ValueKind.Integer or ValueKind.Logical or ValueKind.Enumeration:
                var integer = Unsafe.As<long[]>(members)[index];
                return integer == UnsetInteger ? default : new Value(element, null, integer);
            default:
                return Load(element, new Field(Unsafe.As<object?[]>(members)[index]));
        }
    }

    /// <summary>Packs fields into the array that an aggregate of <paramref name="element"/> is stored as.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Array Pack(DataType element, ReadOnlySpan<Field> members)
    {
        switch (element.ValueKind)
        {
            case ValueKind.Real:
                var reals = new double[members.Length];
                for (var index = 0; index < reals.Length; index++)
                    reals[index] = members[index].Real ?? double.NaN;
                return reals;
            case ValueKind.Integer or ValueKind.Logical or ValueKind.Enumeration:
                var integers = new long[members.Length];
                for (var index = 0; index < integers.Length; index++)
                    integers[index] = members[index].Integer ?? UnsetInteger;
                return integers;
            default:
                var references = new object?[members.Length];
                for (var index = 0; index < references.Length; index++)
                    references[index] = members[index].Reference;
                return references;
        }
    }

    /// <summary>
    /// Fails where the value is of another type; bounds, widths and rules are the validator's business.
    /// Rules are <paramref name="lenient"/>: they may put a plain number into a select.
    /// </summary>
    public static bool TryStore(DataType type, in Value value, out Field field, bool lenient = false)
    {
        field = !value.HasValue ? default : type.ValueKind switch
        {
            ValueKind.Real => value.AsReal() is { } real && double.IsFinite(real) ? new Field(real) : default,
            ValueKind.Integer => value.AsInteger() is { } integer and not UnsetInteger ? new Field(integer) : default,
            ValueKind.Logical => type.Base == SimpleType.Boolean ? new Field(value.AsBoolean()) : new Field((long?)value.AsLogical()),
            ValueKind.String or ValueKind.Binary => value.Kind == type.ValueKind ? new Field(value.Reference) : default,
            ValueKind.Enumeration => new Field((long?)Ordinal((EnumerationType)type.Base, value)),
            ValueKind.Entity => new Field(value.AsEntity()?.PartFor(type)),
            ValueKind.Aggregate => new Field(StoreMembers((AggregateType)type.Base, value, lenient)),
            _ => new Field(StoreAlternative(type, value, lenient)),
        };
        return field.IsSet || value.Kind == ValueKind.Unset;
    }

    public static int? Ordinal(EnumerationType enumeration, in Value value) =>
        value.Kind == ValueKind.Enumeration && value.Type!.Base == enumeration ? value.AsOrdinal()
        : (value.AsItem() ?? value.AsString()) is { } item && enumeration.IndexOf(item) is >= 0 and var ordinal ? ordinal
        : null;

    /// <summary>Adds the instances that a value refers to, at any depth.</summary>
    public static void CollectInstances(in Value value, List<Entity> instances)
    {
        if (value.AsEntity() is { } instance)
        {
            instances.Add(instance.Whole);
        }
        else if (value.Kind == ValueKind.Aggregate && value.AggregateType.Element.ValueKind is ValueKind.Entity or ValueKind.Aggregate or ValueKind.Unset)
        {
            foreach (var member in value)
                CollectInstances(member, instances);
        }
    }

    private static Array? StoreMembers(AggregateType aggregate, in Value value, bool lenient)
    {
        if (value.Kind != ValueKind.Aggregate)
            return null;

        // Stored arrays never change, so one that is already in the right form can be shared.
        if (value.Reference is Array stored && stored.Length == value.Count && IsStoredAlike(value.AggregateType.Element, aggregate.Element))
            return stored;
        var members = new Field[value.Count];
        for (var index = 0; index < members.Length; index++)
        {
            var fits = TryStore(aggregate.Element, value[index], out members[index], lenient);
            if (!lenient && (!fits || (!members[index].IsSet && !aggregate.HasOptionalMembers)))
                return null;
        }

        return Pack(aggregate.Element, members);
    }

    private static bool IsStoredAlike(DataType first, DataType second) => first.ValueKind == ValueKind.Real && second.ValueKind == ValueKind.Real;

    private static object? StoreAlternative(DataType type, in Value value, bool lenient)
    {
        if (value.AsEntity() is { } instance)
            return instance.PartFor(type);
        if (type is SelectType select && value.Type is NamedType named && named.Is(select))
            return TryStore(named, value, out var field, lenient) ? named.Description.Boxer!(Load(named, field)) : null;
        return lenient || type is not SelectType ? new Boxed(value) : null;
    }

    private sealed class Boxed(Value value) : IExpressValue
    {
        public Value ToValue() => value;
    }
}
