using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Emit.Rules;

/// <summary>The names inside the internal namespace of one schema or rule file, and a record of those that its code has used.</summary>
internal sealed class RuleNames(SchemaSymbol schema, bool isRuleFile)
{
    /// <summary>The runtime types that the internal namespace imports by alias.</summary>
    public static readonly string[] Imports =
    [
        "SchemaGen.Value", "SchemaGen.Entity", "SchemaGen.Metadata.AggregateKind", "SchemaGen.CompilerServices.Evaluation", "SchemaGen.CompilerServices.Limit",
        "SchemaGen.CompilerServices.RuleOutcome", "SchemaGen.CompilerServices.RuleSetBuilder", "SchemaGen.CompilerServices.Subtypes",
        "SchemaGen.CompilerServices.Truth", "SchemaGen.CompilerServices.TypeBuilder",
    ];

    /// <summary>Every name that means something there without being declared by the schema.</summary>
    public static readonly HashSet<string> Reserved =
    [
        .. Imports.Select(import => import.Substring(import.LastIndexOf('.') + 1)), .. Enum.GetNames(typeof(Operator)), .. ApiNames.EntityMembers,
        "Id", "Attributes", "Functions", "Rules", "Metadata", "AsKind", "Bits", "InRange", "Define", "Describe", "DescribeRules", "UnknownInstance",
    ];

    private readonly NameScope _members = new([.. Reserved, .. schema.Types.Select(type => type.CodeName), .. schema.Types.OfType<EnumerationSymbol>().Select(type => type.BoxName)]);
    private readonly Dictionary<object, string> _claimed = [];
    private readonly HashSet<NamedTypeSymbol> _usedIds = [];
    private readonly ILookup<string, AttributeSymbol> _attributesByName =
        schema.Entities.SelectMany(entity => entity.Attributes).Where(attribute => attribute.Redeclares is null).ToLookup(attribute => attribute.Name, StringComparer.OrdinalIgnoreCase);

    public SchemaSymbol Schema => schema;

    public bool IsRuleFile => isRuleFile;

    public IEnumerable<NamedTypeSymbol> UsedIds => schema.Types.Where(_usedIds.Contains);

    /// <summary>The attributes whose reading methods are called, in the order of first use.</summary>
    public List<AttributeSymbol> UsedAttributes { get; } = [];

    public static string IdConstant(NamedTypeSymbol type) => type.CodeName is "Id" or "Equals" or "GetHashCode" or "GetType" or "ToString" or "Finalize" or "MemberwiseClone" or "ReferenceEquals" ? "_" + type.CodeName : type.CodeName;

    public string Id(NamedTypeSymbol type)
    {
        _usedIds.Add(type);
        return $"Id.{IdConstant(type)}";
    }

    /// <summary>The two numbers by which the runtime knows an attribute.</summary>
    public string Place(AttributeSymbol attribute) => $"{Id(attribute.Owner)}, {attribute.Index}";

    public string Class(NamedTypeSymbol type) => Qualified(type.CodeName);

    public string Qualified(string typeName) => Reserved.Contains(typeName) ? $"global::{schema.Namespace}.{typeName}" : typeName;

    /// <summary>The C# type that holds such a value inside a rule.</summary>
    public string Held(TypeSymbol type) => type.Representation switch
    {
        Representation.Truth => "Truth",
        Representation.Integer => "long?",
        Representation.Real => "double?",
        Representation.String => "string?",
        Representation.Value => "Value",
        _ => Class((NamedTypeSymbol)type.Base) + "?",
    };

    public string Algorithm(AlgorithmSymbol algorithm) => Claim(algorithm, () => Identifiers.Pascal(algorithm.Name));

    public string Call(AlgorithmSymbol algorithm) => algorithm.Parent is null ? $"Functions.{Algorithm(algorithm)}" : Algorithm(algorithm);

    public string Rule(NamedTypeSymbol declarer, int index) => Claim((declarer, index), () => $"{declarer.CodeName}_{Identifiers.Pascal(declarer.WhereRules[index].Label)}");

    public string Derivation(AttributeSymbol derived) => Claim((derived, true), () => $"{derived.Owner.CodeName}_{Identifiers.Pascal(derived.Name)}");

    /// <summary>An extension method. Hundreds of one name would be slow to resolve, so a shared name also says its entity.</summary>
    public string Reader(AttributeSymbol attribute) => Claim(attribute, () =>
    {
        UsedAttributes.Add(attribute);
        var name = Identifiers.Pascal(attribute.Name);
        return _attributesByName[attribute.Name].Skip(1).Any() || Reserved.Contains(name) || schema.FindType(attribute.Name) is not null ? $"{name}Of{attribute.Owner.CodeName}" : name;
    });

    /// <summary>A name for a helper that belongs to a type.</summary>
    public string Helper(NamedTypeSymbol type, string prefix) => Claim((type, prefix), () => prefix + type.CodeName);

    private string Claim(object key, Func<string> wanted)
    {
        if (!_claimed.TryGetValue(key, out var name))
            _claimed[key] = name = _members.Claim(wanted());
        return name;
    }
}
