using System.Runtime.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Validation;

/// <summary>What a type demands of a value beyond being of that type.</summary>
internal sealed class ValueCheck
{
    private static readonly ConditionalWeakTable<DataType, ValueCheck> Known = [];

    private ValueCheck(DataType type)
    {
        var rules = new List<DomainRule>();
        for (var layer = type; layer is NamedType and not EntityType; layer = (layer as DefinedType)?.Underlying)
            rules.AddRange(((NamedType)layer).WhereRules);
        Rules = [.. rules];
        Sized = type.Base is SimpleType { WidthBound.IsGiven: true } sized ? sized : null;
        Aggregate = type.Base as AggregateType;
        Members = Aggregate is null ? null : For(Aggregate.Element);
        Select = type as SelectType;
    }

    /// <summary>The WHERE rules of the type and of those beneath it.</summary>
    public DomainRule[] Rules { get; }

    public SimpleType? Sized { get; }

    public AggregateType? Aggregate { get; }

    public ValueCheck? Members { get; }

    public SelectType? Select { get; }

    /// <summary>The check for a type; null where it demands nothing.</summary>
    public static ValueCheck? For(DataType type) =>
        type is not EntityType && Known.GetValue(type, static type => new ValueCheck(type)) is var check
        && (check.Rules.Length > 0 || check.Sized is not null || check.Aggregate is not null || check.Select is not null)
            ? check
            : null;

    /// <summary>Whether a stored value is of a type that a redeclaration narrows it to.</summary>
    public static bool Conforms(Value value, DataType type) => !value.HasValue || value.Type is EntityType { IsUnknown: true } || type.Base switch
    {
        AggregateType aggregate => value.Kind == ValueKind.Aggregate && value.Members.All(member => Conforms(member, aggregate.Element)),
        EntityType or SelectType => value.Type is NamedType named && named.Is((NamedType)type.Base),
        _ => Storage.TryStore(type, value, out _, lenient: true),
    };
}
